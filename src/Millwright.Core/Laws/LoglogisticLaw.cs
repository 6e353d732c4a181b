namespace Millwright.Core;

/// <summary>The log-logistic law: survival is 1 ÷ (1 + (hours ÷ scale)^shape).</summary>
public sealed record LoglogisticLaw(double Shape, double Scale) : Law
{
    /// <summary>At 1 or less the mean is infinite.</summary>
    public double Shape { get; } = Positive(Shape, nameof(Shape));

    /// <summary>The median hours.</summary>
    public double Scale { get; } = Positive(Scale, nameof(Scale));

    /// <inheritdoc/>
    public override string Name => "loglogistic";

    /// <inheritdoc/>
    public override IReadOnlyList<(string Name, double Value)> Parameters => [("shape", Shape), ("scale", Scale)];

    /// <inheritdoc/>
    public override double Mean => Shape > 1 ? Scale * Math.PI / Shape / Math.Sin(Math.PI / Shape) : double.PositiveInfinity;

    /// <inheritdoc/>
    public override double Survival(double hours) => hours <= 0 ? 1 : 1 / (1 + Math.Pow(hours / Scale, Shape));

    /// <inheritdoc/>
    public override double Cdf(double hours) => hours <= 0 ? 0 : 1 / (1 + Math.Pow(hours / Scale, -Shape));

    /// <inheritdoc/>
    public override double LogDensity(double hours)
    {
        var distance = Math.Abs(Shape * Math.Log(hours / Scale));
        return hours <= 0 ? double.NegativeInfinity : Math.Log(Shape / hours) - distance - (2 * Math.Log(1 + Math.Exp(-distance)));
    }

    /// <inheritdoc/>
    public override double Quantile(double probability) => Scale * Math.Pow(probability / (1 - probability), 1 / Shape);

    /// <inheritdoc/>
    public override Law Stretched(double factor) => new LoglogisticLaw(Shape, Scale * factor);
}
