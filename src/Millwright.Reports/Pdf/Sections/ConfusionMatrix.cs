using Millwright.Core;

namespace Millwright.Reports.Pdf;

/// <summary>
/// The labels in the log against the categories that were given when those labels were hidden. Columns go by the letters of the
/// rows, so that long names cost no width.
/// </summary>
internal sealed class ConfusionMatrix
{
    /// <summary>More columns would not fit the page. The rarer labels are one row and one column.</summary>
    private const int MostCategories = 10;

    private readonly IReadOnlyList<(string Labelled, string Given, int Texts)> _cells;
    private readonly List<string> _commonest;

    private ConfusionMatrix(IReadOnlyList<(string Labelled, string Given, int Texts)> cells)
    {
        _cells = cells;
        _commonest = cells
            .GroupBy(cell => cell.Labelled)
            .OrderByDescending(label => label.Sum(cell => cell.Texts))
            .Select(label => label.Key)
            .Take(MostCategories)
            .ToList();
    }

    /// <summary>The row and the column of the rarer labels.</summary>
    private int Other => _commonest.Count;

    /// <summary>The column of the texts that got no category.</summary>
    private int None => Other + 1;

    public static PageTable Of(IReadOnlyList<(string Labelled, string Given, int Texts)> cells) => new ConfusionMatrix(cells).ToTable();

    private PageTable ToTable()
    {
        var rows = _cells.ToLookup(cell => RowOf(cell.Labelled));
        Func<int, TableCell> CountsIn(int column) => row =>
        {
            var texts = rows[row].Where(cell => ColumnOf(cell.Given) == column).Sum(cell => cell.Texts);
            var isRight = row == column && row != Other;
            return texts > 0 ? new(Numbers.Count(texts)) { Strong = isRight } : new("·") { Muted = true };
        };

        double ShareRight(int row)
        {
            var right = rows[row].Where(cell => cell.Given == cell.Labelled).Sum(cell => cell.Texts);
            return right / (double)rows[row].Sum(cell => cell.Texts);
        }

        var columns = Enumerable.Range(0, None + 1).Where(column => column < Other || _cells.Any(cell => ColumnOf(cell.Given) == column));
        var table = PageTable.Of(
            rows.Select(row => row.Key).Order(),
            [
                (Column.Words("Label in the log"), row => row == Other ? Letter(row) : $"{Letter(row)}: {Names.Category(_commonest[row])}"),
                .. columns.Select(column => (Column.Figures(Letter(column)), CountsIn(column))),
                (Column.Figures("Right"), row => Numbers.Percent(ShareRight(row))),
            ]);
        const string Note = "Each row is a label in the log, and each column the category that was given. Bold figures are right.";
        return table with { Note = Note };
    }

    private int RowOf(string label) => _commonest.Contains(label) ? _commonest.IndexOf(label) : Other;

    private int ColumnOf(string given) => given == Category.Uncategorised.Name && !_commonest.Contains(given) ? None : RowOf(given);

    private string Letter(int position)
    {
        if (position == None)
        {
            return "None";
        }

        return position == Other ? "Other" : $"{(char)('A' + position)}";
    }
}
