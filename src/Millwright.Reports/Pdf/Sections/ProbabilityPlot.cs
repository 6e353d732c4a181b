using Millwright.Analysis;
using Millwright.Core;
using OxyPlot;

namespace Millwright.Reports.Pdf;

/// <summary>The Kaplan-Meier points of some hours, on the probability paper of the law that was fitted to them.</summary>
internal static class ProbabilityPlot
{
    /// <summary>Null where there are under three points, or the law has no spread.</summary>
    public static Plot? Of(string title, LawEstimate? fit, string across, string upward)
    {
        if (fit?.Law is not { } law || law is FixedLaw)
        {
            return null;
        }

        var points = fit.Observed
            .Where(p => p is { Hours: > 0, ShareEnded: > 0 and < 0.99999 })
            .Select(p => new DataPoint(p.Hours, p.ShareEnded))
            .ToList();
        if (points.Count < 3)
        {
            return null;
        }

        var y = Scale.Probability(law, Math.Min(0.05, points.Min(p => p.Y) / 1.3), Math.Max(0.5, 1 - ((1 - points.Max(p => p.Y)) / 2)));
        if (!double.IsFinite(y.Position(0.5)))
        {
            return null;
        }

        var x = Scale.Log(points.Select(p => p.X), 1.25);
        var (from, to) = (Math.Max(x.Min, law.Quantile(y.Min)), Math.Min(x.Max, law.Quantile(y.Max)));
        DataPoint[] line = from < to ? [new(from, law.Cdf(from)), new(to, law.Cdf(to))] : [];
        var test = fit.FitPValue switch
        {
            null => "",
            < 0.05 and { } p => $" It fits poorly (p {(p < 0.001 ? "< 0.001" : "= " + Numbers.PValue(p))}).",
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
