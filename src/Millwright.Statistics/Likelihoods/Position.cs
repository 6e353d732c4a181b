using Millwright.Core;

namespace Millwright.Statistics;

/// <summary>A law's place in its family, with the doubt about it.</summary>
/// <param name="Location">The logarithm of the scale; for the gamma, of the mean; for the lognormal, mu.</param>
/// <param name="LogShape">The logarithm of the shape; for the lognormal, of 1 ÷ sigma.</param>
/// <param name="LocationVariance">The variance of the first.</param>
/// <param name="Covariance">The covariance of the two.</param>
/// <param name="ShapeVariance">The variance of the second; 0 where the shape was held.</param>
internal readonly record struct Position(double Location, double LogShape, double LocationVariance, double Covariance, double ShapeVariance)
{
    private const double MostLocation = 600;
    private const double MostLogShape = 40;

    /// <summary>Whether the law's parameters are well inside what a double holds.</summary>
    public bool IsSound =>
        Math.Abs(Location) < MostLocation && Math.Abs(LogShape) < MostLogShape && double.IsFinite(LocationVariance + ShapeVariance);

    /// <summary>The law here, or a little way off.</summary>
    public Law LawOf(LawFamily family, double byLocation = 0, double byLogShape = 0)
    {
        var (location, shape) = (Location + byLocation, Math.Exp(LogShape + byLogShape));
        return family switch
        {
            LawFamily.Exponential => new ExponentialLaw(Math.Exp(-location)),
            LawFamily.Weibull => new WeibullLaw(shape, Math.Exp(location)),
            LawFamily.Lognormal => new LognormalLaw(location, 1 / shape),
            LawFamily.Gamma => new GammaLaw(shape, Math.Exp(location) / shape),
            _ => new LoglogisticLaw(shape, Math.Exp(location)),
        };
    }

    /// <summary>The standard error of a figure that has these slopes in the location and the log shape.</summary>
    public double ErrorOf(double byLocation, double byLogShape)
    {
        var variance = (byLocation * byLocation * LocationVariance)
            + (2 * byLocation * byLogShape * Covariance)
            + (byLogShape * byLogShape * ShapeVariance);
        return Math.Sqrt(Math.Max(0, variance));
    }
}
