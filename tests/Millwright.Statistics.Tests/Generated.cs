using Millwright.Core;

namespace Millwright.Statistics.Tests;

/// <summary>Samples from known laws, and short ways to fit them.</summary>
internal static class Generated
{
    public static Spell[] Spells(Law life, int count, Random random, Law? cut = null) => [.. Enumerable.Range(0, count).Select(_ =>
    {
        var (fails, stops) = (life.Quantile(random.NextDouble()), cut?.Quantile(random.NextDouble()) ?? double.MaxValue);
        return new Spell(Math.Min(fails, stops), fails <= stops);
    })];

    public static Spell[] Rounded(this Spell[] spells, double step) =>
        [.. spells.Select(s => s with { Hours = Math.Round(s.Hours / step) * step })];

    public static Spell[] Ended(params double[] hours) => [.. hours.Select(h => new Spell(h, true))];

    public static LawFamily FamilyOf(Law law) => Enum.Parse<LawFamily>(law.Name, ignoreCase: true);

    public static LawFit Fit(this Sample sample, LawFamily family) => Fitter.Fit(sample, family).OrThrow();

    public static LawChoice Choice(this Sample sample) =>
        LawChoice.Among([.. Enum.GetValues<LawFamily>().Select(family => Fitter.Fit(sample, family).Value).OfType<LawFit>()]);
}
