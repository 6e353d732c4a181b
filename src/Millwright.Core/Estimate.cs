namespace Millwright.Core;

/// <summary>A figure with its 95% interval. A part that is unknown or infinite is null, never NaN.</summary>
public readonly record struct Estimate(double? Value, double? Low, double? High)
{
    /// <summary>A figure that the data cannot tell.</summary>
    public static Estimate Unknown => default;

    /// <summary>A figure with no doubt about it.</summary>
    public static Estimate Exact(double value) => Of(value, value, value);

    /// <summary>Makes an estimate, with null for each part that is not finite.</summary>
    public static Estimate Of(double value, double low, double high) => new(Finite(value), Finite(low), Finite(high));

    /// <summary>The estimate in another unit; <paramref name="factor"/> is positive.</summary>
    public Estimate Times(double factor) => new(Value * factor, Low * factor, High * factor);

    /// <summary>The reciprocal of a figure that is not negative, as an MTBF is of a rate.</summary>
    public Estimate Inverse() => new(Finite(1 / Value), Finite(1 / High), Finite(1 / Low));

    private static double? Finite(double? value) => value is { } known && double.IsFinite(known) ? known : null;
}
