using Millwright.Reports;

namespace Millwright.Pipeline;

/// <summary>The columns that a header row of corrections.xlsx names, counted from 1.</summary>
internal sealed record CorrectionColumns(int Category, int? Id, int? Asset, int? Start, int? Text, int? Guess)
{
    /// <summary>The order of the Review sheet, and of a new corrections.xlsx.</summary>
    public static CorrectionColumns AsWritten { get; } = new(Category: 6, Id: 1, Asset: 2, Start: 3, Text: 5, Guess: 7);

    /// <summary>Null where the row is no header.</summary>
    public static CorrectionColumns? Of(SavedSheet sheet, int row)
    {
        int? Find(string header) => sheet.FindColumn(row, cell => cell.Text.Equals(header, StringComparison.OrdinalIgnoreCase));

        var id = Find(CorrectionHeaders.Id);
        var start = Find(CorrectionHeaders.Start);
        var text = Find(CorrectionHeaders.Text);
        var canNameAnEvent = (id ?? start ?? text) is not null;
        return canNameAnEvent && Find(CorrectionHeaders.Category) is { } category
            ? new(category, id, Find(CorrectionHeaders.Asset), start, text, Find(CorrectionHeaders.Guess))
            : null;
    }
}
