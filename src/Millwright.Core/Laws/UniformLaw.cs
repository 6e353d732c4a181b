namespace Millwright.Core;

/// <summary>Hours that are equally likely anywhere between two bounds.</summary>
public sealed record UniformLaw(double Min, double Max) : Law
{
    /// <summary>The least hours.</summary>
    public double Min { get; } = Min >= 0 && Min < Max
        ? Min
        : throw new ArgumentOutOfRangeException(nameof(Min), Min, "Min must be at least 0 and below max.");

    /// <summary>The most hours.</summary>
    public double Max { get; } = Positive(Max, nameof(Max));

    /// <inheritdoc/>
    public override string Name => "uniform";

    /// <inheritdoc/>
    public override IReadOnlyList<(string Name, double Value)> Parameters => [("min", Min), ("max", Max)];

    /// <inheritdoc/>
    public override double Mean => (Min + Max) / 2;

    /// <inheritdoc/>
    public override double Survival(double hours) => Math.Clamp((Max - hours) / (Max - Min), 0, 1);

    /// <inheritdoc/>
    public override double Cdf(double hours) => Math.Clamp((hours - Min) / (Max - Min), 0, 1);

    /// <inheritdoc/>
    public override double LogDensity(double hours) => hours < Min || hours > Max ? double.NegativeInfinity : -Math.Log(Max - Min);

    /// <inheritdoc/>
    public override double Quantile(double probability) => Min + (probability * (Max - Min));

    /// <inheritdoc/>
    public override Law Stretched(double factor) => new UniformLaw(Min * factor, Max * factor);
}
