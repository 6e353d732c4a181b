namespace Millwright.Core;

/// <summary>Hours that end at a constant rate, whatever the age.</summary>
public sealed record ExponentialLaw(double Rate) : Law
{
    /// <summary>Events an hour.</summary>
    public double Rate { get; } = Positive(Rate, nameof(Rate));

    /// <inheritdoc/>
    public override string Name => "exponential";

    /// <inheritdoc/>
    public override IReadOnlyList<(string Name, double Value)> Parameters => [("rate", Rate)];

    /// <inheritdoc/>
    public override double Mean => 1 / Rate;

    /// <inheritdoc/>
    public override double Survival(double hours) => hours <= 0 ? 1 : Math.Exp(-Rate * hours);

    /// <inheritdoc/>
    public override double Cdf(double hours) => hours <= 0 ? 0 : OneMinusExp(Rate * hours);

    /// <inheritdoc/>
    public override double LogDensity(double hours) => hours < 0 ? double.NegativeInfinity : Math.Log(Rate) - (Rate * hours);

    /// <inheritdoc/>
    public override double Quantile(double probability) => CumulativeHazardAt(probability) / Rate;

    /// <inheritdoc/>
    public override Law Stretched(double factor) => new ExponentialLaw(Rate / factor);
}
