using MathNet.Numerics.Distributions;

namespace Millwright.Analysis;

/// <summary>Neighbouring parts of a cycle that breakdowns avoid: hours of the day, days of the week, or months of the year.</summary>
/// <param name="First">The first quiet part.</param>
/// <param name="Length">How many are quiet. The run may pass the cycle's end.</param>
/// <param name="Cycle">How many parts the cycle has.</param>
/// <param name="Strays">The breakdowns that began in the run all the same.</param>
internal sealed record QuietRun(int First, int Length, int Cycle, int Strays)
{
    /// <summary>A plant that stands still has a few call-outs and slips of the pen: under a tenth of its mean pace.</summary>
    private const double QuietPace = 0.1;

    /// <summary>A plant that runs round the clock should be asked less than once in 1,000 times.</summary>
    private const double RareChance = 1e-3;

    /// <summary>The part in which work begins again.</summary>
    public int End => (First + Length) % Cycle;

    public bool Holds(int part) => (part - First + Cycle) % Cycle < Length;

    /// <summary>The longest quiet run, where chance would not give it; else null.</summary>
    /// <param name="parts">For each breakdown, the part in which it began.</param>
    /// <param name="exposure">For each part, the time that the logs hold of it, in any one unit.</param>
    /// <param name="independent">How many breakdowns are left when each burst is taken as one.</param>
    public static QuietRun? Find(IEnumerable<int> parts, IReadOnlyList<double> exposure, int independent)
    {
        var cycle = exposure.Count;
        var counts = new int[cycle];
        foreach (var part in parts)
        {
            counts[part]++;
        }

        var (total, time) = (counts.Sum(), exposure.Sum());
        if (total == 0 || time == 0)
        {
            return null;
        }

        bool IsQuiet(int part) => counts[part] <= QuietPace * total * exposure[part] / time;
        List<int> RunFrom(int first) => [.. Enumerable.Range(first, cycle).Select(part => part % cycle).TakeWhile(IsQuiet)];
        var run = Enumerable.Range(0, cycle).Select(RunFrom).MaxBy(each => each.Count) ?? [];
        var strays = run.Sum(part => counts[part]);
        var share = Math.Min(1, run.Sum(part => exposure[part]) / time);
        if (share == 0)
        {
            return null;
        }

        // The run could have begun in any part, and each is a further chance.
        var independentStrays = Math.Ceiling((double)strays * independent / total);
        var chance = cycle * Binomial.CDF(share, independent, independentStrays);
        return chance < RareChance ? new QuietRun(run[0], run.Count, cycle, strays) : null;
    }
}
