using Millwright.Core;
using Millwright.Reports;

namespace Millwright.Pipeline;

/// <summary>Finds the corrections in corrections.xlsx, by the headers above them.</summary>
public sealed class UserCorrections
{
    private readonly List<Correction> _corrections = [];
    private readonly List<Diagnostic> _diagnostics = [];

    private UserCorrections()
    {
    }

    /// <summary>The corrections, in the order of their rows. A row that cannot be used is left out with a warning.</summary>
    public static Outcome<IReadOnlyList<Correction>> Read(string path) => SavedWorkbook.Read(path, new UserCorrections().ReadSheets);

    private Outcome<IReadOnlyList<Correction>> ReadSheets(IReadOnlyList<SavedSheet> sheets)
    {
        var hasTable = false;
        foreach (var sheet in sheets)
        {
            hasTable |= ReadSheet(sheet);
        }

        if (hasTable)
        {
            return Outcome.Success<IReadOnlyList<Correction>>(_corrections, _diagnostics);
        }

        return Outcome.Failure<IReadOnlyList<Correction>>(new Diagnostic(
            "MW830",
            Severity.Error,
            "No sheet has a header row with Category, and with Id, or Start, or Text.",
            "Put the header back, or delete the workbook and the next run writes an empty one.",
            new(sheets[0].File)));
    }

    /// <returns>Whether the sheet is one of corrections.</returns>
    private bool ReadSheet(SavedSheet sheet)
    {
        var hasHeader = sheet.Rows.Keys.Any(row => CorrectionColumns.Of(sheet, row) is not null);
        if (!hasHeader && sheet.Name != CorrectionsWorkbook.SheetName)
        {
            return false;
        }

        // Rows that were pasted over the header are still in the Review sheet's order.
        var columns = hasHeader ? null : CorrectionColumns.AsWritten;
        var aboveHeader = new List<int>();
        foreach (var row in sheet.Rows.Keys)
        {
            if (CorrectionColumns.Of(sheet, row) is { } header)
            {
                columns = header;
            }
            else if (columns is null)
            {
                aboveHeader.Add(row);
            }
            else
            {
                ReadRow(sheet, row, columns);
            }
        }

        // A row with one value, merged or not, is a title.
        foreach (var row in aboveHeader.Where(row => sheet.Rows[row].Values.Distinct().Count() > 1))
        {
            LeaveOut(sheet, row, sheet.Rows[row].Keys.First(), "MW831", "stands above the header.", "Move it below.");
        }

        return true;
    }

    private void ReadRow(SavedSheet sheet, int row, CorrectionColumns columns)
    {
        string? TextIn(int? column) => sheet.At(row, column) is { Fault: null } cell ? cell.Text : null;

        var id = TextIn(columns.Id);
        var text = TextIn(columns.Text);
        var startCell = sheet.At(row, columns.Start);
        var start = startCell is null ? null : startCell.Time ?? TimeEntry.Read(startCell.Text);
        if (TextIn(columns.Category) is not { } category)
        {
            var fault = sheet.At(row, columns.Category)?.Fault;
            var isEmptyRow = (id ?? text ?? startCell?.Text ?? fault) is null;
            if (!isEmptyRow)
            {
                LeaveOut(sheet, row, columns.Category, "MW831", fault ?? "names no category.", "Pick one.");
            }
        }
        else if (id is null && startCell is not null && start is null)
        {
            var cause = $"holds \"{startCell.Text}\", which is no date, or could be either of two.";
            LeaveOut(sheet, row, columns.Start ?? 1, "MW832", cause, "Write it as 2024-03-01 06:30.");
        }
        else if (id is null && start is null && text is null)
        {
            const string Cause = "names a category, but its row names no event.";
            LeaveOut(sheet, row, columns.Category, "MW831", Cause, "Give the event's id, or its asset, start and text.");
        }
        else if (category == Category.Uncategorised.Name && TextIn(columns.Guess) == category)
        {
            // As a correction, this row would keep the event uncategorised after the classifier has learnt to place it.
            const string Cause = "still says \"uncategorised\", as it did under review.";
            LeaveOut(sheet, row, columns.Category, "MW833", Cause, "Pick a category.", Severity.Info);
        }
        else
        {
            _corrections.Add(new(category, sheet.PlaceOf(row, columns.Category), id, TextIn(columns.Asset), start, text));
        }
    }

    private void LeaveOut(
        SavedSheet sheet, int row, int column, string code, string cause, string remedy, Severity level = Severity.Warning) =>
        _diagnostics.Add(sheet.About(row, column, code, level, cause, $"The row was left out. {remedy}"));
}
