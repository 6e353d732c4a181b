using System.Globalization;

namespace Millwright.Core;

/// <summary>A distribution of hours: of a life, a repair or an interval.</summary>
public abstract record Law
{
    private protected Law()
    {
    }

    /// <summary>The law's key in model files and in JSON, such as <c>weibull</c>.</summary>
    public abstract string Name { get; }

    /// <summary>The parameters, by their keys in model files.</summary>
    public abstract IReadOnlyList<(string Name, double Value)> Parameters { get; }

    /// <summary>The mean hours; infinite for some heavy tails.</summary>
    public abstract double Mean { get; }

    /// <summary>The chance of lasting longer than <paramref name="hours"/>, accurate far into the tail.</summary>
    public abstract double Survival(double hours);

    /// <summary>The chance of ending by <paramref name="hours"/>, accurate near 0.</summary>
    public abstract double Cdf(double hours);

    /// <summary>The logarithm of the density.</summary>
    public abstract double LogDensity(double hours);

    /// <summary>The hours by which the share <paramref name="probability"/> has ended.</summary>
    public abstract double Quantile(double probability);

    /// <summary>The law of <paramref name="factor"/> times these hours.</summary>
    public abstract Law Stretched(double factor);

    /// <summary>The law's name and parameters, to four digits.</summary>
    public sealed override string ToString() =>
        $"{Name} ({string.Join(", ", Parameters.Select(Written))})";

    private protected static double Positive(double value, string name) =>
        value > 0 && double.IsFinite(value)
            ? value
            : throw new ArgumentOutOfRangeException(name, value, "A law's parameter must be finite and above 0.");

    /// <summary>1 − exp(−x), without the loss of digits near 0 (Kahan's rearrangement).</summary>
    private protected static double OneMinusExp(double x)
    {
        var u = Math.Exp(-x);
        if (x > 0.5)
        {
            // This far from 0 the subtraction loses nothing.
            return 1 - u;
        }

        return u == 1 ? x : (u - 1) * x / Math.Log(u);
    }

    /// <summary>−ln(1 − p), without the loss of digits near 0.</summary>
    private protected static double CumulativeHazardAt(double probability)
    {
        var u = 1 - probability;
        return u == 1 ? probability : Math.Log(u) * probability / (u - 1);
    }

    private static string Written((string Name, double Value) parameter) =>
        string.Create(CultureInfo.InvariantCulture, $"{parameter.Name} {parameter.Value:G4}");
}
