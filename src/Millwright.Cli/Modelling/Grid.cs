using Millwright.Core;

namespace Millwright.Cli;

/// <summary>Prints the tables of the model commands.</summary>
internal static class Grid
{
    /// <summary>Rows in columns two spaces apart.</summary>
    public static void Print(TextWriter output, IEnumerable<IReadOnlyList<string>> rows)
    {
        var all = rows.ToList();
        var widths = Enumerable.Range(0, all.Max(row => row.Count)).Select(i => all.Max(row => i < row.Count - 1 ? row[i].Length : 0)).ToList();
        foreach (var row in all)
        {
            output.WriteLine(string.Join("  ", row.Select((cell, i) => cell.PadRight(widths[i]))).TrimEnd());
        }
    }

    /// <summary>Six digits; more for a share so near 1 that six would hide its shortfall.</summary>
    public static string Figure(double value, int digits = 6)
    {
        var size = Math.Abs(value);
        return size is > 0.999 and < 1 ? value.ToString($"G{Math.Clamp(3 + (int)-Math.Log10(1 - size), digits, 13)}")
            : size == 0 ? "0"
            : size is >= 1e-5 and < 1e9 ? value.ToString("0." + new string('#', Math.Max(0, digits - 1 - (int)Math.Floor(Math.Log10(size)))))
            : value.ToString("0." + new string('#', digits - 1) + "e0");
    }

    /// <summary>An exact figure as it is; a simulated one to the digits that its interval bears out, and then that interval.</summary>
    public static string Figure(Estimate estimate)
    {
        if (estimate.Low == estimate.High && estimate.Low == estimate.Value)
        {
            return estimate.Value is { } exact ? Figure(exact) : "–";
        }

        var width = estimate.High - estimate.Low;
        var places = width > 0 ? $"F{Math.Clamp(1 - (int)Math.Floor(Math.Log10(width.Value)), 0, 12)}" : null;
        string Part(double? part) => part is not { } value ? "–"
            : places is not null && Math.Abs(value) is 0 or (>= 1e-5 and < 1e9) ? value.ToString(places)
            : Figure(value, 4);
        return $"{Part(estimate.Value)} ({Part(estimate.Low)} to {Part(estimate.High)})";
    }
}
