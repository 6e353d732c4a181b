using MathNet.Numerics;
using MathNet.Numerics.RootFinding;

namespace Millwright.Core;

/// <summary>The gamma law, whose mean is shape × scale.</summary>
public sealed record GammaLaw(double Shape, double Scale) : Law
{
    // Math.NET gives 0 for a smaller argument, which is far from true when the shape is small.
    private const double TinyArgument = 1e-14;

    // Widens the bracket round a quantile's logarithm, so that rounding cannot leave the root outside.
    private const double BracketMargin = 0.01;

    // Below this logarithm the series' first term is the whole answer, and a search would underflow.
    private const double LeastLogSearched = -600;

    private const double RootAccuracy = 1e-11;
    private const int MostRootSteps = 300;

    /// <summary>Above 1 the hazard rises with age; below 1 it falls.</summary>
    public double Shape { get; } = Positive(Shape, nameof(Shape));

    /// <summary>In hours.</summary>
    public double Scale { get; } = Positive(Scale, nameof(Scale));

    /// <inheritdoc/>
    public override string Name => "gamma";

    /// <inheritdoc/>
    public override IReadOnlyList<(string Name, double Value)> Parameters => [("shape", Shape), ("scale", Scale)];

    /// <inheritdoc/>
    public override double Mean => Shape * Scale;

    /// <inheritdoc/>
    public override double Survival(double hours) =>
        hours / Scale < TinyArgument || double.IsInfinity(hours)
            ? 1 - Cdf(hours)
            : SpecialFunctions.GammaUpperRegularized(Shape, hours / Scale);

    /// <inheritdoc/>
    public override double Cdf(double hours) => (hours / Scale) switch
    {
        <= 0 => 0,

        // The first term of the series.
        < TinyArgument and var x => Math.Exp((Shape * Math.Log(x)) - SpecialFunctions.GammaLn(Shape + 1)),
        double.PositiveInfinity => 1,
        var x => SpecialFunctions.GammaLowerRegularized(Shape, x),
    };

    /// <inheritdoc/>
    public override double LogDensity(double hours) => hours is <= 0 or double.PositiveInfinity
        ? double.NegativeInfinity
        : (Shape * Math.Log(hours / Scale)) - (hours / Scale) - SpecialFunctions.GammaLn(Shape) - Math.Log(hours);

    /// <inheritdoc/>
    public override double Quantile(double probability)
    {
        if (probability is <= 0 or >= 1)
        {
            return probability <= 0 ? 0 : double.PositiveInfinity;
        }

        // Math.NET's own inverse fails for small shapes, so the root is found on the logarithm of hours.
        // The series' first term is never above the root, and the Chernoff bound never below it.
        var low = ((Math.Log(probability) + SpecialFunctions.GammaLn(Shape + 1)) / Shape) - BracketMargin;
        var high = Math.Log(2 * ((Shape * Constants.Ln2) + CumulativeHazardAt(probability))) + BracketMargin;
        if (low < LeastLogSearched)
        {
            return Scale * Math.Exp(low + BracketMargin);
        }

        double Excess(double x) => probability < 0.5
            ? Cdf(Scale * Math.Exp(x)) - probability
            : 1 - probability - Survival(Scale * Math.Exp(x));
        var smallerTail = Math.Min(probability, 1 - probability);
        return Scale * Math.Exp(Brent.FindRoot(x => Excess(x) / smallerTail, low, high, RootAccuracy, MostRootSteps));
    }

    /// <inheritdoc/>
    public override Law Stretched(double factor) => new GammaLaw(Shape, Scale * factor);
}
