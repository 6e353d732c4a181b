using System.Globalization;

namespace Millwright.Pipeline;

/// <summary>A date and time that was typed in a cell as text.</summary>
internal static class TimeEntry
{
    private const DateTimeStyles Styles = DateTimeStyles.AllowWhiteSpaces | DateTimeStyles.AssumeUniversal;

    private static readonly string[] DayFormats =
    [
        "yyyy-M-d", "yyyy/M/d", "d/M/yyyy", "M/d/yyyy", "d.M.yyyy", "d-M-yyyy", "M-d-yyyy", "d MMM yyyy", "d-MMM-yyyy", "d MMMM yyyy",
    ];

    private static readonly string[] TimeFormats =
    [
        "", " H:mm", " H:mm:ss", " h:mm tt", " h:mm:ss tt", "'T'H:mm", "'T'H:mm:ss.FFFFFFFK", "'T'H:mmK", " H:mm:ssK",
    ];

    /// <summary>The wall-clock time that a text spells; null where it spells none, or could be day first or month first.</summary>
    public static DateTime? Read(string text)
    {
        var readings = new HashSet<DateTime>();
        foreach (var day in DayFormats)
        {
            string[] formats = [.. TimeFormats.Select(time => day + time)];
            if (DateTimeOffset.TryParseExact(text, formats, CultureInfo.InvariantCulture, Styles, out var moment))
            {
                readings.Add(moment.DateTime);
            }
        }

        return readings.Count == 1 ? readings.Single() : null;
    }
}
