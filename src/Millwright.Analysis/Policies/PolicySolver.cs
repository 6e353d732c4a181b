using Millwright.Core;
using Millwright.Models;

namespace Millwright.Analysis;

/// <summary>
/// Solves a plant's variants alike, for the same simulated hours on the same random numbers, so that their differences show.
/// </summary>
internal sealed class PolicySolver(Plant asLogged, int seed)
{
    private const int ExactStates = 20_000;

    // Past this an exact solve costs more than the short simulation of a draw.
    private const int QuickStates = 150;

    private readonly TimeScales _timeScales = new(asLogged);

    /// <summary>The measure that policies are ranked by.</summary>
    public string Goal { get; } = asLogged.Economics is null ? "availability" : "profit";

    /// <summary>A simulation so short that it shows only whether a plant can be solved.</summary>
    public SolveOptions Trial => Options(100, 0) with { Method = SolveMethod.Simulate };

    public double Worth(IReadOnlyDictionary<string, Estimate> measures) => measures.GetValueOrDefault(Goal).Value ?? double.NaN;

    /// <summary>Exactly where that can be done; else by simulating about so many events of the as-logged plant.</summary>
    public Outcome<Solution> Solve(Plant plant, double events) => Solver.Solve(plant, Options(events, 0) with { StateLimit = ExactStates });

    /// <summary>
    /// All exactly where that is quick, or else all by simulation: an exact figure would not cancel another's random error.
    /// </summary>
    public IReadOnlyList<Solution> SolveAlike(IReadOnlyList<Plant> plants, double events, int draw = 0)
    {
        var quick = new SolveOptions { Method = SolveMethod.Exact, StateLimit = QuickStates };
        var exact = plants.Select(plant => Solver.Solve(plant, quick).Value)
            .TakeWhile(solution => solution is not null)
            .OfType<Solution>()
            .ToList();
        return exact.Count == plants.Count
            ? exact
            : [.. plants.Select(plant => Solver.Solve(plant, Options(events, draw) with { Method = SolveMethod.Simulate }).OrThrow())];
    }

    private SolveOptions Options(double events, int draw) =>
        new() { Seed = unchecked((seed * 7919) + draw), SimulatedHours = Hours(events) };

    // The simulator gives no availability from a run so short that a few unseen stops could upset it.
    private double Hours(double events) =>
        Math.Max(events / Math.Max(1e-6, _timeScales.EventsPerHour), Math.Min(events, 4000) * _timeScales.LongestStopHours);
}
