using Millwright.Core;

namespace Millwright.Logs;

/// <summary>The rows of a sheet that stand under one header, with the columns that were worked out from them.</summary>
internal sealed class Table(LogPath path, Grid grid, int? headerRow, IEnumerable<string> headers)
{
    private readonly List<(int[] Sources, Func<int, string> TextOf)> _derived = [];

    public LogPath Path { get; } = path;

    public Grid Grid { get; } = grid;

    /// <summary>The header's row in the grid; null where the table has none.</summary>
    public int? HeaderRow { get; } = headerRow;

    /// <summary>The written columns' headers, then the derived ones'.</summary>
    public List<Header> Headers { get; } = [.. headers.Select(Header.Of)];

    /// <summary>The rows of the grid above the header that hold no job.</summary>
    public List<int> TitleRows { get; init; } = [];

    /// <summary>The rows of the grid under the header.</summary>
    public List<int> Rows { get; set; } = [];

    public List<Diagnostic> Notes { get; private set; } = [];

    /// <summary>For a table that was rearranged from the sheet's cells, the sheet's column that each of its rows came from.</summary>
    public IReadOnlyList<int>? WrittenColumns { get; init; }

    /// <summary>Whether each of its rows was one cell of a matrix of machines and days.</summary>
    public bool IsMatrix { get; init; }

    /// <summary>The count of written columns.</summary>
    public int Width => Headers.Count - _derived.Count;

    public IEnumerable<int> Columns => Enumerable.Range(0, Headers.Count);

    public Place Place => new(Path.Name, Grid.Sheet, HeaderRow is { } row ? Grid.NumberOf(row) : null);

    /// <summary>What may name the table's period: its sheet, its file and folders, and its titles.</summary>
    public IEnumerable<string> Names =>
        [Grid.Sheet ?? "", .. PlainName.PartsOf(Path.Name), .. TitleRows.TakeLast(20).Select(row => CellsOf(row, " ")), Path.Folder];

    /// <summary>The month in which a financial year such as 2023-24 opens.</summary>
    public int OpeningMonth { get; set; } = 4;

    /// <summary>The year and the month that it is named for.</summary>
    public (int? Year, int? Month) Period
    {
        get
        {
            var (year, month) = PlainName.PeriodOf(Names);
            var firstYear = FinancialYears.FirstOf(Names);
            var ofFinancialYear = month < OpeningMonth ? firstYear + 1 : firstYear;
            return (ofFinancialYear ?? year, month);
        }
    }

    public Cell this[int row, int column] =>
        column < Width ? Grid[row, column] : new Cell(_derived[column - Width].TextOf(row).AsMemory());

    /// <summary>The letters by which Excel names a column.</summary>
    public static string Letters(int column) => (column >= 26 ? Letters((column / 26) - 1) : "") + (char)('A' + (column % 26));

    public void Widen(int width) => Headers.AddRange(Enumerable.Repeat(Header.Of(""), Math.Max(0, width - Width)));

    /// <summary>Adds a column that is worked out from others, or from titles where it has no <paramref name="sources"/>.</summary>
    public int Derive(string name, Sense senses, int[] sources, Func<int, string> textOf)
    {
        Headers.Add(new Header(name, senses, true));
        _derived.Add((sources, textOf));
        return Headers.Count - 1;
    }

    /// <summary>The written columns that a column stands for.</summary>
    public int[] SourcesOf(int column) => column < Width ? [column] : _derived[column - Width].Sources;

    /// <summary>The name by which a pipeline file can ask for a column: its header, or "column C" where that is blank or taken.</summary>
    public string NameOf(int column) =>
        Headers[column].Text.Length > 0 && (column >= Width || Find(Headers[column].Text) == column)
            ? Headers[column].Text
            : $"column {Letters(column)}";

    /// <summary>The written column that the user means by a name; -1 where there is none.</summary>
    public int Find(string name)
    {
        var exact = Headers.FindIndex(0, Width,
            header => header.Text.Length > 0 && header.Text.Equals(name.Trim(), StringComparison.OrdinalIgnoreCase));
        var loose = exact >= 0 ? exact : Headers.FindIndex(0, Width, header => header.Text.Length > 0 && header.IsCalled(name));
        return loose >= 0 ? loose : Enumerable.Range(0, Width).FirstOrDefault(
            column => $"column {Letters(column)}".Equals(name.Trim(), StringComparison.OrdinalIgnoreCase), -1);
    }

    /// <summary>The headers, quoted, for a message.</summary>
    public string HeaderList()
    {
        var named = Enumerable.Range(0, Width).Where(column => Headers[column].Text.Length > 0 || HeaderRow is null).ToList();
        return string.Join(", ", named.Take(60).Select(column => $"\"{NameOf(column)}\"")) + (named.Count > 60 ? ", …" : "");
    }

    public Place PlaceOf(int row, int column = -1)
    {
        var place = new Place(Path.Name, Grid.Sheet, Grid.NumberOf(row));
        if (WrittenColumns is not null)
        {
            return place with { Column = Letters(WrittenColumns[row]) };
        }

        if (column < 0)
        {
            return place;
        }

        return place with { Column = Headers[column].Text.Length > 0 ? Headers[column].Text : Letters(column) };
    }

    /// <summary>The same table with only its first rows and with no notes, on which a reading can be tried.</summary>
    public Table Excerpt(int rows)
    {
        var excerpt = (Table)MemberwiseClone();
        (excerpt.Rows, excerpt.Notes) = ([.. Rows.Take(rows)], []);
        return excerpt;
    }

    public string CellsOf(int row, string glue)
    {
        var cells = new string[Grid.WidthOf(row)];
        for (var column = 0; column < cells.Length; column++)
        {
            cells[column] = Grid[row, column].ToString();
        }

        return string.Join(glue, cells.AsSpan(0, Array.FindLastIndex(cells, cell => cell.Length > 0) + 1));
    }

    /// <summary>Up to about <paramref name="count"/> rows: the first, the last, and others spread evenly between.</summary>
    public List<int> Sample(int count)
    {
        var edge = count / 6;
        return Rows.Count <= count
            ? [.. Rows]
            : [.. Rows[..edge],
                .. Enumerable.Range(0, 4 * edge).Select(i => Rows[edge + (int)((long)i * (Rows.Count - (2 * edge)) / (4 * edge))]),
                .. Rows[^edge..]];
    }
}
