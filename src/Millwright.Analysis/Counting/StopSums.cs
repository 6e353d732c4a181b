using Millwright.Core;

namespace Millwright.Analysis;

/// <summary>The number and the hours of some stops.</summary>
internal sealed class StopSums
{
    /// <summary>The stops that began in the window.</summary>
    public int Count { get; private set; }

    /// <summary>The stops of known length that began in it, or reach into it.</summary>
    public int Measured { get; private set; }

    public double Hours { get; private set; }

    public double SquaredHours { get; private set; }

    /// <summary>The sum of the squared differences from the mean length.</summary>
    public double Scatter => Measured == 0 ? 0 : Math.Max(0, SquaredHours - (Hours * Hours / Measured));

    /// <summary>
    /// What a variance is multiplied by for having been estimated from these stops: (t ÷ z)² to first order, on the quarter as
    /// many degrees of freedom that skewed hours give.
    /// </summary>
    public double Widening => 1 + (2.42 / ((Measured / 4.0) + 5));

    /// <summary>A quantile of the gamma law of scale 1; for large shapes by Wilson and Hilferty's cube, good there to 1e-5.</summary>
    public static double GammaQuantile(double shape, double probability) => shape < 200
        ? new GammaLaw(shape, 1).Quantile(probability)
        : shape * Math.Pow(1 - (1 / (9 * shape)) + (MathNet.Numerics.Distributions.Normal.InvCDF(0, 1, probability) / (3 * Math.Sqrt(shape))), 3);

    public void Add(Stop stop, Window window)
    {
        if (stop.IsInsideAnother)
        {
            return;
        }

        var (began, hours) = (window.Holds(stop.Day), Stretch.Hours(stop.TicksIn(window)));
        Count += began ? 1 : 0;
        Measured += stop.HasLength && (began || hours > 0) ? 1 : 0;
        Hours += hours;
        SquaredHours += hours * hours;
    }

    /// <summary>
    /// The mean length, with the chi-square interval for exponential hours, widened or narrowed to the scatter seen.
    /// Five imagined exponential stops keep a few equal lengths from passing for certainty.
    /// </summary>
    public Estimate MeanHours()
    {
        if (Hours == 0)
        {
            return Measured == 0 ? Estimate.Unknown : new Estimate(0, null, null);
        }

        var mean = Hours / Measured;
        var shape = Measured / (((Scatter / (mean * mean)) + 5) / (Measured - 1 + 5)) / Widening;
        return Estimate.Of(mean, mean * shape / GammaQuantile(shape, 0.975), mean * shape / GammaQuantile(shape, 0.025));
    }
}
