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
    public Outcome<SweepTable> Measure(string measure, SweepAxis rows, SweepAxis? columns) => Tabulate(measure, rows, columns, point =>
    {
        var model = file.Build(point);
        var solved = model.Succeeded ? Solver.Solve(model.Value, options) : Outcome.Failure<Solution>(model.Diagnostics);
        if (!solved.Succeeded || solved.Value.Measures.ContainsKey(measure))
        {
            return (solved.Value?.Measures[measure], solved.Diagnostics);
        }

        var remedy = measure == "profit" ? BreakEven.NeedsPrices : Spelling.Suggest(measure, solved.Value.Measures.Keys);
        return (null, [Error($"The model has no measure \"{measure}\".", remedy)]);
    });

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

    /// <param name="title">What the figure is.</param>
    /// <param name="rows">The first axis; null for a table of one figure.</param>
    /// <param name="columns">The second.</param>
    /// <param name="figureAt">The figure under some settings; null, with errors, where the model is wrong there.</param>
    private Outcome<SweepTable> Tabulate(
        string title, SweepAxis? rows, SweepAxis? columns, Func<Dictionary<string, double>, (Estimate? Figure, IReadOnlyList<Diagnostic> Diagnostics)> figureAt)
    {
        var (height, width) = (rows?.Values.Count ?? 1, columns?.Values.Count ?? 1);
        if (Refusal(rows, columns, (long)height * width) is { } refusal)
        {
            return Outcome.Failure<SweepTable>(refusal);
        }

        IEnumerable<(string Name, double Value)> Point(int i) =>
            new[] { (Axis: rows, At: i / width), (Axis: columns, At: i % width) }.SelectMany(a => a.Axis is null ? [] : new[] { (a.Axis.Parameter, a.Axis.Values[a.At]) });
        Dictionary<string, double> SettingsAt(int i) => Point(i).Concat(settings.Select(s => (s.Key, s.Value))).DistinctBy(s => s.Item1).ToDictionary();

        var cells = new (Estimate? Figure, IReadOnlyList<Diagnostic> Diagnostics)[height * width];
        for (var i = 0; i < cells.Length; i++)
        {
            cells[i] = figureAt(SettingsAt(i));
            if (cells[i].Diagnostics.Any(d => d.Code == ModelStudyCodes.WrongSweep))
            {
                return Outcome.Failure<SweepTable>(cells[i].Diagnostics);
            }
        }

        if (Array.FindIndex(cells, cell => cell.Figure is not null) is not (>= 0 and var solvable))
        {
            return Outcome.Failure<SweepTable>(cells[0].Diagnostics);
        }

        Diagnostic Located(Diagnostic found, int i)
        {
            var at = string.Join(", ", Point(i).Select(p => $"{p.Name} = {p.Value:G6}"));
            return found.Severity == Severity.Error
                ? found with { Code = ModelStudyCodes.PointLeftOut, Severity = Severity.Warning, Message = $"At {at}: {found.Message}", Remedy = "That point is left blank." }
                : found.Code is ModelStudyCodes.NoBreakEven or ModelCodes.Imprecise && at.Length > 0 ? found with { Message = $"At {at}: {found.Message}" }
                : found;
        }

        var values = cells.Select(cell => cell.Figure ?? Estimate.Unknown).Chunk(width).ToList<IReadOnlyList<Estimate>>();
        var name = file.Build(SettingsAt(solvable)).Value?.Name ?? "Model";
        return Outcome.Success(
            new SweepTable(name, title, rows ?? new SweepAxis("", [0]), columns, values),
            cells.SelectMany((cell, i) => cell.Diagnostics.Select(found => Located(found, i))).Distinct());
    }

    private static Diagnostic? Refusal(SweepAxis? rows, SweepAxis? columns, long points) =>
        points is 0 or > MostPoints ? Error($"The sweep has {points:N0} points.", $"It must have from 1 to {MostPoints:N0}.")
        : columns is not null && rows?.Parameter == columns.Parameter ? Error($"\"{columns.Parameter}\" is swept twice.", "Name two different parameters.")
        : null;
}
