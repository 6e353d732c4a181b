using System.Globalization;
using System.Text.RegularExpressions;
using ClosedXML.Excel;
using DocumentFormat.OpenXml;
using DocumentFormat.OpenXml.Packaging;
using DocumentFormat.OpenXml.Spreadsheet;

namespace Millwright.Reports.Workbook;

/// <summary>
/// Reads a workbook's cells with the Open XML SDK. An empty cell of policies.xlsx means "as logged", so an error value or a
/// formula with no value must not pass for one, as it does in simpler readers.
/// </summary>
internal sealed partial class CellReader(WorkbookPart workbook)
{
    private const int MostMergedCells = 100_000;

    private readonly List<string> strings =
    [
        .. workbook.SharedStringTablePart?.SharedStringTable?.Elements<SharedStringItem>().Select(TextOf) ?? [],
    ];
    private readonly List<bool> dateStyles = DateStyles(workbook.WorkbookStylesPart?.Stylesheet);
    private readonly int daysToEpoch = workbook.Workbook?.WorkbookProperties?.Date1904?.Value == true ? 1462 : 0;

    public SavedRows Read(WorksheetPart sheet)
    {
        var grid = new SavedRows();
        var (rowNumber, merged) = (0, 0);
        using var reader = OpenXmlReader.Create(sheet);
        while (reader.Read())
        {
            if (reader.IsStartElement && reader.ElementType == typeof(Row) && reader.LoadCurrentElement() is Row row)
            {
                rowNumber = (int?)row.RowIndex?.Value ?? (rowNumber + 1);
                var column = 0;
                foreach (var cell in row.Elements<Cell>())
                {
                    column = cell.CellReference?.Value is { } reference ? Position(reference).Column : column + 1;
                    Add(grid, rowNumber, column, ValueOf(cell));
                }
            }
            else if (reader.IsStartElement && reader.ElementType == typeof(MergeCell) && reader.LoadCurrentElement() is MergeCell merge)
            {
                merged += Spread(grid, merge.Reference?.Value?.Split(':') ?? [], MostMergedCells - merged);
            }
        }

        return grid;
    }

    private static void Add(SavedRows grid, int row, int column, SavedCell? cell)
    {
        if (cell is not null)
        {
            grid.TryAdd(row, []);
            grid[row][column] = cell;
        }
    }

    /// <summary>Gives a merged cell's value to all the cells that it covers, as the user sees it.</summary>
    private static int Spread(SavedRows grid, string[] corners, int most)
    {
        if (corners.Length != 2)
        {
            return 0;
        }

        var (first, last) = (Position(corners[0]), Position(corners[1]));
        var columns = Math.Max(1, last.Column - first.Column + 1);
        var value = grid.GetValueOrDefault(first.Row)?.GetValueOrDefault(first.Column);
        var count = value is null ? 0 : (int)Math.Clamp((last.Row - first.Row + 1L) * columns, 0, most);
        for (var i = 0; i < count; i++)
        {
            Add(grid, first.Row + (i / columns), first.Column + (i % columns), value);
        }

        return count;
    }

    private static (int Row, int Column) Position(string reference)
    {
        var letters = reference.TrimEnd("0123456789".ToCharArray());
        return (int.Parse(reference.AsSpan(letters.Length)), XLHelper.GetColumnNumberFromLetter(letters));
    }

    /// <summary>The text of a string, rich or plain, without the phonetic guides that East Asian Excel adds.</summary>
    private static string TextOf(RstType text) => Escape().Replace(
        text.Text?.Text ?? string.Concat(text.Elements<Run>().Select(run => run.Text?.Text)),
        escape => ((char)Convert.ToInt32(escape.Groups[1].Value, 16)).ToString());

    private static List<bool> DateStyles(Stylesheet? styles)
    {
        var custom = (styles?.NumberingFormats?.Elements<NumberingFormat>() ?? [])
            .ToLookup(format => format.NumberFormatId?.Value, format => format.FormatCode?.Value ?? "");
        return
        [
            .. (styles?.CellFormats?.Elements<CellFormat>() ?? []).Select(style => style.NumberFormatId?.Value).Select(id => custom.Contains(id)
                ? NoPartOfADate().Replace(custom[id].First(), "").Any("ymdhsYMDHS".Contains)
                : id is (>= 14 and <= 22) or (>= 27 and <= 36) or (>= 45 and <= 47) or (>= 50 and <= 58)),
        ];
    }

    private SavedCell? ValueOf(Cell cell)
    {
        var (type, written) = (cell.DataType?.InnerText, cell.CellValue?.Text ?? "");
        if (cell.CellFormula is not null && written.Length == 0 && (type != "str" || cell.CellValue is null))
        {
            return new($"={cell.CellFormula.Text}") { Fault = "holds a formula whose value was not saved with it." };
        }

        return type switch
        {
            "inlineStr" => cell.InlineString is { } inline ? Words(TextOf(inline)) : null,
            _ when written.Length == 0 => null,
            "s" => Words(strings[int.Parse(written)]),
            "str" => Words(written),
            "b" => new(written == "0" ? "no" : "yes"),
            "e" => new(written) { Fault = $"holds the error {written}." },
            "d" => new(written)
            {
                Time = DateTime.TryParse(written, CultureInfo.InvariantCulture, DateTimeStyles.RoundtripKind, out var time) ? time : null,
            },
            _ => Figure(double.Parse(written, CultureInfo.InvariantCulture), dateStyles.ElementAtOrDefault((int)(cell.StyleIndex?.Value ?? 0))),
        };
    }

    private static SavedCell? Words(string text) => text.Trim() is { Length: > 0 } trimmed ? new(trimmed) : null;

    private SavedCell Figure(double number, bool isDate)
    {
        var days = number + daysToEpoch;
        DateTime? time = days is >= 0 and < 2_958_465 ? new DateTime(1899, 12, 30).AddSeconds(Math.Round(days * 86_400)) : null;
        return isDate && time is { } date
            ? new(date.ToString(number < 1 ? "HH:mm" : "yyyy-MM-dd HH:mm")) { Time = time }
            : new(number.ToString("G15")) { Number = double.IsFinite(number) ? number : null, Time = time };
    }

    [GeneratedRegex("_x([0-9A-Fa-f]{4})_")]
    private static partial Regex Escape();

    /// <summary>Quoted words, escaped letters, colours and currencies in a number format.</summary>
    [GeneratedRegex("""
        "[^"]*"|[\\_*].|\[(?![hms]+\])[^\]]*\]
        """)]
    private static partial Regex NoPartOfADate();
}
