using MathNet.Numerics;

namespace Millwright.Core;

/// <summary>The Weibull law: survival is exp(−(hours ÷ scale)^shape).</summary>
public sealed record WeibullLaw(double Shape, double Scale) : Law
{
    /// <summary>Above 1 the hazard rises with age; below 1 it falls.</summary>
    public double Shape { get; } = Positive(Shape, nameof(Shape));

    /// <summary>The hours by which 63.2% have ended.</summary>
    public double Scale { get; } = Positive(Scale, nameof(Scale));

    /// <inheritdoc/>
    public override string Name => "weibull";

    /// <inheritdoc/>
    public override IReadOnlyList<(string Name, double Value)> Parameters => [("shape", Shape), ("scale", Scale)];

    /// <inheritdoc/>
    public override double Mean => Scale * Math.Exp(SpecialFunctions.GammaLn(1 + (1 / Shape)));

    /// <inheritdoc/>
    public override double Survival(double hours) => hours <= 0 ? 1 : Math.Exp(-Math.Pow(hours / Scale, Shape));

    /// <inheritdoc/>
    public override double Cdf(double hours) => hours <= 0 ? 0 : OneMinusExp(Math.Pow(hours / Scale, Shape));

    /// <inheritdoc/>
    public override double LogDensity(double hours) => hours is <= 0 or double.PositiveInfinity
        ? double.NegativeInfinity
        : Math.Log(Shape / hours) + (Shape * Math.Log(hours / Scale)) - Math.Pow(hours / Scale, Shape);

    /// <inheritdoc/>
    public override double Quantile(double probability) => Scale * Math.Pow(CumulativeHazardAt(probability), 1 / Shape);

    /// <inheritdoc/>
    public override Law Stretched(double factor) => new WeibullLaw(Shape, Scale * factor);
}
