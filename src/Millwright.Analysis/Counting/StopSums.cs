using MathNet.Numerics.Distributions;
using Millwright.Core;

namespace Millwright.Analysis;

/// <summary>The number and the hours of some stops.</summary>
internal sealed class StopSums
{
    /// <summary>So many imagined exponential stops keep a few equal lengths from passing for certainty.</summary>
    private const int PriorStops = 5;

    /// <summary>From this shape, Wilson and Hilferty's cube gives a gamma quantile to 1e-5.</summary>
    private const double LargeShape = 200;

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
    /// many degrees of freedom that skewed hours give. The 2.42 is (z² + 1) ÷ 2 for z = 1.96.
    /// </summary>
    public double Widening => 1 + (2.42 / ((Measured / 4.0) + PriorStops));

    /// <summary>A quantile of the gamma law of scale 1.</summary>
    public static double GammaQuantile(double shape, double probability)
    {
        if (shape < LargeShape)
        {
            return new GammaLaw(shape, 1).Quantile(probability);
        }

        var z = Normal.InvCDF(0, 1, probability);
        return shape * Math.Pow(1 - (1 / (9 * shape)) + (z / (3 * Math.Sqrt(shape))), 3);
    }

    public void Add(Stop stop, Window window)
    {
        if (stop.IsInsideAnother)
        {
            return;
        }

        var began = window.Holds(stop.Day);
        var hours = Stretch.Hours(stop.TicksIn(window));
        Count += began ? 1 : 0;
        Measured += stop.HasLength && (began || hours > 0) ? 1 : 0;
        Hours += hours;
        SquaredHours += hours * hours;
    }

    /// <summary>The mean length, with the chi-square interval for exponential hours, widened or narrowed to the scatter seen.</summary>
    public Estimate MeanHours()
    {
        if (Hours == 0)
        {
            return Measured == 0 ? Estimate.Unknown : new Estimate(0, null, null);
        }

        var mean = Hours / Measured;
        var squaredVariation = ((Scatter / (mean * mean)) + PriorStops) / (Measured - 1 + PriorStops);
        var shape = Measured / squaredVariation / Widening;
        return Estimate.Of(mean, mean * shape / GammaQuantile(shape, 0.975), mean * shape / GammaQuantile(shape, 0.025));
    }
}
