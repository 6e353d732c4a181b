using Millwright.Core;

namespace Millwright.Cli;

/// <summary>Writes the figures of the model commands to a fitting number of digits.</summary>
internal static class FigureText
{
    private const string Unknown = "–";

    // Beyond these a double shows its rounding.
    private const int MostDigits = 13;
    private const int MostPlaces = 12;

    // Above this share, the shortfall from 1 is what the reader wants to see.
    private const double NearlyOne = 0.999;
    private const int DigitsOfShortfall = 3;

    private const int DigitsInInterval = 4;

    /// <summary>Six digits; more for a share so near 1 that six would hide its shortfall.</summary>
    public static string Of(double value, int digits = 6)
    {
        var size = Math.Abs(value);
        if (size == 0)
        {
            return "0";
        }

        if (size is > NearlyOne and < 1)
        {
            var nines = (int)-Math.Log10(1 - size);
            return value.ToString($"G{Math.Clamp(nines + DigitsOfShortfall, digits, MostDigits)}");
        }

        if (NeedsExponent(size))
        {
            return value.ToString("0." + new string('#', digits - 1) + "e0");
        }

        var places = Math.Max(0, digits - 1 - PowerOfTen(size));
        return value.ToString("0." + new string('#', places));
    }

    /// <summary>An exact figure as it is; a simulated one to the digits that its interval bears out, and then that interval.</summary>
    public static string Of(Estimate estimate)
    {
        if (estimate.Low == estimate.High && estimate.Low == estimate.Value)
        {
            return estimate.Value is { } exact ? Of(exact) : Unknown;
        }

        // Enough places to show two digits of the interval's width.
        var width = estimate.High - estimate.Low;
        int? places = width > 0 ? Math.Clamp(1 - PowerOfTen(width.Value), 0, MostPlaces) : null;
        return $"{Part(estimate.Value, places)} ({Part(estimate.Low, places)} to {Part(estimate.High, places)})";
    }

    private static string Part(double? part, int? places)
    {
        if (part is not { } value)
        {
            return Unknown;
        }

        return places is null || NeedsExponent(Math.Abs(value)) ? Of(value, DigitsInInterval) : value.ToString($"F{places}");
    }

    private static bool NeedsExponent(double size) => size is not (0 or (>= 1e-5 and < 1e9));

    private static int PowerOfTen(double size) => (int)Math.Floor(Math.Log10(size));
}
