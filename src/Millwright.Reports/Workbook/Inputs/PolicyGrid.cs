using ClosedXML.Excel;
using Millwright.Analysis;

namespace Millwright.Reports.Workbook;

/// <summary>Lays out the Policies sheet of policies.xlsx.</summary>
internal static class PolicyGrid
{
    /// <summary>The stations that get a row for every common lever. The others get only the rows that a policy uses.</summary>
    public const int StationsInFull = 20;

    private const int EmptyColumns = 4;
    private const int EmptyRows = 10;
    private const int LabelColumns = 3;

    public static void Write(Sheet sheet, IReadOnlyList<StarterStation> stations, IReadOnlyList<Policy> policies)
    {
        var rows = Rows(stations, policies);
        double Width(IEnumerable<string> texts) => Math.Clamp(texts.Select(CellText.Width).DefaultIfEmpty().Max() + 3, 18, 40);
        sheet.Widths(
        [
            Width(rows.Select(row => row.Target.Station)), Width(rows.Select(row => row.Target.Item)), 33,
            .. policies.Select(policy => Width(rows.Select(row => Entry(row, policy).Value).Where(v => v.IsText).Select(v => v.GetText()))),
            .. Enumerable.Repeat(18.0, EmptyColumns),
        ]);
        var table = sheet.Table(
            [.. rows, .. Enumerable.Repeat<Row?>(null, EmptyRows)],
            [
                new(PolicyColumns.StationHeader, row => row?.Lever.Scope == LeverScope.Plant ? PolicyColumns.WholePlant : row?.Target.Station),
                new(PolicyColumns.ItemHeader, row => row?.Target.Item),
                new(PolicyColumns.LeverHeader, row => row?.Lever.Label),
                .. policies.Select(
                    policy => new Column<Row?>(policy.Name, row => row is null ? Content.Blank : Entry(row, policy), Formats.General)),
                .. Enumerable.Range(policies.Count + 1, EmptyColumns)
                    .Select(i => new Column<Row?>($"{PolicyColumns.Unnamed} {i}", _ => Content.Blank, Formats.General)),
            ]);

        var entries = table with { Left = LabelColumns + 1, Columns = policies.Count + EmptyColumns };
        Style(table, entries, rows);
        EntryRules.Offer([entries.Row(-1)], "Type the policy's name here. A column with no entries is left out.", []);
        EntryRules.Offer(
            [table.Cell(rows.Count, 2) with { Rows = EmptyRows }],
            "Add a row for any lever. The Help sheet lists them.",
            [.. PolicyLevers.All.Select(lever => lever.Label)]);
        foreach (var lever in rows.Index().GroupBy(row => row.Item.Lever, row => row.Index))
        {
            // Neighbouring rows share the difference between their position on the sheet and among the lever's rows.
            var runs = lever.Index()
                .GroupBy(row => row.Item - row.Index, row => row.Item)
                .Select(run => entries.Row(run.First()) with { Rows = run.Count() });
            EntryRules.Offer([.. runs], $"Enter {lever.Key.Takes}. Empty means as logged.", lever.Key.Choices);
        }

        sheet.Cells.SheetView.Freeze(1, LabelColumns);
        sheet.Cells.PageSetup.SetRowsToRepeatAtTop(1, 1);
        sheet.Cells.PageSetup.PageOrientation = XLPageOrientation.Landscape;
        sheet.Select(entries.Cell(-1, policies.Count));
    }

    private static Content Entry(Row row, Policy policy) => row.Lever.Show(policy.Patch, row.Target);

    private static void Style(Area table, Area entries, List<Row> rows)
    {
        (table with { Columns = 2 }).Range.Style.NumberFormat.Format = Formats.Text;
        Look.Input(entries.Range.Style);
        (entries with { Top = entries.Top - 1, Rows = entries.Rows + 1 }).Range.Style
            .Alignment.SetHorizontal(XLAlignmentHorizontalValues.Center)
            .Border.SetLeftBorder(XLBorderStyleValues.Thin).Border.SetLeftBorderColor(Look.Colour(Look.Rule));
        bool EndsAStation(int row) => row == rows.Count - 1 || rows[row].Target.Station != rows[row + 1].Target.Station;
        foreach (var i in Enumerable.Range(0, rows.Count).Where(EndsAStation))
        {
            table.Row(i).Range.Style.Border.SetBottomBorderColor(Look.Colour(Look.Navy));
        }
    }

    private static List<Row> Rows(IReadOnlyList<StarterStation> stations, IReadOnlyList<Policy> policies)
    {
        var patches = policies.SelectMany(policy => policy.Patch.Stations).ToLookup(station => station.Name, StringComparer.OrdinalIgnoreCase);
        var priced = policies.SelectMany(policy => policy.Patch.Prices?.PerJob ?? []).Select(job => job.Activity)
            .Where(activity => activity.Contains('.'))
            .ToLookup(
                activity => activity[..activity.LastIndexOf('.')],
                activity => activity[(activity.LastIndexOf('.') + 1)..],
                StringComparer.OrdinalIgnoreCase);
        IEnumerable<Row> Of(LeverScope scope, LeverTarget target, bool inFull) => PolicyLevers.All
            .Where(lever => lever.Scope == scope)
            .Select(lever => new Row(lever, target))
            .Where(row => (inFull && row.Lever.IsCommon) || policies.Any(policy => !Entry(row, policy).Value.IsBlank));

        var rows = Of(LeverScope.Plant, new(), inFull: true).ToList();
        var named = patches.Select(station => station.Key)
            .Concat(priced.Select(station => station.Key))
            .Select(name => new StarterStation(name, [], []));
        foreach (var (rank, station) in stations.Concat(named).DistinctBy(station => station.Name, StringComparer.OrdinalIgnoreCase).Index())
        {
            if (rank >= StationsInFull && !patches.Contains(station.Name) && !priced.Contains(station.Name))
            {
                continue;
            }

            IEnumerable<Row> Each(LeverScope scope, IEnumerable<string> items) =>
                items.Distinct(StringComparer.OrdinalIgnoreCase).SelectMany(item => Of(scope, new(station.Name, item), rank < StationsInFull));
            rows.AddRange(Each(LeverScope.Station, [""]));
            rows.AddRange(
                Each(LeverScope.Task, station.Tasks.Concat(patches[station.Name].SelectMany(s => s.Maintenance).Select(task => task.Name))));
            rows.AddRange(
                Each(LeverScope.Failure, station.Modes.Concat(patches[station.Name].SelectMany(s => s.Failures).Select(mode => mode.Name))));
            rows.AddRange(Each(LeverScope.Job, priced[station.Name]));
        }

        return rows;
    }

    private sealed record Row(PolicyLever Lever, LeverTarget Target);
}
