using System.Buffers;

namespace Millwright.Reports;

/// <summary>How an event's values are spelt in CSV.</summary>
internal static class CsvFields
{
    /// <summary>ISO 8601, with no offset: the plant's own clock.</summary>
    public const string TimeFormat = "s";

    /// <summary>Room for any hours between two dates.</summary>
    public const int LongestHours = 32;

    private const int Million = 1_000_000;
    private const long TicksInAMillionth = TimeSpan.TicksPerHour / Million;

    /// <summary>RFC 4180's characters, and the two others that a spreadsheet may take for the separator.</summary>
    private static readonly SearchValues<char> Quotable = SearchValues.Create(",\"\r\n;\t");

    public static bool NeedsQuotes(ReadOnlySpan<char> text) => text.ContainsAny(Quotable);

    /// <summary>
    /// The text, with an apostrophe before it if a spreadsheet would run it as a formula. CsvHelper's own guard looks only at
    /// the first character, and so misses a formula after spaces.
    /// </summary>
    public static string AsText(string? text)
    {
        var looksLikeFormula = text.AsSpan().TrimStart() is ['=' or '+' or '-' or '@' or '＝' or '＋' or '－' or '＠', ..];
        return looksLikeFormula ? "'" + text : text ?? "";
    }

    /// <summary>Hours to six places, without trailing zeros. Counting whole millionths is far quicker than printing a double.</summary>
    public static ReadOnlySpan<char> Hours(TimeSpan duration, Span<char> buffer)
    {
        var rounded = (duration.Ticks + (TicksInAMillionth / 2)) / TicksInAMillionth;
        var (whole, millionths) = Math.DivRem(rounded, Million);
        whole.TryFormat(buffer, out var point);
        if (millionths <= 0)
        {
            return buffer[..point];
        }

        // The added million keeps the fraction's leading zeros, and its 1 gives way to the point.
        (Million + millionths).TryFormat(buffer[point..], out var length);
        buffer[point] = '.';
        return buffer[..(point + length)].TrimEnd('0');
    }
}
