using System.Globalization;

namespace Millwright.Logs;

/// <summary>Why an <see cref="XlsxFile"/> was not read.</summary>
public enum XlsxRefusal
{
    TooLarge,

    /// <summary>It is of another format, or is damaged, or has a password.</summary>
    Unreadable,
}

/// <summary>
/// An xlsx workbook that is no log, cell by cell. Nothing is trimmed or guessed, and neither an error nor a formula with no
/// saved value passes for an empty cell.
/// </summary>
/// <param name="Sheets">In the order of their tabs: at least one, or none where the file was refused.</param>
/// <param name="Refusal">Null where the file was read.</param>
public sealed record XlsxFile(IReadOnlyList<XlsxSheet> Sheets, XlsxRefusal? Refusal)
{
    /// <summary>The number of 31 December 9999, where dates end.</summary>
    private const double LastDay = 2_958_465;

    public static XlsxFile Read(byte[] bytes, long mostUnpackedBytes)
    {
        try
        {
            using var package = new Package(bytes);
            if (package.UnpackedBytes > mostUnpackedBytes)
            {
                return new([], XlsxRefusal.TooLarge);
            }

            var sheets = XlsxWorkbook.PartIn(package) is { } part ? SheetsOf(new XlsxWorkbook(package, part)) : [];
            return new(sheets, sheets.Count == 0 ? XlsxRefusal.Unreadable : null);
        }
        catch (Exception exception) when (exception is not OutOfMemoryException)
        {
            // A reader meets damage with whatever exception the damaged place happens to cause.
            return new([], XlsxRefusal.Unreadable);
        }
    }

    private static List<XlsxSheet> SheetsOf(XlsxWorkbook workbook)
    {
        var sheets = new List<XlsxSheet>();
        foreach (var sheet in workbook.Sheets())
        {
            var cells = new List<(int, int, XlsxValue)>();
            while (sheet.Read())
            {
                if (ValueOf(sheet, workbook) is { } value)
                {
                    cells.Add((sheet.Row, sheet.Column + 1, value));
                }
            }

            sheets.Add(new(sheet.Name ?? "", cells, sheet.Merges));
        }

        return sheets;
    }

    private static XlsxValue? ValueOf(XlsxSheetReader sheet, XlsxWorkbook workbook)
    {
        var (stored, formula) = sheet.Content;
        if (string.IsNullOrEmpty(stored))
        {
            var gaveEmptyText = sheet.Type == "str" && stored is not null;
            return formula is null || gaveEmptyText ? null : new XlsxUnsavedFormula(formula);
        }

        return sheet.Type switch
        {
            "s" => new XlsxText(workbook.SharedString(stored)),
            "str" or "inlineStr" => new XlsxText(stored),
            "b" => new XlsxBoolean(stored != "0"),
            "e" => new XlsxError(stored),
            "d" => new XlsxIsoDate(stored, IsoTime(stored)),
            _ => NumberOf(double.Parse(stored, CultureInfo.InvariantCulture), workbook.StyleAt(sheet.StyleIndex), workbook.DayZero),
        };
    }

    private static DateTime? IsoTime(string text) =>
        DateTime.TryParse(text, CultureInfo.InvariantCulture, DateTimeStyles.RoundtripKind, out var time) ? time : null;

    private static XlsxNumber NumberOf(double number, NumberStyle style, DateTime dayZero)
    {
        var days = number + (dayZero - TypedCells.DayZero).Days;
        DateTime? time = days is >= 0 and < LastDay ? TypedCells.DayZero.AddSeconds(Math.Round(days * TimeSpan.SecondsPerDay)) : null;
        return new(number, time, style != NumberStyle.Number);
    }
}
