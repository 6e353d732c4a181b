using Millwright.Core;

namespace Millwright.Reports.Pdf;

/// <summary>Where a logged figure lies against the interval that a model gave for it.</summary>
internal static class RangeCell
{
    public static TableCell Of(Estimate modelled, double? logged)
    {
        if (logged is null || modelled is not { Low: { } low, High: { } high } || low == high)
        {
            return "";
        }

        if (logged > high)
        {
            return new("above range") { Strong = true };
        }

        return logged < low ? new("below range") { Strong = true } : new("in range") { Muted = true };
    }
}
