using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;
using Millwright.Analysis;
using Millwright.Core;
using Millwright.Models;

namespace Millwright.Cli;

/// <summary>What the model commands print with <c>--json</c>. The names are a contract.</summary>
internal static class ModelJson
{
    private static readonly JsonSerializerOptions Layout = new()
    {
        WriteIndented = true,
        Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
    };

    public static void Print(TextWriter output, JsonNode json) => output.WriteLine(json.ToJsonString(Layout));

    public static JsonObject Of(Model model, Solution solution)
    {
        var json = new JsonObject
        {
            ["model"] = model.Name,
            ["method"] = Word(solution.Method),
            ["states"] = solution.States,
            ["events"] = solution.Events,
            ["measures"] = Of(solution.Measures),
        };
        if (solution.Moments.Count > 0)
        {
            json["at"] = List(solution.Moments, at => new JsonObject
            {
                ["hours"] = at.Hours,
                ["method"] = Word(at.Method),
                ["reliability"] = Of(at.Reliability),
                ["availability"] = Of(at.Availability),
            });
        }

        if (solution.Details.Count > 0)
        {
            json["details"] = List(solution.Details, state => new JsonObject
            {
                ["state"] = state.Name,
                ["status"] = Word(state.Status),
                ["probability"] = state.Probability,
                ["next"] = Of(state.Next),
                ["regeneration"] = state.Regeneration is { } cycle ? Of(cycle) : null,
            });
        }

        return json;
    }

    public static JsonObject Of(ModelComparison comparison) => new()
    {
        ["models"] = List(comparison.Models, listed => Of(listed.Model, listed.Solution)),
    };

    public static JsonObject Of(SweepTable table, bool hasAxes) => new()
    {
        ["model"] = table.Model,
        ["measure"] = table.Measure,
        ["rows"] = hasAxes ? Of(table.Rows) : null,
        ["columns"] = table.Columns is { } columns ? Of(columns) : null,
        ["values"] = List(table.Values, row => List(row, Of)),
    };

    private static JsonObject Of(IReadOnlyDictionary<string, Estimate> measures) =>
        new(measures.Select(measure => KeyValuePair.Create(measure.Key, (JsonNode?)Of(measure.Value))));

    private static JsonObject Of(SweepAxis axis) =>
        new() { ["parameter"] = axis.Parameter, ["values"] = List(axis.Values, value => value) };

    private static JsonObject Of(Estimate estimate) =>
        new() { ["value"] = estimate.Value, ["low"] = estimate.Low, ["high"] = estimate.High };

    private static JsonObject Of(Passage passage) => new()
    {
        ["mean-hours"] = double.IsFinite(passage.MeanHours) ? passage.MeanHours : null,
        ["to"] = List(passage.Chances, to => new JsonObject { ["state"] = to.Key, ["probability"] = to.Value }),
    };

    private static JsonArray List<T>(IEnumerable<T> items, Func<T, JsonNode> node) => [.. items.Select(node)];

    private static string Word(Enum value) => $"{value}".ToLowerInvariant();
}
