using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using Millwright.Core;

namespace Millwright.Models;

/// <summary>
/// One clock's own stream of random hours (SplitMix64). The stream depends on the clock's name, and on no other clock, so that
/// two models with one seed share the random numbers of the clocks that they share.
/// </summary>
internal sealed class RandomStream
{
    private const ulong Golden = 0x9E3779B97F4A7C15;

    /// <summary>Hours are drawn ahead, since logarithms and exponentials come three times as fast in vectors.</summary>
    private const int AtATime = 16;

    private readonly Kind _kind;
    private readonly double _scale;
    private readonly double _shape;
    private ulong _state;
    private DrawnAhead _ready;
    private int _left;

    public RandomStream(Law law, ulong key)
    {
        _state = key;
        (_kind, _scale, _shape) = law switch
        {
            _ when Memoryless.RateOf(law) is { } rate => (Kind.Exponential, 1 / rate, 0),
            WeibullLaw weibull => (Kind.Weibull, weibull.Scale, 1 / weibull.Shape),
            GammaLaw gamma => (Kind.Gamma, gamma.Scale, gamma.Shape),
            LognormalLaw lognormal => (Kind.Lognormal, Math.Exp(lognormal.Mu), lognormal.Sigma),
            LoglogisticLaw loglogistic => (Kind.Loglogistic, loglogistic.Scale, 1 / loglogistic.Shape),
            UniformLaw uniform => (Kind.Uniform, uniform.Max, uniform.Min / uniform.Max),
            _ => (Kind.Fixed, law.Mean, 0.0),
        };
    }

    private enum Kind
    {
        Exponential,
        Fixed,
        Weibull,
        Lognormal,
        Gamma,
        Loglogistic,
        Uniform,
    }

    /// <summary>Whether a clock that is part spent is as good as new.</summary>
    public bool IsMemoryless => _kind == Kind.Exponential;

    /// <summary>A key derived from another and a number.</summary>
    public static ulong Key(ulong parent, long part) => Mix(Mix(parent + Golden) + (ulong)part);

    /// <summary>A key derived from another and a name; the same in every process, as a string's hash code is not.</summary>
    public static ulong Key(ulong parent, string name)
    {
        foreach (var letter in name)
        {
            parent = Mix(parent + Golden + letter);
        }

        return Key(parent, name.Length);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Next()
    {
        if (_left == 0)
        {
            Refill();
        }

        return _ready[--_left];
    }

    /// <summary>Strictly between 0 and 1.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Uniform()
    {
        // The top 52 bits, and half a step more to keep clear of 0.
        _state += Golden;
        var bits = (long)(Mix(_state) >> 12);
        return (bits + 0.5) * (1.0 / (1L << 52));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong Mix(ulong z)
    {
        z = (z ^ (z >> 30)) * 0xBF58476D1CE4E5B9;
        z = (z ^ (z >> 27)) * 0x94D049BB133111EB;
        return z ^ (z >> 31);
    }

    /// <summary>Four standard normal numbers, by Box and Muller's method.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Vector256<double> Normals() => Vector256.Sqrt(-2 * Vector256.Log(Uniforms())) * Vector256.Cos(Math.PI * Uniforms());

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Vector256<double> Uniforms() => Vector256.Create(Uniform(), Uniform(), Uniform(), Uniform());

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Refill()
    {
        foreach (ref var four in MemoryMarshal.Cast<double, Vector256<double>>((Span<double>)_ready))
        {
            four = _scale * _kind switch
            {
                Kind.Exponential => -Vector256.Log(Uniforms()),
                Kind.Weibull => Vector256.Exp(_shape * Vector256.Log(-Vector256.Log(Uniforms()))),
                Kind.Lognormal => Vector256.Exp(_shape * Normals()),
                Kind.Gamma when _shape < 1 => Gammas(_shape + 1) * Vector256.Exp(Vector256.Log(Uniforms()) / _shape),
                Kind.Gamma => Gammas(_shape),
                Kind.Loglogistic => Vector256.Exp(_shape * Vector256.Log((Vector256<double>.One / Uniforms()) - Vector256<double>.One)),
                Kind.Uniform => Vector256.Create(_shape) + ((1 - _shape) * Uniforms()),
                _ => Vector256<double>.One,
            };
        }

        _left = AtATime;
    }

    /// <summary>Marsaglia and Tsang's method, for a shape of at least 1. It accepts 19 tries in 20 or more.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private Vector256<double> Gammas(double atLeastOne)
    {
        var d = atLeastOne - (1.0 / 3);
        var one = Vector256<double>.One;
        var result = Vector256<double>.Zero;
        var wanted = Vector256<double>.AllBitsSet;
        while (Vector256.ExtractMostSignificantBits(wanted) != 0)
        {
            var x = Normals();
            var root = one + (x / Math.Sqrt(9 * d));
            var v = Vector256.Max(root * root * root, Vector256.Create(1e-300));
            var bound = (x * x / 2) + (d * (one - v + Vector256.Log(v)));
            var accepted = wanted & Vector256.LessThan(Vector256.Log(Uniforms()), bound);
            result = Vector256.ConditionalSelect(accepted, d * v, result);
            wanted &= ~accepted;
        }

        return result;
    }

    [InlineArray(AtATime)]
    private struct DrawnAhead
    {
        private double _first;
    }
}
