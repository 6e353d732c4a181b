using Millwright.Core;

namespace Millwright.Models;

/// <summary>The MTSF, from runs that each start all new and end at the first failure.</summary>
internal sealed class FirstFailure(Replication run)
{
    private const int MostRounds = 100;

    private long failures;
    private double hours;
    private double squares;
    private bool isCutShort;

    private long Events => run.Events;

    /// <summary>The estimate, and the events that it took, which are about <paramref name="budget"/> at most.</summary>
    public static (Estimate Mtsf, long Events) Mean(Model model, SolveOptions options, long budget)
    {
        var count = options.SimulatedHours is null ? 8 : 1;
        var lanes = Enumerable.Range(0, count).Select(i => new FirstFailure(Replication.Of(model, options.Seed, "first failure", i))).ToArray();
        var (estimate, events) = (Estimate.Unknown, 0L);

        // The number of runs is set before they start. To stop when the events are spent would favour short runs.
        for (long round = 0, runs = 16 / count; round < MostRounds && runs > 0; round++)
        {
            Simulator.Share(count, events, lane => lanes[lane].Run(runs, budget / count));
            (estimate, events) = (Pool(lanes), lanes.Sum(lane => lane.Events));
            var done = lanes.Sum(lane => lane.failures);
            var excess = (estimate.High - estimate.Low) / 2 / estimate.Value / options.Precision ?? 0;
            if (lanes.Any(lane => lane.isCutShort) || (excess <= 1 && done >= 1000) || estimate.Value == 0)
            {
                break;
            }

            var wanted = done * Math.Clamp((1.05 * excess * excess) - 1, done < 1000 ? 3 : 0.05, 7);
            runs = (long)(Math.Min(wanted, 0.8 * (budget - events) * done / events) / count);
        }

        return (estimate, events);
    }

    private static Estimate Pool(FirstFailure[] lanes)
    {
        var failures = lanes.Sum(lane => lane.failures);
        if (failures < BatchMeasures.FewestEvents)
        {
            return Estimate.Unknown;
        }

        // Hours over failures allows for runs that were cut short, if the time is exponential; so long a time nearly is.
        var mean = lanes.Sum(lane => lane.hours) / failures;
        var variance = Math.Max(0, (lanes.Sum(lane => lane.squares) - (failures * mean * mean)) / (failures - 1));
        variance = failures < 100 && lanes.Any(lane => lane.isCutShort) ? Math.Max(variance, mean * mean) : variance;
        return BatchMeasures.Positive(mean, BatchMeasures.Student(failures) * Math.Sqrt(variance / failures));
    }

    private void Run(long runs, long eventLimit)
    {
        for (var i = 0; i < runs && !isCutShort; i++)
        {
            run.Restart();
            run.Tally.Hours = 0;
            run.Advance(double.PositiveInfinity, eventLimit, untilFailure: true);
            hours += run.Tally.Hours;
            squares += run.Tally.Hours * run.Tally.Hours;
            failures += run.HasFailed ? 1 : 0;
            isCutShort = !run.HasFailed;
        }
    }
}
