using MathNet.Numerics.Integration;
using Millwright.Core;

namespace Millwright.Models;

/// <summary>
/// A law as weighted hours: Gauss-Legendre panels on the logarithm of time, narrow enough for the law and for what is integrated
/// against it. The weights are positive and reach far into both tails, so that rare events keep their digits.
/// </summary>
internal static class LawRule
{
    private const double WidestPanel = 2.5;
    private const double LastLogOdds = 300;
    private const int MostPanels = 20_000;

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

        double Widest(double x) => Math.Exp(x) is var hours && hours * fastestRate > 1e-3 && hours < settledHours
            ? widestAt(hours)
            : WidestPanel;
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
        return Math.Abs((nodes.Sum(node => node.Hours * node.Weight) / law.Mean) - 1) < 1e-9 ? nodes : null;
    }

    /// <summary>The logarithm of the hours below which the law may be lumped at one point.</summary>
    private static double Start(Law law, double fastestRate)
    {
        var scale = Math.Log(Math.Min(law.Mean, 1 / fastestRate));
        var negligible = -36 - Math.Min(fastestRate * law.Mean, 250);
        var (low, high) = (scale + negligible, Math.Log(law.Mean));
        for (var i = 0; i < 60; i++)
        {
            var middle = (low + high) / 2;
            (low, high) = Math.Log(law.Cdf(Math.Exp(middle))) + middle - scale < negligible ? (middle, high) : (low, middle);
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
        var (odds, width) = (Math.Max(LogOdds(x), -700), WidestPanel);

        // A log-logistic tail is soon a pure power, which the last node gives exactly.
        bool IsDone() => odds > LastLogOdds || x > 650 || (law is LoglogisticLaw && odds > 40 && Math.Exp(x) > settledHours);
        for (var panel = 0; !IsDone() && panel < MostPanels; panel++)
        {
            width = Math.Min(1.5 * width, widest(x));
            var next = LogOdds(x + width);
            for (var i = 0; i < 100 && next - odds > Math.Min(14, 2.5 + (Math.Max(0, Math.Max(odds, -next)) / 2)); i++)
            {
                width *= 0.6;
                next = LogOdds(x + width);
            }

            AddPanel(nodes, x, width, law.LogDensity);
            (x, odds) = (x + width, Math.Max(next, odds));
        }

        var last = Math.Exp(x);
        nodes.Add((law is LoglogisticLaw { Shape: var shape } ? last * shape / (shape - 1) : last, law.Survival(last)));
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
