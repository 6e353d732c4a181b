using Millwright.Core;
using Millwright.Models;

namespace Millwright.Analysis;

/// <summary>Solves a model again and again, as one or two of its parameters or prices vary.</summary>
/// <param name="file">The model.</param>
/// <param name="settings">Values in place of the file's, at every point.</param>
/// <param name="options">How to solve it. All points share the seed, so that a simulated curve is smooth.</param>
public sealed class ModelSweep(ModelFile file, IReadOnlyDictionary<string, double> settings, SolveOptions options)
{
    public const int MostPoints = 10_000;

    /// <summary>One measure at each point.</summary>
    public Outcome<SweepTable> Measure(string measure, SweepAxis rows, SweepAxis? columns) =>
        Tabulate(measure, rows, columns, point => MeasureAt(point, measure));

    /// <summary>The value of a parameter or price at which profit is 0, at each point; with no axes, at the file's own.</summary>
    /// <param name="name">The parameter or price.</param>
    /// <param name="within">Where to look; null to look outward from its present value.</param>
    /// <param name="rows">The first axis, if any.</param>
    /// <param name="columns">The second.</param>
    public Outcome<SweepTable> BreakEvenOf(string name, (double Low, double High)? within, SweepAxis? rows, SweepAxis? columns) =>
        name == rows?.Parameter || name == columns?.Parameter
            ? Outcome.Failure<SweepTable>(Error($"\"{name}\" is both swept and solved for.", "Sweep another parameter, or none."))
            : Tabulate($"break-even {name}", rows, columns, point => new BreakEven(file, point, name, options).Find(within));

    private static Diagnostic Error(string message, string remedy) => new(ModelStudyCodes.WrongSweep, Severity.Error, message, remedy);

    /// <summary>Says at which point something was found. An error there costs only that point.</summary>
    private static Diagnostic Located(Diagnostic found, Dictionary<string, double> point)
    {
        var message = $"At {string.Join(", ", point.Select(p => $"{p.Key} = {p.Value:G6}"))}: {found.Message}";
        return found switch
        {
            { Severity: Severity.Error } =>
                new Diagnostic(ModelStudyCodes.PointLeftOut, Severity.Warning, message, "That point is left blank.", found.Place),
            { Code: ModelStudyCodes.NoBreakEven or ModelCodes.Imprecise } when point.Count > 0 => found with { Message = message },
            _ => found,
        };
    }

    /// <summary>The points, row by row; one with nothing set where there is no axis.</summary>
    private static List<Dictionary<string, double>> Points(params SweepAxis?[] axes)
    {
        List<Dictionary<string, double>> points = [[]];
        foreach (var axis in axes.OfType<SweepAxis>())
        {
            points =
            [
                .. from point in points
                   from value in axis.Values
                   select new Dictionary<string, double>(point) { [axis.Parameter] = value },
            ];
        }

        return points;
    }

    private SweepCell MeasureAt(Dictionary<string, double> point, string measure)
    {
        var model = file.Build(point);
        var solved = model.Succeeded ? Solver.Solve(model.Value, options) : Outcome.Failure<Solution>(model.Diagnostics);
        if (!solved.Succeeded || solved.Value.Measures.ContainsKey(measure))
        {
            return new(solved.Value?.Measures[measure], solved.Diagnostics);
        }

        var remedy = measure == "profit" ? BreakEven.NeedsPrices : NearestName.Suggest(measure, solved.Value.Measures.Keys);
        return new(null, [Error($"The model has no measure \"{measure}\".", remedy)]);
    }

    private Outcome<SweepTable> Tabulate(
        string title, SweepAxis? rows, SweepAxis? columns, Func<Dictionary<string, double>, SweepCell> cellAt)
    {
        var width = columns?.Values.Count ?? 1;
        if (Refusal(rows, columns, (long)(rows?.Values.Count ?? 1) * width) is { } refusal)
        {
            return Outcome.Failure<SweepTable>(refusal);
        }

        Dictionary<string, double> SettingsAt(Dictionary<string, double> point) => point.UnionBy(settings, s => s.Key).ToDictionary();
        var points = Points(rows, columns);
        var cells = new List<SweepCell>();
        foreach (var point in points)
        {
            cells.Add(cellAt(SettingsAt(point)));
            if (cells[^1].Diagnostics.Any(d => d.Code == ModelStudyCodes.WrongSweep))
            {
                return Outcome.Failure<SweepTable>(cells[^1].Diagnostics);
            }
        }

        var solvable = cells.FindIndex(cell => cell.Figure is not null);
        if (solvable < 0)
        {
            return Outcome.Failure<SweepTable>(cells[0].Diagnostics);
        }

        var values = cells.Select(cell => cell.Figure ?? Estimate.Unknown).Chunk(width).ToList<IReadOnlyList<Estimate>>();
        var name = file.Build(SettingsAt(points[solvable])).OrThrow().Name;
        return Outcome.Success(
            new SweepTable(name, title, rows ?? new SweepAxis("", [0]), columns, values),
            cells.SelectMany((cell, i) => cell.Diagnostics.Select(found => Located(found, points[i]))).Distinct());
    }

    private static Diagnostic? Refusal(SweepAxis? rows, SweepAxis? columns, long points)
    {
        if (points is 0 or > MostPoints)
        {
            return Error($"The sweep has {points:N0} points.", $"It must have from 1 to {MostPoints:N0}.");
        }

        var isSweptTwice = columns is not null && columns.Parameter == rows?.Parameter;
        return isSweptTwice ? Error($"\"{columns?.Parameter}\" is swept twice.", "Name two parameters.") : null;
    }
}

/// <summary>What was found at one point. The figure is null, with errors, where the model or the call is wrong.</summary>
internal sealed record SweepCell(Estimate? Figure, IReadOnlyList<Diagnostic> Diagnostics);
