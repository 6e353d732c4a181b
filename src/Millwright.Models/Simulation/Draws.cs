using System.Runtime.CompilerServices;
using Millwright.Core;

namespace Millwright.Models;

/// <summary>
/// One clock's own stream of random hours (SplitMix64). The stream depends on the clock's name, and on no other clock, so that
/// two models with one seed share the random numbers of the clocks that they share.
/// </summary>
internal sealed class Draws
{
    private const ulong Golden = 0x9E3779B97F4A7C15;

    private readonly Kind kind;
    private readonly double scale;
    private readonly double shape;
    private ulong state;
    private double spareNormal = double.NaN;

    public Draws(Law law, ulong key)
    {
        state = key;
        (kind, scale, shape) = law switch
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
    public bool IsMemoryless => kind == Kind.Exponential;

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
    public double Next() => kind == Kind.Exponential ? -scale * Math.Log(Uniform()) : scale * Standard();

    /// <summary>Strictly between 0 and 1.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Uniform() => ((long)(Mix(state += Golden) >> 12) + 0.5) * (1.0 / (1L << 52));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong Mix(ulong z)
    {
        z = (z ^ (z >> 30)) * 0xBF58476D1CE4E5B9;
        z = (z ^ (z >> 27)) * 0x94D049BB133111EB;
        return z ^ (z >> 31);
    }

    private double Standard() => kind switch
    {
        Kind.Weibull => Math.Pow(-Math.Log(Uniform()), shape),
        Kind.Lognormal => Math.Exp(shape * Normal()),
        Kind.Gamma => shape < 1 ? Gamma(shape + 1) * Math.Pow(Uniform(), 1 / shape) : Gamma(shape),
        Kind.Loglogistic => Math.Pow((1 / Uniform()) - 1, shape),
        Kind.Uniform => shape + ((1 - shape) * Uniform()),
        _ => 1,
    };

    /// <summary>Marsaglia's polar method, which gives two at a time.</summary>
    private double Normal()
    {
        if (!double.IsNaN(spareNormal))
        {
            (var spare, spareNormal) = (spareNormal, double.NaN);
            return spare;
        }

        double x, y, square;
        do
        {
            (x, y) = ((2 * Uniform()) - 1, (2 * Uniform()) - 1);
            square = (x * x) + (y * y);
        }
        while (square >= 1);
        var factor = Math.Sqrt(-2 * Math.Log(square) / square);
        spareNormal = y * factor;
        return x * factor;
    }

    /// <summary>Marsaglia and Tsang's method, for a shape of at least 1. It accepts 19 tries in 20 or more.</summary>
    private double Gamma(double atLeastOne)
    {
        var d = atLeastOne - (1.0 / 3);
        var c = 1 / Math.Sqrt(9 * d);
        while (true)
        {
            var x = Normal();
            var v = 1 + (c * x);
            v *= v * v;
            var u = Uniform();
            if (v > 0 && (u < 1 - (0.0331 * x * x * x * x) || Math.Log(u) < (x * x / 2) + (d * (1 - v + Math.Log(v)))))
            {
                return d * v;
            }
        }
    }
}
