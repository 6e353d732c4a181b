using Millwright.Analysis;
using Millwright.Core;
using OxyPlot;

namespace Millwright.Reports.Pdf;

/// <summary>The Kaplan-Meier points of some hours, on the probability paper of the law that was fitted to them.</summary>
internal static class ProbabilityPlot
{
    /// <summary>Probability paper has no place for 100%.</summary>
    private const double AllEnded = 0.99999;

    /// <summary>Null where there are under three points, or the law has no spread.</summary>
    public static Plot? Of(string title, LawEstimate? fit, string across, string upward)
    {
        if (fit?.Law is not { } law || law is FixedLaw)
        {
            return null;
        }

        var points = fit.Observed
            .Where(p => p is { Hours: > 0, ShareEnded: > 0 and < AllEnded })
            .Select(p => new DataPoint(p.Hours, p.ShareEnded))
            .ToList();
        if (points.Count < 3)
        {
            return null;
        }

        // The axis reaches a little past the points, and always from 5% to 50%.
        var lowest = Math.Min(0.05, points.Min(p => p.Y) / 1.3);
        var highest = Math.Max(0.5, 1 - ((1 - points.Max(p => p.Y)) / 2));
        var y = Scale.Probability(law, lowest, highest);
        if (!double.IsFinite(y.Position(0.5)))
        {
            return null;
        }

        var x = Scale.Log(points.Select(p => p.X), room: 1.25);
        var from = Math.Max(x.Min, law.Quantile(y.Min));
        var to = Math.Min(x.Max, law.Quantile(y.Max));
        DataPoint[] line = from < to ? [new(from, law.Cdf(from)), new(to, law.Cdf(to))] : [];
        var test = fit.FitPValue switch
        {
            null => "",
            < PValues.SmallestPrinted => $" It fits poorly (p < {PValues.SmallestPrinted}).",
            < PValues.Significant and { } p => $" It fits poorly (p = {Numbers.PValue(p)}).",
            { } p => $" The test of fit finds no fault (p = {Numbers.PValue(p)}).",
        };
        var fitted = new Curve(line, new(Palette.Accent, 1.2)) { Key = LawWords.Describe(law) };
        return new Plot(title, x, y, [new Dots(points, Palette.Paper, 1.6), fitted])
        {
            XTitle = across,
            YTitle = upward,
            Height = 95,
            Note = fit.Reason + test,
        };
    }
}
