using Millwright.Core;

namespace Millwright.Reports.Pdf;

/// <summary>Where a logged figure lies against the interval that a model gave for it.</summary>
internal static class RangeCell
{
    public static Cell Of(Estimate modelled, double? logged) =>
        logged is null || modelled is not { Low: { } low, High: { } high } || low == high ? ""
        : logged > high ? new Cell("above range") { Strong = true }
        : logged < low ? new Cell("below range") { Strong = true }
        : new Cell("in range") { Muted = true };
}
