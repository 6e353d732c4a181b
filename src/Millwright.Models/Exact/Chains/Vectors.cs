using System.Numerics;
using System.Numerics.Tensors;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Millwright.Models;

/// <summary>Arithmetic on spans. It is <see cref="TensorPrimitives"/>' own, except where a method says why not.</summary>
internal static class Vectors
{
    // So few values are summed one by one, with no rounding to speak of.
    private const int LongestPlainSum = 64;

    public static void Scale(Span<double> values, double factor) => TensorPrimitives.Multiply(values, factor, values);

    public static double Dot(ReadOnlySpan<double> a, ReadOnlySpan<double> b) => TensorPrimitives.Dot(a, b);

    /// <summary>
    /// The inner loop of elimination. TensorPrimitives.MultiplyAdd gives the same bits, but in place it takes 1.6 times as long
    /// on 5 values, and twice as long on 100,000.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void AddScaled(Span<double> target, double factor, ReadOnlySpan<double> source)
    {
        var wideTarget = MemoryMarshal.Cast<double, Vector<double>>(target);
        var wideSource = MemoryMarshal.Cast<double, Vector<double>>(source);
        for (var i = 0; i < wideTarget.Length; i++)
        {
            wideTarget[i] += factor * wideSource[i];
        }

        for (var i = wideTarget.Length * Vector<double>.Count; i < target.Length; i++)
        {
            target[i] += factor * source[i];
        }
    }

    /// <summary>
    /// Summed by halves, so that rounding does not grow with the length and is the same on any processor. The last digits of
    /// TensorPrimitives.Sum depend on the width of the registers.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static double Sum(ReadOnlySpan<double> values)
    {
        if (values.Length > LongestPlainSum)
        {
            var half = values.Length / 2;
            return Sum(values[..half]) + Sum(values[half..]);
        }

        var sum = 0.0;
        foreach (var value in values)
        {
            sum += value;
        }

        return sum;
    }
}
