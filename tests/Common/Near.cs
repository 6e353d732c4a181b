namespace Millwright.Testing;

internal static class Near
{
    /// <summary>Fails unless <paramref name="actual"/> is known and within a relative tolerance of the expected value.</summary>
    public static void Equal(double expected, double? actual, double relative, string what = "The value") =>
        Assert.True(
            actual is { } value && Math.Abs(value - expected) <= relative * Math.Abs(expected),
            $"{what} is {actual?.ToString("R") ?? "unknown"}, not {expected:R} to a relative {relative:G2}.");
}
