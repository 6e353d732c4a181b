using Millwright.Analysis;
using Millwright.Models;

namespace Millwright.Cli;

/// <summary>Solutions as a terminal shows them.</summary>
internal static class SolutionText
{
    private const double RelativeRounding = 1e-12;

    private static readonly Dictionary<string, string> Meanings = new()
    {
        ["availability"] = "share of time up",
        ["full-availability"] = "share of time up with no job in hand",
        ["output"] = "mean share of full output",
        ["mtsf"] = "hours from all new to the first failure",
        ["mtbf"] = "hours up between failures",
        ["busy"] = "crews at work",
        ["jobs"] = "jobs finished an hour",
        ["repairs"] = "corrective jobs finished an hour",
        ["visits"] = "call-outs an hour",
        ["profit"] = "an hour",
    };

    public static void Print(TextWriter output, Model model, Solution solution)
    {
        string Figure(string measure) => FigureText.Of(solution.Measures[measure]);

        output.WriteLine(model.Name);
        var intervals = solution.Method == SolveMethod.Exact ? "" : "; 95% intervals in brackets";
        output.WriteLine($"Solved: {Method(solution)}{intervals}.");

        var measures = Meanings.Keys.Where(solution.Measures.ContainsKey);
        Section(output, measures.Select(measure => new[] { measure, Figure(measure), Meanings[measure] }));

        var activities = model.ActivityNames().Select(name => new[] { name, Figure($"busy.{name}"), Figure($"jobs.{name}") });
        Section(output, activities, "activity", "busy", "jobs");

        Section(output, solution.Moments.Select(MomentRow), "hours", "reliability", "availability");
        if (solution is { Method: SolveMethod.Exact, Moments: [{ Method: SolveMethod.Simulate }, ..] })
        {
            output.WriteLine("The figures at given hours are simulated; 95% intervals in brackets.");
        }

        Details(output, solution.Details);
        ExplainDashes(output, [solution]);
    }

    public static void Print(TextWriter output, ModelComparison comparison, IReadOnlyList<string> names)
    {
        var solutions = comparison.Models.Select(listed => listed.Solution).ToList();
        var models = names.Zip(comparison.Models, (name, listed) => new[] { name, listed.Model.Name, Method(listed.Solution) });
        AlignedColumns.Print(output, models);
        var keys = solutions.SelectMany(solution => solution.Measures.Keys).Distinct().ToList();
        var generalFirst = Meanings.Keys.Intersect(keys).Union(keys);
        Section(output, generalFirst.Select(key => ComparisonRow(key, solutions)), ["measure", .. names]);
        if (solutions.Exists(solution => solution.Method == SolveMethod.Simulate))
        {
            output.WriteLine();
            output.WriteLine("Brackets hold a simulation's 95% intervals.");
        }

        ExplainDashes(output, solutions);
    }

    private static string[] MomentRow(Moment at) =>
        [FigureText.Of(at.Hours), FigureText.Of(at.Reliability), FigureText.Of(at.Availability)];

    private static string[] ComparisonRow(string measure, List<Solution> solutions)
    {
        string Figure(Solution solution) => solution.Measures.TryGetValue(measure, out var value) ? FigureText.Of(value) : "";
        return [measure, .. solutions.Select(Figure)];
    }

    private static string Method(Solution solution) => solution.States switch
    {
        null => $"simulated, {solution.Events:N0} events",
        1 => "exact, 1 state",
        var states => $"exact, {states:N0} states",
    };

    private static bool CycleDiffersFromSojourn(StateDetail state) =>
        state.Regeneration is { } cycle && Math.Abs(cycle.MeanHours - state.Next.MeanHours) > RelativeRounding * cycle.MeanHours;

    private static void ExplainDashes(TextWriter output, List<Solution> solutions)
    {
        var blank = solutions.Where(solution => solution.Measures.Values.Any(figure => figure.Value is null))
            .Select(solution => solution.Method).Distinct();
        foreach (var method in blank)
        {
            output.WriteLine();
            output.WriteLine(method == SolveMethod.Exact
                ? "– is infinite: the model does not fail."
                : "– is unknown: the simulation saw too few such events.");
        }
    }

    private static void Details(TextWriter output, IReadOnlyList<StateDetail> states)
    {
        static string Chances(Passage passage) => string.Join("  ", passage.Chances.Select(to => $"{to.Key}: {FigureText.Of(to.Value)}"));
        static string Status(StateDetail state) => $"{state.Status}".ToLowerInvariant();
        static string Hours(Passage passage) => double.IsFinite(passage.MeanHours) ? FigureText.Of(passage.MeanHours) : "–";

        Section(
            output,
            states.Select((state, i) => new[] { $"{i}", state.Name, Status(state), FigureText.Of(state.Probability) }),
            ["i", "state", "status", "probability"]);
        Section(
            output,
            states.Select((state, i) => new[] { $"{i}", Hours(state.Next), Chances(state.Next) }),
            ["i", "mean sojourn μ(i)", "next state j: p(i,j)"]);
        if (states.Any(CycleDiffersFromSojourn))
        {
            Section(
                output,
                states.Select((state, i) =>
                    state.Regeneration is { } cycle ? new[] { $"{i}", Hours(cycle), Chances(cycle) } : [$"{i}", "not regenerative"]),
                ["i", "mean cycle m(i)", "next regeneration j: p(i,j)"]);
        }
    }

    private static void Section(TextWriter output, IEnumerable<string[]> rows, params string[] header)
    {
        if (rows.ToList() is { Count: > 0 } all)
        {
            output.WriteLine();
            AlignedColumns.Print(output, header.Length > 0 ? all.Prepend(header) : all);
        }
    }
}
