using Millwright.Core;
using Millwright.Models;

namespace Millwright.Benchmarks;

/// <summary>
/// Two machines and one crew. An event is a failure or the end of a repair; those of our warm-up cost time and are not counted.
/// </summary>
internal sealed class SimulationRow(Bench bench)
{
    private const double OurHours = 1e9;
    private const double TheirHours = 1e7;

    /// <summary>SimPy's 200,000 repairs give its share of time down to about 0.25%: this is four times that.</summary>
    private const double Tolerance = 0.01;

    public IEnumerable<Comparison> Measure()
    {
        var wear = new FailureMode("wear", new WeibullLaw(1.5, 100), new LognormalLaw(1.5, 0.6));
        var plant = new Plant { Stations = [new Station("machine") { Count = 2, Share = 0.5, Failures = [wear] }] };
        var options = new SolveOptions { Method = SolveMethod.Simulate, SimulatedHours = OurHours };

        var (seconds, solution) = Bench.Time(() => Solver.Solve(plant, options).OrThrow());
        var theirs = bench.Run(Bench.Peer("simulate.py", TheirHours, Bench.Repeats)).Numbers;

        var eventsAnHour = 2 * (solution.Measures["jobs"].Value ?? double.NaN);
        var down = 1 - (solution.Measures["output"].Value ?? double.NaN);
        Bench.Agree("Events an hour, and share of time down", [eventsAnHour, down], [theirs[1] / TheirHours, 1 - theirs[2]], Tolerance);
        return [new Comparison(
            "simulation, one event", "SimPy", 1e9 * seconds / (eventsAnHour * OurHours), 1e9 * theirs[0] / theirs[1], "ns", 1.0 / 50)];
    }
}
