namespace Millwright.Logs;

/// <summary>A table that lists the logged machines once each, and so may give them names, types and places.</summary>
internal sealed class Register
{
    private const int MostRows = 50_000;

    /// <summary>The machine's code stands among the first columns.</summary>
    private const int KeyColumns = 8;

    /// <summary>A register may list a few machines twice.</summary>
    private const double NearlyAll = 0.9;

    private readonly Table _table;
    private readonly Dictionary<string, int> _rows;
    private readonly List<ColumnProfile> _others;

    private Register(Table table, int key, Dictionary<string, int> rows)
    {
        (_table, _rows) = (table, rows);
        _others = new RowSample([table], RowSample.ToGlance).Columns.FindAll(column => column.Index != key && column.HoldsWords);
    }

    /// <summary>Null where no column of the table lists half of the machines, each once.</summary>
    public static Register? Of(Table table, IEnumerable<string> assets)
    {
        var logged = assets.Distinct().Select(AssetName.Key).ToHashSet();
        if (logged.Count == 0 || table.Rows.Count > MostRows)
        {
            return null;
        }

        for (var column = 0; column < Math.Min(table.Width, KeyColumns); column++)
        {
            var found = table.Rows.Select(row => (Key: AssetName.Key(table[row, column].ToString()), Row: row))
                .Where(line => logged.Contains(line.Key))
                .ToList();
            var rows = found.DistinctBy(line => line.Key).ToDictionary();
            if (rows.Count * 2 >= logged.Count && rows.Count >= NearlyAll * found.Count && !table.Headers[column].Has(Sense.Counter))
            {
                return new Register(table, column, rows);
            }
        }

        return null;
    }

    public string? NameOf(string asset) => CellOf(asset, TitleColumn.MayName);

    public string? TypeOf(string asset) =>
        CellOf(asset, column => column.Header.Has(Sense.Type) && !column.Header.Has(Sense.Work | Sense.Failure));

    public string? PlaceOf(string asset) =>
        CellOf(asset, column => column.Header.Has(Sense.Area | Sense.Place) && !column.Header.Has(Sense.Type));

    private string? CellOf(string asset, Predicate<ColumnProfile> isWanted)
    {
        if (_others.Find(isWanted) is not { } column || !_rows.TryGetValue(AssetName.Key(asset), out var row))
        {
            return null;
        }

        return _table[row, column.Index] is { IsBlank: false } cell ? Spelling.Tidy(cell.ToString()) : null;
    }
}
