using MathNet.Numerics;

namespace Millwright.Core;

/// <summary>Hours whose logarithm is normal.</summary>
public sealed record LognormalLaw(double Mu, double Sigma) : Law
{
    /// <summary>The mean of the logarithm of hours.</summary>
    public double Mu { get; } = double.IsFinite(Mu) ? Mu : throw new ArgumentOutOfRangeException(nameof(Mu), Mu, "Mu must be finite.");

    /// <summary>Its standard deviation.</summary>
    public double Sigma { get; } = Positive(Sigma, nameof(Sigma));

    /// <inheritdoc/>
    public override string Name => "lognormal";

    /// <inheritdoc/>
    public override IReadOnlyList<(string Name, double Value)> Parameters => [("mu", Mu), ("sigma", Sigma)];

    /// <inheritdoc/>
    public override double Mean => Math.Exp(Mu + (Sigma * Sigma / 2));

    /// <inheritdoc/>
    public override double Survival(double hours) => hours <= 0 ? 1 : SpecialFunctions.Erfc(Score(hours) / Constants.Sqrt2) / 2;

    /// <inheritdoc/>
    public override double Cdf(double hours) => hours <= 0 ? 0 : SpecialFunctions.Erfc(-Score(hours) / Constants.Sqrt2) / 2;

    /// <inheritdoc/>
    public override double LogDensity(double hours) => hours <= 0
        ? double.NegativeInfinity
        : (-Math.Pow(Score(hours), 2) / 2) - Math.Log(hours * Sigma) - Constants.LogSqrt2Pi;

    /// <inheritdoc/>
    public override double Quantile(double probability) =>
        Math.Exp(Mu - (Sigma * Constants.Sqrt2 * SpecialFunctions.ErfcInv(2 * probability)));

    /// <inheritdoc/>
    public override Law Stretched(double factor) => new LognormalLaw(Mu + Math.Log(factor), Sigma);

    private double Score(double hours) => (Math.Log(hours) - Mu) / Sigma;
}
