using Millwright.Core;
using Millwright.Statistics;

namespace Millwright.Analysis;

/// <summary>Adds up stops and observed time, and turns the sums into figures.</summary>
internal sealed class FigureSums
{
    private readonly StopSums[] _byKind = [new(), new(), new()];
    private int _events;
    private double? _cost;

    public double ObservedHours { get; private set; }

    public double UpHours => Math.Max(0, ObservedHours - _byKind.Sum(k => k.Hours));

    /// <summary>The sums of all assets in each of some windows, which are in order and apart.</summary>
    public static FigureSums[] Over(IEnumerable<AssetTimeline> assets, params IReadOnlyList<Window> windows)
    {
        var sums = windows.Select(_ => new FigureSums()).ToArray();
        foreach (var asset in assets)
        {
            // Rows that name no asset bring their stops, and no further machine's hours.
            for (var i = 0; i < windows.Count && asset.IsMachine; i++)
            {
                sums[i].ObservedHours += Stretch.Hours(asset.Observed.TicksIn(windows[i].Time));
            }

            var first = 0;
            foreach (var stop in asset.Stops)
            {
                // A window is passed over a day late, since changing offsets can put a later moment on an earlier date.
                var day = stop.Day;
                while (first < windows.Count && windows[first].To < day)
                {
                    first++;
                }

                for (var i = first; i < windows.Count && (windows[i].From <= day || windows[i].Time.From < stop.Time.To); i++)
                {
                    sums[i].Add(stop, asset.Clip(windows[i]));
                }
            }
        }

        return sums;
    }

    public Figures ToFigures(bool hasDurations)
    {
        var repairs = _byKind[(int)JobKind.Corrective];
        var planned = _byKind[(int)JobKind.Planned];
        var isPossible = ObservedHours > 0 && _byKind.Sum(kind => kind.Hours) <= ObservedHours + Stretch.RoundingHours;
        var repairsAreTimed = repairs.Count == 0 || repairs.Measured > 0;
        var someStopIsTimed = planned.Count == 0 || planned.Measured + repairs.Measured > 0;
        var hoursAreKnown = hasDurations && repairsAreTimed && someStopIsTimed;
        return new Figures
        {
            Events = _events,
            Failures = repairs.Count,
            PlannedStops = planned.Count,
            UpHours = UpHours,
            RepairHours = hasDurations ? repairs.Hours : null,
            PlannedHours = hasDurations ? planned.Hours : null,
            OperationalHours = hasDurations ? _byKind[(int)JobKind.Operational].Hours : null,
            Cost = _cost,
            Availability = isPossible && hoursAreKnown ? Availability(repairs, planned) : Estimate.Unknown,
            MtbfHours = UpHours > 0 ? Rates.Exact(repairs.Count, UpHours).Inverse() : Estimate.Unknown,
            MttrHours = repairs.MeanHours(),
        };
    }

    private void Add(Stop stop, Window window)
    {
        _byKind[(int)stop.Kind].Add(stop, window);
        foreach (var job in stop.Jobs)
        {
            if (window.Holds(job.Day))
            {
                _events++;
                _cost = job.Cost is { } paid ? (_cost ?? 0) + paid : _cost;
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
        var meanStop = repairs.Hours > 0 ? repairs.Hours / repairs.Measured : down / planned.Measured;
        var mostDown = GammaQuantile(down + meanStop, variance + (meanStop * meanStop), 0.975);
        var leastDown = GammaQuantile(down, variance, 0.025);
        return Estimate.Of(up / (up + down), up / (up + mostDown), up / (up + leastDown));
    }

    private static double GammaQuantile(double mean, double variance, double probability)
    {
        var isCertain = variance < 1e-12 * mean * mean;
        return isCertain ? mean : StopSums.GammaQuantile(mean * mean / variance, probability) * variance / mean;
    }
}
