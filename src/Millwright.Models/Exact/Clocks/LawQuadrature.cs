using MathNet.Numerics.Integration;
using Millwright.Core;

namespace Millwright.Models;

/// <summary>
/// A law as weighted hours: Gauss-Legendre panels on the logarithm of time, narrow enough for the law and for what is integrated
/// against it. The weights are positive and reach far into both tails, so that rare events keep their digits.
/// </summary>
internal static class LawQuadrature
{
    // Widths are on the logarithm of hours.
    private const double WidestPanel = 2.5;
    private const int MostPanels = 20_000;

    // A panel is tried half as wide again as the last, and narrowed until the law changes little across it.
    private const double Widening = 1.5;
    private const double Narrowing = 0.6;
    private const int MostNarrowings = 100;

    // The tail beyond these odds, e^-300, is left to one last node.
    private const double LastLogOdds = 300;

    // From these odds on, a log-logistic tail is a pure power to all of a double's digits.
    private const double PowerTailLogOdds = 40;

    // A double holds e^-700 to e^700.
    private const double LeastLogOdds = -700;
    private const double LastLogHours = 650;

    // e^-36 is a double's precision.
    private const double LogPrecision = -36;
    private const double MostLogRarity = 250;
    private const int Bisections = 60;

    // While fewer events than this are expected, what is integrated is flat.
    private const double FewEvents = 1e-3;

    private const double MeanTolerance = 1e-9;

    private static readonly GaussLegendreRule Gauss = new(0, 1, 16);

    /// <param name="law">The law.</param>
    /// <param name="fastestRate">The fastest rate in what will be integrated; above 0.</param>
    /// <param name="settledHours">From here on, what will be integrated is a straight line.</param>
    /// <param name="widestAt">The widest panel that it allows at some hours before that.</param>
    /// <returns>Null where the rule does not give back the law's mean.</returns>
    public static List<(double Hours, double Weight)>? Of(Law law, double fastestRate, double settledHours, Func<double, double> widestAt)
    {
        if (law is FixedLaw)
        {
            return [(law.Mean, 1)];
        }

        double Widest(double logHours)
        {
            var hours = Math.Exp(logHours);
            var isChanging = hours * fastestRate > FewEvents && hours < settledHours;
            return isChanging ? widestAt(hours) : WidestPanel;
        }

        var start = Start(law, fastestRate);
        List<(double Hours, double Weight)> nodes = [(Math.Exp(start), law.Cdf(Math.Exp(start)))];
        if (law is UniformLaw uniform)
        {
            AddUniform(nodes, uniform, start, Widest);
        }
        else
        {
            AddSmooth(nodes, law, start, settledHours, Widest);
        }

        var total = nodes.Sum(node => node.Weight);
        nodes = nodes.ConvertAll(node => (node.Hours, node.Weight / total));
        var mean = nodes.Sum(node => node.Hours * node.Weight);
        return Math.Abs((mean / law.Mean) - 1) < MeanTolerance ? nodes : null;
    }

    /// <summary>The logarithm of the hours below which the law may be lumped at one point.</summary>
    private static double Start(Law law, double fastestRate)
    {
        var scale = Math.Log(Math.Min(law.Mean, 1 / fastestRate));
        var negligible = LogPrecision - Math.Min(fastestRate * law.Mean, MostLogRarity);
        var low = scale + negligible;
        var high = Math.Log(law.Mean);
        for (var i = 0; i < Bisections; i++)
        {
            var middle = (low + high) / 2;
            var logError = Math.Log(law.Cdf(Math.Exp(middle))) + middle - scale;
            (low, high) = logError < negligible ? (middle, high) : (low, middle);
        }

        return low;
    }

    private static void AddUniform(List<(double, double)> nodes, UniformLaw law, double x, Func<double, double> widest)
    {
        var end = Math.Log(law.Max);
        for (var panel = 0; x < end && panel < MostPanels; panel++)
        {
            var next = Math.Min(end, x + Math.Min(widest(x), Math.Max(0.2, (end - x) / 3)));
            AddPanel(nodes, x, next - x, _ => -Math.Log(law.Max - law.Min));
            x = next;
        }
    }

    private static void AddSmooth(List<(double, double)> nodes, Law law, double x, double settledHours, Func<double, double> widest)
    {
        double LogOdds(double at) => Math.Log(law.Cdf(Math.Exp(at))) - Math.Log(law.Survival(Math.Exp(at)));
        var odds = Math.Max(LogOdds(x), LeastLogOdds);
        var width = WidestPanel;

        // The last node gives a pure power exactly.
        bool IsInPowerTail() => law is LoglogisticLaw && odds > PowerTailLogOdds && Math.Exp(x) > settledHours;
        bool IsDone() => odds > LastLogOdds || x > LastLogHours || IsInPowerTail();
        for (var panel = 0; !IsDone() && panel < MostPanels; panel++)
        {
            width = Math.Min(Widening * width, widest(x));
            var next = LogOdds(x + width);
            for (var i = 0; i < MostNarrowings && next - odds > MostRise(odds, next); i++)
            {
                width *= Narrowing;
                next = LogOdds(x + width);
            }

            AddPanel(nodes, x, width, law.LogDensity);
            (x, odds) = (x + width, Math.Max(next, odds));
        }

        var last = Math.Exp(x);
        nodes.Add((law is LoglogisticLaw { Shape: var shape } ? last * shape / (shape - 1) : last, law.Survival(last)));
    }

    /// <summary>How far the log odds may rise across one panel: little in the law's body, and more the deeper it lies in a tail.</summary>
    private static double MostRise(double from, double to)
    {
        const double InBody = 2.5;
        const double InFarTail = 14;

        var depth = Math.Max(0, Math.Max(from, -to));
        return Math.Min(InFarTail, InBody + (depth / 2));
    }

    private static void AddPanel(List<(double, double)> nodes, double start, double width, Func<double, double> logDensity)
    {
        for (var i = 0; i < Gauss.Order; i++)
        {
            var x = start + (width * Gauss.GetAbscissa(i));
            var hours = Math.Exp(x);
            nodes.Add((hours, width * Gauss.GetWeight(i) * Math.Exp(logDensity(hours) + x)));
        }
    }
}
