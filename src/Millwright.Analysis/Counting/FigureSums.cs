using Millwright.Core;
using Millwright.Statistics;

namespace Millwright.Analysis;

/// <summary>Adds up stops and observed time, and turns the sums into figures.</summary>
internal sealed class FigureSums
{
    private readonly StopSums[] byKind = [new(), new(), new()];
    private int events;
    private double? cost;

    public double ObservedHours { get; private set; }

    public double UpHours => Math.Max(0, ObservedHours - byKind.Sum(k => k.Hours));

    /// <summary>The tally of all assets in each of some windows, which are in order and apart.</summary>
    public static FigureSums[] Over(IEnumerable<AssetTimeline> assets, params IReadOnlyList<Window> windows)
    {
        var tallies = windows.Select(_ => new FigureSums()).ToArray();
        foreach (var asset in assets)
        {
            // Rows that name no asset bring their stops, and no further machine's hours.
            for (var i = 0; i < windows.Count && asset.IsMachine; i++)
            {
                tallies[i].ObservedHours += Stretch.Hours(asset.Observed.TicksIn(windows[i].Time));
            }

            var first = 0;
            foreach (var stop in asset.Stops)
            {
                // A day's grace, for a log whose offsets put a later moment on an earlier date.
                var day = stop.Day;
                while (first < windows.Count && windows[first].To < day)
                {
                    first++;
                }

                for (var i = first; i < windows.Count && (windows[i].From <= day || windows[i].Time.From < stop.Time.To); i++)
                {
                    tallies[i].Add(stop, asset.Clip(windows[i]));
                }
            }
        }

        return tallies;
    }

    public Figures ToFigures(bool hasDurations)
    {
        var (repairs, planned) = (byKind[(int)JobKind.Corrective], byKind[(int)JobKind.Planned]);
        var isPossible = ObservedHours > 0 && byKind.Sum(k => k.Hours) <= ObservedHours + 1e-6;
        var hoursAreKnown = hasDurations && (repairs.Count == 0 || repairs.Measured > 0)
            && (planned.Count == 0 || planned.Measured + repairs.Measured > 0);
        return new Figures
        {
            Events = events,
            Failures = repairs.Count,
            PlannedStops = planned.Count,
            UpHours = UpHours,
            RepairHours = hasDurations ? repairs.Hours : null,
            PlannedHours = hasDurations ? planned.Hours : null,
            OperationalHours = hasDurations ? byKind[(int)JobKind.Operational].Hours : null,
            Cost = cost,
            Availability = isPossible && hoursAreKnown ? Availability(repairs, planned) : Estimate.Unknown,
            MtbfHours = UpHours > 0 ? Rates.Exact(repairs.Count, UpHours).Inverse() : Estimate.Unknown,
            MttrHours = repairs.MeanHours(),
        };
    }

    private void Add(Stop stop, Window window)
    {
        byKind[(int)stop.Kind].Add(stop, window);
        foreach (var job in stop.Jobs)
        {
            if (window.Holds(job.Day))
            {
                events++;
                cost = job.Cost is { } paid ? (cost ?? 0) + paid : cost;
            }
        }
    }

    // Down hours are a sum over failures that come by chance, and over PMs of which only the length does. The
    // interval is the gamma interval for a weighted Poisson sum (Fay and Feuer), with one mean stop added above.
    private Estimate Availability(StopSums repairs, StopSums planned)
    {
        var (up, down) = (UpHours, repairs.Hours + planned.Hours);
        if (down == 0 || up == 0)
        {
            return up + down == 0 ? Estimate.Unknown : new Estimate(up / (up + down), null, null);
        }

        var variance = (repairs.SquaredHours * repairs.Widening) + (planned.Scatter * planned.Widening);
        var stop = repairs.Hours > 0 ? repairs.Hours / repairs.Measured : down / planned.Measured;
        static double Quantile(double mean, double variance, double probability) =>
            variance < 1e-12 * mean * mean ? mean : StopSums.GammaQuantile(mean * mean / variance, probability) * variance / mean;
        return Estimate.Of(
            up / (up + down), up / (up + Quantile(down + stop, variance + (stop * stop), 0.975)), up / (up + Quantile(down, variance, 0.025)));
    }
}
