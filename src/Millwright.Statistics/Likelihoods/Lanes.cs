using System.Numerics;
using System.Runtime.CompilerServices;

namespace Millwright.Statistics;

/// <summary>Reads a span a vector at a time.</summary>
internal static class Lanes
{
    /// <summary>The vector that starts at an index, and a mask of its lanes that lie inside the span. The other lanes hold 0.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector<double> At(ReadOnlySpan<double> values, int index, out Vector<double> inside)
    {
        inside = Vector.LessThan<double>(Vector<double>.Indices, new Vector<double>(values.Length - index));
        return index + Vector<double>.Count <= values.Length ? new Vector<double>(values[index..]) : Padded(values[index..]);
    }

    private static Vector<double> Padded(ReadOnlySpan<double> rest)
    {
        Span<double> lanes = stackalloc double[Vector<double>.Count];
        rest.CopyTo(lanes);
        return new Vector<double>(lanes);
    }
}
