namespace Millwright.Statistics;

/// <summary>The share of spells that have ended by each age, with no law assumed.</summary>
public static class KaplanMeier
{
    /// <summary>
    /// One point for each age at which some failed, rising: the share ended by then. A rounded failure stands at the end of its step.
    /// A spell cut short at the very age of a failure was still at risk of it.
    /// </summary>
    public static IReadOnlyList<(double Hours, double ShareEnded)> Of(Sample sample)
    {
        var cuts = sample.CensoredGroups;
        var curve = new List<(double, double)>(sample.FailureGroups.Length);
        var (atRisk, nextCut, survival) = (sample.Failures + sample.CensoredHours.Length, 0, 1.0);
        foreach (var ending in sample.FailureGroups)
        {
            for (; nextCut < cuts.Length && cuts[nextCut].High < ending.Middle; nextCut++)
            {
                atRisk -= cuts[nextCut].Count;
            }

            survival *= 1 - ((double)ending.Count / atRisk);
            atRisk -= ending.Count;
            curve.Add((ending.High, 1 - survival));
        }

        return curve;
    }
}
