using ClosedXML.Excel;

namespace Millwright.Reports.Workbook;

/// <summary>Lays out the Policies sheet of policies.xlsx.</summary>
internal static class PolicyGrid
{
    private const int EmptyColumns = 4;
    private const int EmptyRows = 10;

    /// <summary>The station, the failure or task, and the lever.</summary>
    private const int LabelColumns = 3;

    // Widths, in digits.
    private const double NarrowestColumn = 18;
    private const double WidestColumn = 40;
    private const double LeverColumn = 33;
    private const double Padding = 3;

    public static void Write(SheetWriter sheet, PolicyForm form)
    {
        sheet.Widths([.. Widths(form)]);
        var table = sheet.Table([.. form.Rows, .. Enumerable.Repeat<PolicyFormRow?>(null, EmptyRows)], [.. ColumnsOf(form)]);
        var entries = table with { Left = LabelColumns + 1, Columns = form.Policies.Count + EmptyColumns };
        Style(table, entries, form.Rows);
        OfferHints(table, entries, form);
        sheet.Cells.SheetView.Freeze(1, LabelColumns);
        sheet.Cells.PageSetup.SetRowsToRepeatAtTop(1, 1);
        sheet.Cells.PageSetup.PageOrientation = XLPageOrientation.Landscape;
        sheet.Select(entries.Header.Column(form.Policies.Count));
    }

    private static IEnumerable<double> Widths(PolicyForm form) =>
    [
        WidthFor(form.Rows.Select(row => row.Station)),
        WidthFor(form.Rows.Select(row => row.Item)),
        LeverColumn,
        .. form.Policies.Select((_, policy) => WidthFor(form.Rows.Select(row => CellText.Clean(row.Entries[policy].Text ?? "")))),
        .. Enumerable.Repeat(NarrowestColumn, EmptyColumns),
    ];

    private static double WidthFor(IEnumerable<string> texts) =>
        Math.Clamp(texts.Select(CellText.Width).DefaultIfEmpty().Max() + Padding, NarrowestColumn, WidestColumn);

    /// <summary>A null row is an empty one, for the user to fill.</summary>
    private static IEnumerable<SheetColumn<PolicyFormRow?>> ColumnsOf(PolicyForm form)
    {
        yield return new(PolicyHeaders.Station, row => row?.Lever.Scope == LeverScope.Plant ? PolicyHeaders.WholePlant : row?.Station);
        yield return new(PolicyHeaders.Item, row => row?.Item);
        yield return new(PolicyHeaders.Lever, row => row?.Lever.Label);
        foreach (var (policy, name) in form.Policies.Index())
        {
            yield return new(name, row => ContentOf(row?.Entries[policy] ?? LeverEntry.Blank), Formats.General);
        }

        foreach (var number in Enumerable.Range(form.Policies.Count + 1, EmptyColumns))
        {
            yield return new($"{PolicyHeaders.Unnamed} {number}", _ => Content.Blank, Formats.General);
        }
    }

    private static Content ContentOf(LeverEntry entry) => entry.Text is { } text ? text : (Content)entry.Number;

    private static void OfferHints(Area table, Area entries, PolicyForm form)
    {
        EntryRules.Offer([entries.Header], "Type the policy's name here. A column with no entries is left out.", []);
        EntryRules.Offer(
            [table.Cell(form.Rows.Count, LabelColumns - 1) with { Rows = EmptyRows }],
            "Add a row for any lever. The Help sheet lists them.",
            [.. form.Levers.Select(lever => lever.Label)]);
        foreach (var rowsOfLever in form.Rows.Index().GroupBy(row => row.Item.Lever, row => row.Index))
        {
            var lever = rowsOfLever.Key;
            var areas = Runs(rowsOfLever).Select(run => entries.Row(run.First) with { Rows = run.Count });
            EntryRules.Offer([.. areas], $"Enter {lever.Takes}. Empty means as logged.", lever.Choices);
        }
    }

    /// <summary>The runs of consecutive numbers in a rising list. Within a run, each number less its index is the same.</summary>
    private static IEnumerable<(int First, int Count)> Runs(IEnumerable<int> numbers) => numbers.Index()
        .GroupBy(number => number.Item - number.Index, number => number.Item)
        .Select(run => (run.First(), run.Count()));

    private static void Style(Area table, Area entries, IReadOnlyList<PolicyFormRow> rows)
    {
        var names = table with { Columns = LabelColumns - 1 };
        names.Range.Style.NumberFormat.Format = Formats.Text;
        Look.Input(entries.Range.Style);
        (entries.Header with { Rows = entries.Rows + 1 }).Range.Style
            .Alignment.SetHorizontal(XLAlignmentHorizontalValues.Center)
            .Border.SetLeftBorder(XLBorderStyleValues.Thin)
            .Border.SetLeftBorderColor(Look.Colour(Look.Rule));
        bool EndsAStation(int row) => row == rows.Count - 1 || rows[row].Station != rows[row + 1].Station;
        foreach (var i in Enumerable.Range(0, rows.Count).Where(EndsAStation))
        {
            table.Row(i).Range.Style.Border.SetBottomBorderColor(Look.Colour(Look.Navy));
        }
    }
}
