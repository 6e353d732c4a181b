using MathNet.Numerics.RootFinding;
using Millwright.Core;

namespace Millwright.Analysis;

/// <summary>The logged runs between the PMs that renew a mode. It tells how often a life law would fail under them.</summary>
internal sealed class PmSchedule
{
    private const int GridSteps = 48;
    private const int GridMeans = 4;

    private readonly (double Hours, int Count)[] _runs;
    private readonly double _longest;
    private readonly double _unmaintainedHours;
    private readonly double _totalHours;

    public PmSchedule(StationLog station, TaskSet renewing)
    {
        var (heads, lengths) = (new List<double>(), new List<double>());
        foreach (var span in station.Spans)
        {
            double[] marks = renewing.Count == 0
                ? [span.Hours]
                : [.. span.Pms.Where(p => renewing.Has(p.Task)).Select(p => p.Hours), span.Hours];
            heads.Add(marks[0]);
            lengths.AddRange(marks.Zip(marks.Skip(1), (from, to) => to - from).Where(hours => hours > StationLog.Instant));
        }

        // Runs within 5% of each other count as one length. The hours before a span's first PM are like any others, unless
        // they outlast every run: then there was no PM yet.
        _runs = [.. lengths.GroupBy(hours => Math.Floor(20 * Math.Log(hours))).Select(g => (g.Average(), g.Count()))];
        _longest = lengths.DefaultIfEmpty().Max();
        _unmaintainedHours = heads.Where(hours => hours > _longest * 1.05).Sum();
        _totalHours = _unmaintainedHours + lengths.Sum();
    }

    /// <summary>Failures a running hour, by the law's renewal function over each run.</summary>
    public double FailureRate(Law life)
    {
        var (mean, failures) = (life.Mean, 0.0);
        if (_runs.Length > 0)
        {
            var reach = Math.Min(_longest, GridMeans * mean);
            var repeats = Repeats(life, reach / GridSteps);
            foreach (var (hours, count) in _runs)
            {
                var within = Math.Min(hours, reach);
                var at = within / reach * GridSteps;
                var cell = Math.Min((int)at, GridSteps - 1);
                var afterTheFirst = double.Lerp(repeats[cell], repeats[cell + 1], at - cell);
                failures += count * (life.Cdf(within) + afterTheFirst + ((hours - within) / mean));
            }
        }

        return (failures + (_unmaintainedHours / mean)) / _totalHours;
    }

    /// <summary>The factor that stretches a law to fail at a rate; null where none does.</summary>
    public double? StretchFor(Law life, double rate)
    {
        var alone = 1 / (rate * life.Mean);
        if (_runs.Length == 0)
        {
            return alone is > 0 and < double.PositiveInfinity ? alone : null;
        }

        double Excess(double log) => Math.Log(Math.Max(1e-300, FailureRate(life.Stretched(Math.Exp(log))) / rate));
        var guess = -Math.Log(rate * life.Quantile(0.5));
        return Math.Abs(guess) < 100 && Brent.TryFindRoot(Excess, guess - 15, guess + 15, 1e-4, 100, out var root) ? Math.Exp(root) : null;
    }

    /// <summary>The mean count of failures after the first, on a grid: the renewal equation by Xie's Riemann-Stieltjes method.</summary>
    private static double[] Repeats(Law life, double step)
    {
        var (counts, repeats, halves) = (new double[GridSteps + 1], new double[GridSteps + 1], new double[GridSteps]);
        for (var i = 1; i <= GridSteps; i++)
        {
            halves[i - 1] = life.Cdf((i - 0.5) * step);
            var first = life.Cdf(i * step);
            var sum = first - (halves[0] * counts[i - 1]);
            for (var j = 1; j < i; j++)
            {
                sum += halves[i - j] * (counts[j] - counts[j - 1]);
            }

            counts[i] = sum / Math.Max(1e-9, 1 - halves[0]);
            repeats[i] = Math.Max(0, counts[i] - first);
        }

        return repeats;
    }
}
