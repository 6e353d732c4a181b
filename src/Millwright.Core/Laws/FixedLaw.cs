namespace Millwright.Core;

/// <summary>Hours that never vary.</summary>
public sealed record FixedLaw(double Hours) : Law
{
    /// <summary>The hours.</summary>
    public double Hours { get; } = Positive(Hours, nameof(Hours));

    /// <inheritdoc/>
    public override string Name => "fixed";

    /// <inheritdoc/>
    public override IReadOnlyList<(string Name, double Value)> Parameters => [("hours", Hours)];

    /// <inheritdoc/>
    public override double Mean => Hours;

    /// <inheritdoc/>
    public override double Survival(double hours) => hours < Hours ? 1 : 0;

    /// <inheritdoc/>
    public override double Cdf(double hours) => 1 - Survival(hours);

    /// <inheritdoc/>
    public override double LogDensity(double hours) => hours == Hours ? double.PositiveInfinity : double.NegativeInfinity;

    /// <inheritdoc/>
    public override double Quantile(double probability) => Hours;

    /// <inheritdoc/>
    public override Law Stretched(double factor) => new FixedLaw(Hours * factor);
}
