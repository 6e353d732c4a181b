using System.Numerics.Tensors;

namespace Millwright.Statistics;

/// <summary>Spells made ready for fitting. It never changes, and may be used on several threads.</summary>
public sealed class Sample
{
    /// <summary>
    /// Past so many steps, in both its length and the sample's spread, a rounded spell counts as exact: the density is then
    /// the chance of its step to about 1 part in 2,000.
    /// </summary>
    private const int FineSteps = 10;

    // A whole number of steps may come out a rounding error above itself, and must not be rounded up.
    private const double StepRounding = 1e-6;

    // The resolution where every spell is given as 0.
    private const double OneMinute = 1 / 60.0;

    private readonly double[] _hours;
    private readonly double[] _logs;
    private readonly int _exact;
    private SpellGroup[]? _failureGroups;
    private SpellGroup[]? _censoredGroups;

    /// <summary>
    /// Takes the exact failures' hours followed by the censored hours, all above 0, and the failures known only to a step.
    /// </summary>
    private Sample(int count, double totalHours, double[] hours, int exact, SpellGroup[] bins, double step)
    {
        Count = count;
        TotalHours = totalHours;
        Bins = bins;
        Step = step;
        _hours = hours;
        _exact = exact;
        Failures = exact + bins.Sum(b => b.Count);
        _logs = GC.AllocateUninitializedArray<double>(hours.Length);
        TensorPrimitives.Log<double>(hours, _logs);
        var binnedLogs = bins.Sum(bin => bin.Count * Math.Log(bin.Middle));
        Centre = (TensorPrimitives.Sum(FailureLogs) + binnedLogs) / Math.Max(1, Failures);
        TensorPrimitives.Subtract<double>(_logs, Centre, _logs);
    }

    /// <summary>All the spells.</summary>
    public int Count { get; }

    /// <summary>The spells that ended, and were not cut short.</summary>
    public int Failures { get; }

    /// <summary>The sum of the spells' hours, as given.</summary>
    public double TotalHours { get; }

    /// <summary>The failures known only to lie in an interval, rising.</summary>
    internal SpellGroup[] Bins { get; }

    /// <summary>What the hours were rounded to; 0 where they are exact.</summary>
    internal double Step { get; }

    /// <summary>The failures' mean logarithm, which is taken off every logarithm here so that tight samples keep their digits.</summary>
    internal double Centre { get; }

    internal ReadOnlySpan<double> FailureHours => _hours.AsSpan(0, _exact);

    internal ReadOnlySpan<double> CensoredHours => _hours.AsSpan(_exact);

    internal ReadOnlySpan<double> Logs => _logs;

    internal ReadOnlySpan<double> FailureLogs => _logs.AsSpan(0, _exact);

    internal ReadOnlySpan<double> CensoredLogs => _logs.AsSpan(_exact);

    /// <summary>Every failure, binned or exact, rising.</summary>
    internal SpellGroup[] FailureGroups =>
        _failureGroups ??= Bins is [] ? SpellGroup.Of(FailureHours) : [.. Bins, .. SpellGroup.Of(FailureHours)];

    /// <summary>The censored spells, rising.</summary>
    internal SpellGroup[] CensoredGroups => _censoredGroups ??= SpellGroup.Of(CensoredHours);

    /// <summary>Takes the hours as exact, but a failure at 0 as shorter than half their <see cref="Resolution"/>.</summary>
    /// <exception cref="ArgumentOutOfRangeException">Some hours are negative or not finite.</exception>
    public static Sample Of(ReadOnlySpan<Spell> spells)
    {
        var (hours, ended, zeros, total) = Split(spells);
        if (zeros == 0)
        {
            return new(spells.Length, total, hours, ended, [], 0);
        }

        var shortest = hours.Length == 0 ? OneMinute : TensorPrimitives.Min<double>(hours);
        var step = Resolution.Of(hours) is > 0 and var found ? Math.Min(found, shortest) : shortest;
        return new(spells.Length, total, hours, ended, [new(0, step / 2, zeros)], 0);
    }

    /// <summary>
    /// Takes each failure as lying within half a step of its hours. Where none is given as 0, the first step reaches down to 0:
    /// such a log writes one step for anything less. A step of 0 means exact hours.
    /// </summary>
    public static Sample RoundedToNearest(ReadOnlySpan<Spell> spells, double step) => Rounded(spells, step, up: false);

    /// <summary>
    /// Takes each failure as lying in the step that ends at its hours, as when whole days are counted. A step of 0 means exact hours.
    /// </summary>
    public static Sample RoundedUp(ReadOnlySpan<Spell> spells, double step) => Rounded(spells, step, up: true);

    private static Sample Rounded(ReadOnlySpan<Spell> spells, double step, bool up)
    {
        if (Checked(step) == 0)
        {
            return Of(spells);
        }

        var (hours, ended, zeros, total) = Split(spells);
        var isTight = ended > 0 && TensorPrimitives.StdDev<double>(hours.AsSpan(0, ended)) < FineSteps * step;
        var counts = new Dictionary<double, int> { [up ? 1 : 0] = zeros };
        var exact = 0;
        foreach (var length in hours.AsSpan(0, ended))
        {
            var steps = up ? Math.Max(1, Math.Ceiling((length / step) - StepRounding)) : Math.Round(length / step);
            if (isTight || steps <= FineSteps)
            {
                counts[steps] = counts.GetValueOrDefault(steps) + 1;
            }
            else
            {
                hours[exact++] = up ? length - (step / 2) : length;
            }
        }

        // A bin reaches this many steps above its own number. The first bin reaches down to 0.
        var reach = up ? 0 : 0.5;
        var first = !up && counts[0] > 0 ? 0 : 1;
        SpellGroup Bin(double steps, int count) => new(steps == first ? 0 : (steps + reach - 1) * step, (steps + reach) * step, count);
        var bins = counts.Where(bin => bin.Value > 0).OrderBy(bin => bin.Key).Select(bin => Bin(bin.Key, bin.Value));
        return new(spells.Length, total, [.. hours.AsSpan(0, exact), .. hours.AsSpan(ended)], exact, [.. bins], step);
    }

    /// <summary>The hours above 0, failures first. A spell cut short at 0 says nothing, and is only counted.</summary>
    private static (double[] Hours, int Ended, int Zeros, double Total) Split(ReadOnlySpan<Spell> spells)
    {
        var hours = GC.AllocateUninitializedArray<double>(spells.Length);
        var (ended, firstCut, zeros, total) = (0, hours.Length, 0, 0.0);
        foreach (var (length, failed) in spells)
        {
            total += Checked(length);
            var failures = failed ? 1 : 0;
            if (length == 0)
            {
                zeros += failures;
                continue;
            }

            // Written to both ends and kept at one, for a branch on random censoring is mispredicted.
            hours[ended] = hours[firstCut - 1] = length;
            ended += failures;
            firstCut -= 1 - failures;
        }

        return (ended == firstCut ? hours : [.. hours.AsSpan(0, ended), .. hours.AsSpan(firstCut)], ended, zeros, total);
    }

    private static double Checked(double hours) => hours is >= 0 and < double.PositiveInfinity
        ? hours
        : throw new ArgumentOutOfRangeException(nameof(hours), hours, "Hours must be finite, and not negative.");
}
