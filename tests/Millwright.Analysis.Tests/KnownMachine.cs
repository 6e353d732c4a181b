using Millwright.Core;

namespace Millwright.Analysis.Tests;

/// <summary>
/// A machine whose laws are known, to draw logs from. Its major PM comes by running hours and renews the mechanical mode.
/// </summary>
internal sealed record KnownMachine
{
    public required Law Mechanical { get; init; }

    public double RepairHours { get; init; } = 30;

    /// <summary>The mean running hours between electrical failures, which take 2 hours; infinite for none.</summary>
    public double ElectricalLifeHours { get; init; } = double.PositiveInfinity;

    public double PmEveryHours { get; init; } = double.PositiveInfinity;

    public double PmHours { get; init; } = 4;

    public TestLog Log(double years, int seed, string asset = "Press", TestLog? log = null)
    {
        var random = new Random(seed);
        double Exponential(double mean) => -mean * Math.Log(1 - random.NextDouble());
        log ??= new TestLog();
        double[] left = [Mechanical.Quantile(random.NextDouble()), Exponential(ElectricalLifeHours), PmEveryHours];
        for (var now = left.Min(); now < years * 8760; now += left.Min())
        {
            var (next, ran) = (Array.IndexOf(left, left.Min()), left.Min());
            left = [.. left.Select(hours => hours - ran)];
            var (category, hours) = next switch
            {
                0 => ("mechanical", Exponential(RepairHours)),
                1 => ("electrical", Exponential(2)),
                _ => ("major-pm", PmHours),
            };
            log.Add(asset, new DateTimeOffset(2015, 1, 1, 0, 0, 0, TimeSpan.Zero).AddHours(now), hours, category);
            left[1] = next == 1 ? Exponential(ElectricalLifeHours) : left[1];
            left[2] = next == 2 ? PmEveryHours : left[2];
            left[0] = next == 1 ? left[0] : Mechanical.Quantile(random.NextDouble());
            now += hours;
        }

        return log;
    }

    /// <summary>The true availability with PM at an interval, by renewal-reward over one PM cycle; with none, by the mean life.</summary>
    public double Availability(double everyHours) => 1 / (1 + (2 / ElectricalLifeHours) + (double.IsInfinity(everyHours)
        ? RepairHours / Mechanical.Mean
        : ((RepairHours * Renewals(everyHours)) + PmHours) / everyHours));

    // The renewal equation M(t) = F(t) + ∫ M(t − x) dF(x), by the trapezium rule.
    private double Renewals(double hours)
    {
        const int Steps = 300;
        double[] cdf = [.. Enumerable.Range(0, Steps + 1).Select(i => Mechanical.Cdf(hours * i / Steps))];
        var m = new double[Steps + 1];
        for (var i = 1; i <= Steps; i++)
        {
            m[i] = (cdf[i] + Enumerable.Range(1, i).Sum(j => (m[i - j] + m[i - j + 1]) / 2 * (cdf[j] - cdf[j - 1]))) / (1 - (cdf[1] / 2));
        }

        return m[Steps];
    }
}
