namespace Millwright.Logs;

/// <summary>What the two ways round of a matrix of machines and days have in common. Each cell above 0 is a stop.</summary>
internal static class Matrices
{
    public static bool IsAmount(Cell cell) => Amount(cell) is not null;

    public static bool IsStop(Cell cell) => Amount(cell) > 0;

    /// <summary>Whether the words round a matrix say that it holds downtime, and not output or running hours.</summary>
    public static bool SaysDowntime(IEnumerable<string> captions) =>
        captions.Select(Header.Of).Any(words => words.Has(Sense.Failure | Sense.Duration | Sense.Down) && !words.Has(Sense.Count));

    /// <summary>The header to give the cells: "Downtime (minutes)", with as much of that as the words round them say.</summary>
    public static string AmountHeader(List<string> captions)
    {
        var name = SaysDowntime(captions) ? "Downtime" : "Duration";
        var units = captions.Select(caption => Header.Of(caption).Unit).Where(unit => unit is DurationUnit.Minutes or DurationUnit.Hours);
        return units.Distinct().ToList() is [var only] ? $"{name} ({only.ToString()?.ToLowerInvariant()})" : name;
    }

    /// <summary>The names of the sheet and its file, and the cells of some rows.</summary>
    public static List<string> Captions(Sheet sheet, IEnumerable<int> rows) =>
    [
        sheet.Grid.Sheet ?? "",
        Path.GetFileNameWithoutExtension(sheet.Path.Name),
        .. rows.SelectMany(sheet.Grid.Filled).Select(filled => filled.Cell.ToString()),
    ];

    private static double? Amount(Cell cell)
    {
        var mark = cell.Mark(NumberText.MarkOf(cell.Text) ?? DecimalMark.Point);
        return NumberText.Read(cell.Text, mark) ?? DurationText.Seconds(cell.Text, mark);
    }
}
