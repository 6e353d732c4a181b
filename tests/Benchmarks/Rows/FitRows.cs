using Millwright.Statistics;

namespace Millwright.Benchmarks;

/// <summary>Censored fits, on one core. R fits the very same samples, and every shape and scale must agree.</summary>
internal sealed class FitRows(Bench bench)
{
    private const double MostRatio = 1.0 / 20;

    public IEnumerable<Comparison> Weibull()
    {
        yield return Fit(LawFamily.Weibull, samples: 1000, size: 100, "R survreg", tolerance: 1e-6);
        yield return Fit(LawFamily.Weibull, samples: 1, size: bench.Scaled(1_000_000), "R survreg", tolerance: 1e-6);
    }

    // fitdistcens climbs by Nelder-Mead, which stops some parts in a thousand short of the peak.
    public IEnumerable<Comparison> Gamma() => [Fit(LawFamily.Gamma, samples: 100, size: 100, "R fitdistcens", tolerance: 5e-3)];

    /// <summary>Weibull(1.5, 1000) or gamma(2, 5) lives; three in ten are cut short at a random time.</summary>
    private static Spell Draw(LawFamily family, Random random)
    {
        var (life, watched) = family == LawFamily.Weibull
            ? (1000 * Math.Pow(Exponential(), 1 / 1.5), 1000 * Math.Pow(Exponential() * 7 / 3, 1 / 1.5))
            : (5 * (Exponential() + Exponential()), 25.6 * Exponential());
        return new Spell(Math.Min(life, watched), life <= watched);

        double Exponential() => -Math.Log(1 - random.NextDouble());
    }

    private Comparison Fit(LawFamily family, int samples, int size, string peer, double tolerance)
    {
        var random = new Random(1);
        var data = Enumerable.Range(0, samples * size).Select(_ => Draw(family, random)).Chunk(size).ToArray();
        var file = bench.Write(
            "spells", [.. data.SelectMany(sample => sample).SelectMany(spell => new[] { spell.Hours, spell.Failed ? 1 : 0 })]);

        var (seconds, fits) = Bench.Time(() => Array.ConvertAll(data, spells => Fitter.Fit(Sample.Of(spells), family).OrThrow()));
        var theirs = bench.Run(Bench.Peer("fit.R", $"{family}".ToLowerInvariant(), file, size, Bench.Repeats)).Numbers;

        Bench.Agree("Shapes and scales", [.. fits.SelectMany(fit => fit.Law.Parameters).Select(parameter => parameter.Value)], theirs[1..],
            tolerance);
        return new Comparison(
            $"censored {family} fit, n = {size:N0}", peer, 1000 * seconds / samples, 1000 * theirs[0] / samples, "ms", MostRatio);
    }
}
