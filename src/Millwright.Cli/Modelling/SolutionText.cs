using Millwright.Analysis;
using Millwright.Models;

namespace Millwright.Cli;

/// <summary>Solutions as a terminal shows them.</summary>
internal static class SolutionText
{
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
        string Figure(string measure) => Grid.Figure(solution.Measures[measure]);

        output.WriteLine(model.Name);
        output.WriteLine($"Solved: {Method(solution)}{(solution.Method == SolveMethod.Exact ? "" : "; 95% intervals in brackets")}.");
        Section(output, Meanings.Where(m => solution.Measures.ContainsKey(m.Key)).Select(m => new[] { m.Key, Figure(m.Key), m.Value }));
        Section(output, model.ActivityNames().Select(a => new[] { a, Figure($"busy.{a}"), Figure($"jobs.{a}") }), "activity", "busy", "jobs");
        Section(
            output,
            solution.Moments.Select(at => new[] { Grid.Figure(at.Hours), Grid.Figure(at.Reliability), Grid.Figure(at.Availability) }),
            ["hours", "reliability", "availability"]);
        if (solution is { Method: SolveMethod.Exact, Moments: [{ Method: SolveMethod.Simulate }, ..] })
        {
            output.WriteLine("The figures at given hours are simulated; 95% intervals in brackets.");
        }

        Details(output, solution.Details);
        Blanks(output, [solution]);
    }

    public static void Print(TextWriter output, ModelComparison comparison, IReadOnlyList<string> names)
    {
        var solutions = comparison.Models.Select(listed => listed.Solution).ToList();
        Grid.Print(output, names.Zip(comparison.Models, (name, listed) => new[] { name, listed.Model.Name, Method(listed.Solution) }));
        var keys = solutions.SelectMany(solution => solution.Measures.Keys).Distinct().ToList();
        Section(
            output,
            Meanings.Keys.Intersect(keys).Union(keys)
                .Select(key => (string[])[key, .. solutions.Select(s => s.Measures.TryGetValue(key, out var value) ? Grid.Figure(value) : "")]),
            ["measure", .. names]);
        if (solutions.Exists(solution => solution.Method == SolveMethod.Simulate))
        {
            output.WriteLine();
            output.WriteLine("Brackets hold a simulation's 95% intervals.");
        }

        Blanks(output, solutions);
    }

    private static string Method(Solution solution) =>
        solution.States is { } states ? $"exact, {states:N0} state{(states == 1 ? "" : "s")}" : $"simulated, {solution.Events:N0} events";

    private static void Blanks(TextWriter output, List<Solution> solutions)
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
        static string Chances(Passage passage) => string.Join("  ", passage.Chances.Select(to => $"{to.Key}: {Grid.Figure(to.Value)}"));
        static string Hours(Passage passage) => double.IsFinite(passage.MeanHours) ? Grid.Figure(passage.MeanHours) : "–";

        Section(
            output,
            states.Select((state, i) => new[] { $"{i}", state.Name, $"{state.Status}".ToLowerInvariant(), Grid.Figure(state.Probability) }),
            ["i", "state", "status", "probability"]);
        Section(
            output,
            states.Select((state, i) => new[] { $"{i}", Hours(state.Next), Chances(state.Next) }),
            ["i", "mean sojourn μ(i)", "next state j: p(i,j)"]);
        if (states.Any(state => state.Regeneration is { } cycle && Math.Abs(cycle.MeanHours - state.Next.MeanHours) > 1e-12 * cycle.MeanHours))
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
            Grid.Print(output, header.Length > 0 ? all.Prepend(header) : all);
        }
    }
}
