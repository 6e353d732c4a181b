using Millwright.Core;

namespace Millwright.Models;

/// <summary>The MTSF, from runs that each start all new and end at the first failure.</summary>
internal sealed class FirstFailure(Replication run)
{
    private const int MostRounds = 100;

    // A fixed number of random streams, so that the result does not depend on the number of cores.
    private const int Lanes = 8;
    private const int RunsInFirstRound = 16;

    // With fewer failures the variance is too uncertain to stop by, so each round at least quadruples the runs.
    private const int FailuresToStop = 1000;
    private const double LeastEarlyGrowth = 3;

    // Later rounds add from a twentieth to seven times the runs so far, and aim 5% past what the precision seems to need.
    private const double LeastGrowth = 0.05;
    private const double MostGrowth = 7;
    private const double Overshoot = 1.05;

    // A round plans to spend only this share of the events that are left, for its runs may be longer than the last.
    private const double PlannedShare = 0.8;

    // With fewer failures, and a run cut short, the variance is taken as at least the exponential law's.
    private const int FailuresToTrustVariance = 100;

    private long _failures;
    private double _hours;
    private double _squares;
    private bool _isCutShort;

    private long Events => run.Events;

    /// <summary>The estimate, and the events that it took, which are about <paramref name="budget"/> at most.</summary>
    public static (Estimate Mtsf, long Events) Mean(Model model, SolveOptions options, long budget)
    {
        var count = options.SimulatedHours is null ? Lanes : 1;
        FirstFailure Lane(int number) => new(Replication.Of(model, options.Seed, "first failure", number));
        var lanes = Enumerable.Range(0, count).Select(Lane).ToArray();
        var (estimate, events) = (Estimate.Unknown, 0L);

        // The number of runs is set before they start. To stop when the events are spent would favour short runs.
        for (long round = 0, runs = RunsInFirstRound / count; round < MostRounds && runs > 0; round++)
        {
            Simulator.RunPieces(count, events, lane => lanes[lane].Run(runs, budget / count));
            estimate = Pool(lanes);
            events = lanes.Sum(lane => lane.Events);
            var done = lanes.Sum(lane => lane._failures);
            var relativeHalfWidth = (estimate.High - estimate.Low) / 2 / estimate.Value;
            var timesTooWide = relativeHalfWidth / options.Precision ?? 0;
            var isPrecise = timesTooWide <= 1 && done >= FailuresToStop;
            if (isPrecise || lanes.Any(lane => lane._isCutShort) || estimate.Value == 0)
            {
                break;
            }

            // The interval narrows with the root of the runs.
            var growth = (Overshoot * timesTooWide * timesTooWide) - 1;
            var wanted = done * Math.Clamp(growth, done < FailuresToStop ? LeastEarlyGrowth : LeastGrowth, MostGrowth);
            var affordable = PlannedShare * (budget - events) * done / events;
            runs = (long)(Math.Min(wanted, affordable) / count);
        }

        return (estimate, events);
    }

    private static Estimate Pool(FirstFailure[] lanes)
    {
        var failures = lanes.Sum(lane => lane._failures);
        if (failures < BatchMeasures.FewestEvents)
        {
            return Estimate.Unknown;
        }

        // Hours over failures allows for runs that were cut short, if the time is exponential; so long a time nearly is.
        var mean = lanes.Sum(lane => lane._hours) / failures;
        var variance = Math.Max(0, (lanes.Sum(lane => lane._squares) - (failures * mean * mean)) / (failures - 1));
        if (failures < FailuresToTrustVariance && lanes.Any(lane => lane._isCutShort))
        {
            variance = Math.Max(variance, mean * mean);
        }

        return BatchMeasures.Positive(mean, BatchMeasures.Student(failures) * Math.Sqrt(variance / failures));
    }

    private void Run(long runs, long eventLimit)
    {
        for (var i = 0; i < runs && !_isCutShort; i++)
        {
            run.Restart();
            run.Totals.Hours = 0;
            run.Advance(double.PositiveInfinity, eventLimit, untilFailure: true);
            _hours += run.Totals.Hours;
            _squares += run.Totals.Hours * run.Totals.Hours;
            _failures += run.HasFailed ? 1 : 0;
            _isCutShort = !run.HasFailed;
        }
    }
}
