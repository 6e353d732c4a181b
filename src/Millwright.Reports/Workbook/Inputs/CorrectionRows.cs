using System.Globalization;
using Millwright.Core;

namespace Millwright.Reports.Workbook;

/// <summary>Finds the corrections in corrections.xlsx, by the headers above them.</summary>
internal static class CorrectionRows
{
    public const string SheetName = "Corrections";

    private const string LeftOut = "The row was left out.";

    private static readonly string[] Clocks =
    [
        "", " H:mm", " H:mm:ss", " h:mm tt", " h:mm:ss tt", "'T'H:mm", "'T'H:mm:ss.FFFFFFFK", "'T'H:mmK", " H:mm:ssK",
    ];

    public static Outcome<IReadOnlyList<Correction>> Read(IReadOnlyList<SavedSheet> sheets)
    {
        var (corrections, diagnostics) = (new List<Correction>(), new List<Diagnostic>());
        var found = false;
        foreach (var sheet in sheets)
        {
            // Rows that were pasted over the header are still in the Review sheet's order.
            var layout = sheet.Name == SheetName && !sheet.Rows.Values.Any(row => Layout.Of(row) is not null) ? Layout.AsWritten : null;
            var above = new List<int>();
            foreach (var (number, row) in sheet.Rows)
            {
                if (Layout.Of(row) is { } header)
                {
                    layout = header;
                }
                else if (layout is null)
                {
                    above.Add(number);
                }
                else if (Row(sheet, number, layout, diagnostics) is { } correction)
                {
                    corrections.Add(correction);
                }
            }

            found |= layout is not null;
            diagnostics.AddRange(above.Where(row => layout is not null && sheet.Rows[row].Values.Distinct().Count() > 1).Select(row =>
                sheet.About(
                    row, sheet.Rows[row].Keys.First(), "MW831", Severity.Warning, "stands above the header.", $"{LeftOut} Move it below.")));
        }

        return found
            ? Outcome.Success<IReadOnlyList<Correction>>(corrections, diagnostics)
            : Outcome.Failure<IReadOnlyList<Correction>>(new Diagnostic(
                "MW830",
                Severity.Error,
                "No sheet has a header row with Category, and with Id, or Start, or Text.",
                "Put the header back, or delete the workbook and the next run writes an empty one.",
                new(sheets[0].File)));
    }

    private static Correction? Row(SavedSheet sheet, int row, Layout layout, List<Diagnostic> diagnostics)
    {
        string? Text(int? column) => sheet.At(row, column) is { Fault: null } cell ? cell.Text : null;
        Correction? Refuse(int column, string code, string cause, string remedy, Severity severity = Severity.Warning)
        {
            diagnostics.Add(sheet.About(row, column, code, severity, cause, $"{LeftOut} {remedy}"));
            return null;
        }

        var (id, text, written) = (Text(layout.Id), Text(layout.Text), sheet.At(row, layout.Start));
        var start = written is null ? null : written.Time ?? Time(written.Text);
        if (Text(layout.Category) is not { } category)
        {
            var fault = sheet.At(row, layout.Category)?.Fault;
            return (id ?? text ?? written?.Text ?? fault) is null
                ? null
                : Refuse(layout.Category, "MW831", fault ?? "names no category.", "Pick one.");
        }

        if (id is null && written is not null && start is null)
        {
            return Refuse(
                layout.Start ?? 1,
                "MW832",
                $"holds \"{written.Text}\", which is no date, or could be either of two.",
                "Write it as 2024-03-01 06:30.");
        }

        if (id is null && start is null && text is null)
        {
            return Refuse(
                layout.Category,
                "MW831",
                "names a category, but its row names no event.",
                "Give the event's id, or its asset, start and text.");
        }

        // Taken at its word, this row would keep the event uncategorised after the classifier has learnt to place it.
        return category == Category.Uncategorised.Name && Text(layout.Guess) == category
            ? Refuse(layout.Category, "MW833", "still says \"uncategorised\", as it did under review.", "Pick a category.", Severity.Info)
            : new Correction(category, sheet.PlaceOf(row, layout.Category), id, Text(layout.Asset), start, text);
    }

    /// <summary>The wall-clock time that a text spells; null where it spells none, or could be day first or month first.</summary>
    private static DateTime? Time(string text)
    {
        string[] days =
        [
            "yyyy-M-d", "yyyy/M/d", "d/M/yyyy", "M/d/yyyy", "d.M.yyyy", "d-M-yyyy", "M-d-yyyy", "d MMM yyyy", "d-MMM-yyyy", "d MMMM yyyy",
        ];
        var readings = days
            .Select(day => DateTimeOffset.TryParseExact(
                text,
                [.. Clocks.Select(clock => day + clock)],
                CultureInfo.InvariantCulture,
                DateTimeStyles.AllowWhiteSpaces | DateTimeStyles.AssumeUniversal,
                out var time)
                ? time.DateTime
                : (DateTime?)null)
            .OfType<DateTime>()
            .Distinct()
            .ToList();
        return readings is [var only] ? only : null;
    }

    /// <summary>The columns that a header row names.</summary>
    private sealed record Layout(int Category, int? Id, int? Asset, int? Start, int? Text, int? Guess)
    {
        public static Layout AsWritten { get; } = new(Category: 6, Id: 1, Asset: 2, Start: 3, Text: 5, Guess: 7);

        public static Layout? Of(SortedDictionary<int, SavedCell> row)
        {
            int? Find(string header) => row.Where(cell => cell.Value.Text.Equals(header, StringComparison.OrdinalIgnoreCase))
                .Select(cell => (int?)cell.Key)
                .FirstOrDefault();
            var (id, start, text) = (Find(CorrectionHeaders.Id), Find(CorrectionHeaders.Start), Find(CorrectionHeaders.Text));
            return Find(CorrectionHeaders.Category) is { } category && (id ?? start ?? text) is not null
                ? new(category, id, Find(CorrectionHeaders.Asset), start, text, Find(CorrectionHeaders.Guess))
                : null;
        }
    }
}
