namespace Millwright.Analysis;

internal static class SignificantDigits
{
    /// <summary>Rounds by way of the decimal text, so that the result is the number that a reader would write.</summary>
    public static double Round(double value, int digits) => double.Parse(value.ToString($"E{digits - 1}"));
}
