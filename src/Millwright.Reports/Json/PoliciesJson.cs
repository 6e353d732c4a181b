using System.Text.Json;
using Millwright.Analysis;

namespace Millwright.Reports;

/// <summary>The part of results.json that holds the policies, the advice and the listed models.</summary>
internal static class PoliciesJson
{
    public static void Write(Utf8JsonWriter json, Results results)
    {
        json.Objects("policies", results.Studies.Take(1).SelectMany(study => study.Policies), Policy);
        json.Object("advice", results.Advice, Advice);
        json.Objects("studies", results.Studies, Study);
        json.Objects("models", results.Models, static (json, listed) =>
        {
            json.Text("model", listed.Model.Name);
            json.Text("method", JsonWriting.Word(listed.Solution.Method));
            json.Number("states", listed.Solution.States);
            json.Measures(listed.Solution.Measures);
        });
    }

    private static void Study(Utf8JsonWriter json, Study study)
    {
        json.Text("name", study.Name);
        json.Text("ranked-by", study.Economics is null ? "availability" : "profit");
        json.Text("currency", study.Currency.Length == 0 ? null : study.Currency);
        json.Number("hours-a-year", study.HoursAYear);
        json.WriteNumber("draws", study.Draws);
        json.Objects("policies", study.Policies, Policy);
        json.Object("advice", study.Advice, Advice);
        json.Objects("curves", study.Curves, Curve);
        json.Objects("levers", study.Levers, static (json, lever) =>
        {
            json.Text("station", lever.Station);
            json.Text("category", lever.Category);
            json.Interval("fewer-failures", lever.FewerFailures);
            json.Interval("faster-repairs", lever.FasterRepairs);
        });
    }

    private static void Policy(Utf8JsonWriter json, PolicyResult policy)
    {
        json.Text("name", policy.Name);
        json.Text("description", policy.Description.Text);
        json.WriteNumber("rank", policy.Rank);
        json.Number("chance-best", policy.ChanceBest);
        json.Number("chance-better", policy.ChanceBetter);
        json.Text("method", JsonWriting.Word(policy.Method));
        json.Map("intervals", policy.Intervals.Select(i => (i.Key, (double?)i.Value)), JsonWriting.Number);
        json.Measures(policy.Measures);
        json.Interval("gain-a-year", policy.GainAYear);
        json.WriteBoolean("supported", policy.Supported);
        json.Texts("cautions", policy.Cautions.Select(caution => caution.Text));
    }

    private static void Advice(Utf8JsonWriter json, Advice advice)
    {
        json.Text("policy", advice.Policy);
        json.Text("text", $"{advice.Headline} {advice.Text}".TrimEnd());
    }

    private static void Curve(Utf8JsonWriter json, IntervalCurve curve)
    {
        json.Text("task", curve.Activity);
        json.Number("today", curve.TodayHours);
        json.Number("best", curve.BestHours);
        json.Objects("points", curve.Points.Append(curve.Without), static (json, point) =>
        {
            json.Number("hours", point.Hours);
            json.Number("availability", point.Measures.GetValueOrDefault("availability").Value);
            json.Number("profit", point.Measures.GetValueOrDefault("profit").Value);
        });
    }
}
