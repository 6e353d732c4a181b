using Millwright.Analysis;

namespace Millwright.Reports.Workbook;

/// <summary>Assets, Categories and Months: what the logs say by counting alone.</summary>
internal static class FigureSheets
{
    public const string AssetName = "Asset name";
    public const string Breakdowns = "Breakdowns";
    public const string RepairHours = "Repair hours";
    public const string PlannedHours = "Planned hours";

    private const string NoEvents = "The logs hold no event in the period.";

    public static void Assets(SheetWriter sheet, LogFigures log)
    {
        if (log.Assets.Count == 0)
        {
            sheet.SayWhyEmpty(NoEvents);
            return;
        }

        List<SheetColumn<AssetFigures>> columns =
            [new("Asset", asset => asset.Name), .. FigureColumns(log, log.Assets, asset => asset.Figures, asset => asset.UpHours)];
        if (log.Assets.Any(asset => log.Titles.Of(asset.Name) is not null))
        {
            columns.Insert(1, new(AssetName, asset => log.Titles.Of(asset.Name)));
        }

        LongTable.Write(sheet, log.Assets, columns, 1, [.. Notes(log), .. LongTable.NoteOfTheFirst(log.Assets.Count, "results.json")]);
    }

    /// <returns>The table's rows; null where it has none.</returns>
    public static Area? Categories(SheetWriter sheet, LogFigures log)
    {
        if (log.Categories.Count == 0)
        {
            sheet.SayWhyEmpty(NoEvents);
            return null;
        }

        List<SheetColumn<CategoryFigures>> columns =
        [
            new("Category", c => c.Name),
            new("Kind", c => Names.Kind(c.Kind)),
            new("Events", c => c.Events, Formats.Count),
            new("Stops", c => c.Stops, Formats.Count),
            new(log.HasDurations ? "Share of hours lost" : "Share of stops", c => c.Share, Formats.Share),
            .. Columns.Estimate<CategoryFigures>(
                "Rate", "per 1,000 up hours", c => c.RatePerUpHour.Times(1000), "[>=10]#,##0.0;[>=0.1]0.00;0.0000"),
        ];
        if (log.HasDurations)
        {
            columns.Insert(4, new("Hours", c => c.Hours, Formats.Tenths));
            columns.AddRange(Columns.Estimate<CategoryFigures>("Mean stop", "h", c => c.MeanHours, Formats.AnySize));
        }

        if (log.Whole.Cost is not null || log.Categories.Any(c => c.Cost is not null))
        {
            columns.Add(new("Logged cost", c => c.Cost, Formats.Count));
        }

        return LongTable.Write(sheet, log.Categories, columns, 1, Notes(log));
    }

    /// <returns>The table's rows; null where it has none.</returns>
    public static Area? Months(SheetWriter sheet, LogFigures log)
    {
        if (log.Months.Count == 0)
        {
            sheet.SayWhyEmpty(NoEvents);
            return null;
        }

        List<SheetColumn<MonthFigures>> columns =
            [new("Month", m => m.Month, Formats.Month), .. FigureColumns(log, log.Months, m => m.Figures, m => m.Figures?.UpHours)];
        if (log.Months.Any(month => month.Figures is null))
        {
            columns.Insert(1, new("Observed", m => m.Figures is null ? "no log" : "yes"));
        }

        return LongTable.Write(sheet, log.Months, columns, 1, Notes(log));
    }

    private static string[] Notes(LogFigures log) =>
        log.HasDurations ? [] : [$"Hours lost, availability and MTTR are unknown. {PageOne.NoDurations}"];

    private static List<SheetColumn<T>> FigureColumns<T>(
        LogFigures log, IReadOnlyList<T> rows, Func<T, Figures?> of, Func<T, double?> upHours)
    {
        List<SheetColumn<T>> columns =
        [
            new("Events", row => of(row)?.Events, Formats.Count),
            new(Breakdowns, row => of(row)?.Failures, Formats.Count),
            new("Planned stops", row => of(row)?.PlannedStops, Formats.Count),
            new("Up hours", row => upHours(row), Formats.Count),
        ];
        if (log.HasDurations)
        {
            var percent = Formats.Percent(rows.Select(row => of(row)?.Availability.Value));
            columns.AddRange(
            [
                new("Down hours", row => of(row)?.DownHours, Formats.Tenths),
                new(RepairHours, row => of(row)?.RepairHours, Formats.Tenths),
                new(PlannedHours, row => of(row)?.PlannedHours, Formats.Tenths),
                new("Operational hours", row => of(row)?.OperationalHours, Formats.Tenths),
                .. Columns.Estimate<T>("Availability", "", row => of(row)?.Availability ?? default, percent),
            ]);
        }

        columns.AddRange(Columns.Estimate<T>("MTBF", "h", row => of(row)?.MtbfHours ?? default, Formats.AnySize));
        if (log.HasDurations)
        {
            columns.AddRange(Columns.Estimate<T>("MTTR", "h", row => of(row)?.MttrHours ?? default, Formats.AnySize));
        }

        if (log.Whole.Cost is not null)
        {
            columns.Add(new("Logged cost", row => of(row)?.Cost, Formats.Count));
        }

        return columns;
    }
}
