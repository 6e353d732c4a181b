using Millwright.Core;

namespace Millwright.Reports.Pdf;

/// <summary>An axis: its range, how values are spread along it, and its ticks, the most wanted first.</summary>
internal sealed record Scale(double Min, double Max, Func<double, double> Spread, IReadOnlyList<(double Value, string Label)> Ticks)
{
    /// <summary>Figures that differ by a smaller share than this are the same.</summary>
    public const double RoundingError = 1e-9;

    /// <summary>The least ratio between the ends of a logarithmic axis, so that it has a few ticks.</summary>
    private const double LeastLogSpan = 3;

    private static readonly double[] Steps = [1, 2, 2.5, 5, 10];
    private static readonly double[] Shares = [0.5, 0.1, 0.9, 0.01, 0.99, 0.001, 0.999, 0.25, 0.75, 0.05];

    /// <summary>Round ticks that take in the values, about <paramref name="steps"/> steps apart from end to end.</summary>
    public static Scale Linear(IEnumerable<double> values, int steps = 5, double leastStep = 0)
    {
        var known = values.Where(double.IsFinite).DefaultIfEmpty().ToList();
        var (low, high) = (known.Min(), known.Max());
        if (high - low <= RoundingError * Math.Abs(high))
        {
            (low, high) = high == 0 ? (0, 1) : (low - Math.Abs(low / 20), high + Math.Abs(high / 20));
        }

        var step = RoundStep(Math.Max(leastStep, (high - low) / steps));
        var first = Math.Floor((low / step) + RoundingError);
        var last = Math.Ceiling((high / step) - RoundingError);
        var decimals = Math.Max(0, Numbers.DecimalsFor(step, 1));
        var ticks = Enumerable.Range(0, (int)(last - first) + 1)
            .Select(i => (first + i) * step)
            .Select(v => (v, v == 0 ? "0" : Numbers.Fixed(v, decimals)));
        return new(first * step, last * step, v => v, [.. ticks]);
    }

    /// <summary>Equal ratios at equal distances, reaching <paramref name="room"/> times past the values, which are above zero.</summary>
    public static Scale Log(IEnumerable<double> values, double room = 1.15)
    {
        var known = values.Where(v => v > 0 && double.IsFinite(v)).DefaultIfEmpty(1).ToList();
        var widen = Math.Max(room, Math.Sqrt(LeastLogSpan * known.Min() / known.Max()));
        var (low, high) = (known.Min() / widen, known.Max() * widen);
        var first = (int)Math.Floor(Math.Log10(low));
        var powers = Enumerable.Range(first, (int)Math.Log10(high / low) + 2).Select(p => Math.Pow(10, p)).ToList();

        // The more decades there are, the fewer ticks each has room for.
        double[] multiples = (high / low) switch
        {
            > 2000 => [1],
            > 150 => [1, 3],
            > 12 => [1, 5, 2],
            _ => [1, 5, 2, 3, 7, 4, 1.5],
        };
        var ticks = multiples.SelectMany(m => powers.Select(p => m * p)).Where(v => v >= low && v <= high);
        return new(low, high, Math.Log, [.. ticks.Select(v => (v, Numbers.Plain(v)))]);
    }

    /// <summary>A law's probability paper: against the logarithm of hours, the law is a straight line.</summary>
    public static Scale Probability(Law law, double low, double high)
    {
        double LogHours(double share) => Math.Log(Math.Max(1e-300, law.Quantile(share)));
        var ticks = Shares.Where(share => share >= low && share <= high).Select(share => (share, Numbers.Plain(100 * share) + "%"));
        return new(low, high, LogHours, [.. ticks]);
    }

    /// <summary>How far along the axis a value is, from 0 to 1.</summary>
    public double Position(double value) => (Spread(value) - Spread(Min)) / (Spread(Max) - Spread(Min));

    /// <summary>The ticks whose labels have room on an axis of some length, by position.</summary>
    public IReadOnlyList<(double At, string Label)> Fitting(double length, Func<string, double> size)
    {
        List<(double At, string Label)> kept = [];
        var placed = Ticks.Select(tick => (At: Position(tick.Value), tick.Label));
        foreach (var (at, label) in placed.Where(tick => tick.At is > -1e-6 and < 1 + 1e-6))
        {
            if (kept.All(other => Math.Abs(other.At - at) * length >= (size(label) + size(other.Label)) / 2))
            {
                kept.Add((at, label));
            }
        }

        return [.. kept.OrderBy(tick => tick.At)];
    }

    /// <summary>The first round step that is about as long as a rough one, or longer.</summary>
    private static double RoundStep(double rough)
    {
        var power = Math.Pow(10, Math.Floor(Math.Log10(rough)));

        // Labels are printed to the step's first digit or to whole numbers, so 25 will do and 2.5 will not.
        var printable = Steps.Where(step => double.IsInteger(step) || power >= 10);
        return power * printable.First(step => step * power >= rough * 0.999);
    }
}
