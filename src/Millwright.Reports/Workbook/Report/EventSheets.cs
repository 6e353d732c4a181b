using Millwright.Analysis;
using Millwright.Core;

namespace Millwright.Reports.Workbook;

/// <summary>Events and Review: the log's rows, with their categories.</summary>
internal static class EventSheets
{
    public static void Events(SheetWriter sheet, IReadOnlyList<MaintenanceEvent> events, AssetTitles titles)
    {
        if (events.Count == 0)
        {
            sheet.SayWhyEmpty("The logs hold no event in the period.");
            return;
        }

        var shown = events.TakeLast(LongTable.MostRows).ToList();
        List<SheetColumn<MaintenanceEvent>> columns =
        [
            new("Id", e => e.Id),
            new("Asset", e => e.Entry.Asset),
            new("Start", e => e.Entry.Start.DateTime, TimeFormat(shown)),
            new("End", e => e.Entry.End?.DateTime, Formats.Time),
            new("Hours", e => e.Entry.Hours, Formats.Hundredths),
            new("Category", e => e.Category.Name),
            new("Kind", e => Names.Kind(e.Kind)),
            new("Category from", e => Source(e.From)),
            new("Text", e => e.Entry.Text),
        ];
        if (shown.Any(e => titles.Of(e.Entry.Asset) is not null))
        {
            columns.Insert(2, new(FigureSheets.AssetName, e => titles.Of(e.Entry.Asset)));
        }

        if (shown.Any(e => e.Entry.JobNumber is not null))
        {
            columns.Add(new("Job number", e => e.Entry.JobNumber));
        }

        if (shown.Any(e => e.Entry.Cost is not null))
        {
            columns.Add(new("Cost", e => e.Entry.Cost, Formats.Hundredths));
        }

        List<string> headers = [.. columns.Concat(PlaceColumns()).Select(column => column.Header.Value.ToString())];
        columns.AddRange(EventTagColumns.Of(shown, headers));
        var note = $"These are the newest {Numbers.Count(shown.Count)} of {Numbers.Count(events.Count)} events. events.csv has them all.";
        LongTable.Write(sheet, shown, [.. columns, .. PlaceColumns()], frozenColumns: 2, shown.Count == events.Count ? [] : [note]);
    }

    public static void Review(SheetWriter sheet, CategoryAccount account)
    {
        if (account.Review.Count == 0)
        {
            sheet.SayWhyEmpty(
                "No event's category is in doubt. To change one all the same, give its id and the right category in corrections.xlsx.");
            return;
        }

        var rows = LongTable.Write(sheet, account.Review, ReviewColumns(TimeFormat(account.Review)), frozenColumns: 0);
        var categories = rows.Under(CorrectionHeaders.Category);
        EntryRules.Offer(
            [categories],
            "Pick the right category. Then copy the whole row into corrections.xlsx and save that: "
                + "a change here alone is lost at the next run.",
            [.. account.Categories.Select(category => category.Name)]);
        sheet.Select(categories);
    }

    /// <summary>The columns of the Review sheet, and so of corrections.xlsx.</summary>
    public static IReadOnlyList<SheetColumn<MaintenanceEvent>> ReviewColumns(string timeFormat) =>
    [
        new(CorrectionHeaders.Id, e => e.Id),
        new(CorrectionHeaders.Asset, e => e.Entry.Asset),
        new(CorrectionHeaders.Start, e => e.Entry.Start.DateTime, timeFormat),
        new("Hours", e => e.Entry.Hours, Formats.Hundredths),
        new(CorrectionHeaders.Text, e => e.Entry.Text),
        new(CorrectionHeaders.Category, e => e.Category.Name) { IsInput = true },
        new(CorrectionHeaders.Guess, e => e.Category.Name),
        new("Guessed by", e => Source(e.From)),
        new("Confidence", e => e.From == CategorySource.None ? Content.Blank : e.Confidence, "0%"),
        .. PlaceColumns(),
    ];

    private static SheetColumn<MaintenanceEvent>[] PlaceColumns() =>
        [new("File", e => e.Entry.File), new("Sheet", e => e.Entry.Sheet), new("Row", e => e.Entry.Row, Formats.Plain)];

    private static string TimeFormat(IEnumerable<MaintenanceEvent> events) =>
        events.Any(e => e.Entry.HasTimeOfDay) ? Formats.Time : Formats.Day;

    /// <summary>The words of events.csv.</summary>
    private static string Source(CategorySource source) => source switch
    {
        CategorySource.Correction => "correction",
        CategorySource.Log => "log",
        CategorySource.Rule => "rule",
        CategorySource.Model => "model",
        _ => "none",
    };
}
