using System.Diagnostics;
using Millwright.Analysis;

namespace Millwright.Reports;

/// <summary>What a diagram or the What if sheet leaves out, as sentences.</summary>
public static class SimplificationWords
{
    extension(Simplification note)
    {
        public string Text => note switch
        {
            Simplification.BuffersLeftOut => "Buffers are left out.",
            Simplification.StationByStation(var states) => $"The whole plant has more than {states} states, "
                + "so this covers a station at a time, each as if it were the whole plant and had the crews to itself.",
            Simplification.StationsLeftOut(var names, var stations, var states) =>
                $"{Prose.ShortList(names)} cannot be shown: the sheet holds up to {stations} stations of up to {states} states each.",
            Simplification.WaitingPmSkipped =>
                "To keep the states few, a PM that falls due while the crews are busy is skipped here, and does not wait.",
            Simplification.FailuresPooled pooled => Pooling(pooled),
            _ => throw new UnreachableException($"{note} has no text."),
        };
    }

    private static string Pooling(Simplification.FailuresPooled pooled)
    {
        var opening = pooled.IsFurther ? "Likewise" : "To keep the states few";
        return pooled.IntoOne
            ? $"{opening}, each station's failures are pooled into one kind."
            : $"{opening}, the failures that lose least are pooled as \"other\".";
    }
}
