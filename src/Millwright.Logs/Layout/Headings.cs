namespace Millwright.Logs;

/// <summary>What titles and the headings between rows say of the jobs under them: "Machine: Lathe", "14 March 2024".</summary>
internal static class Headings
{
    /// <summary>Adds a column of the date that each row stands under, or that its sheet or file is named for.</summary>
    public static void DeriveDates(Table table)
    {
        static bool IsDate(string text) =>
            DateText.Read(text) is { IsDate: true, IsBareNumber: false } or { Shape: StampShape.Certain, Clock: null };
        static string? DateIn(string text) => text.Split(' ', '_', ':').Prepend(text).FirstOrDefault(IsDate);
        string? DateOf(int row) => Labelled(table.Grid, row, Sense.Date | Sense.Day) is { } value ? DateIn(value)
            : Alone(table.Grid, row) is { } title ? DateIn(title)
            : null;

        var sheet = table.Grid.Sheet ?? "";
        var (year, month) = PlainName.PeriodOf(table.Names.Skip(1));
        var named = DateIn(sheet)
            ?? (int.TryParse(sheet, out var day) && day is >= 1 and <= 31 && year is not null && month is not null
                ? $"{year}-{month:00}-{day:00}"
                : null)
            ?? DateIn(Path.GetFileNameWithoutExtension(table.Path.Name));
        Derive(table, "the date above", Sense.Date, DateOf, named);
    }

    /// <summary>Adds a column of the asset that each row stands under; -1 where the headings name none.</summary>
    public static int DeriveAssets(Table table, Func<string, bool> isCategory)
    {
        const string Name = "the heading above";
        if (Derive(table, Name, Sense.Asset, row => Labelled(table.Grid, row, Sense.Asset | Sense.Location), null) is >= 0 and var labelled)
        {
            return labelled;
        }

        if (table.TitleRows.Select(row => Beside(table.Grid, row)).LastOrDefault(name => name is not null) is { } carded)
        {
            return Derive(table, Name, Sense.Asset, row => Beside(table.Grid, row), carded);
        }

        // Bare headings count only where the jobs begin under one, and there are several.
        string? Bare(int row) =>
            Alone(table.Grid, row) is { Length: <= 40 } title && !title.Contains(':') && !isCategory(title) && !NonRows.IsAside(title)
            && DateText.Read(title).Shape == StampShape.Unreadable && PlainName.Of(title).Rest is { Length: > 0 } rest ? rest : null;
        var opens = table.Rows.Take(1).Concat(table.TitleRows.TakeLast(1)).Any(row => Bare(row) is not null);
        return opens && table.Rows.SkipLast(1).Concat(table.TitleRows.TakeLast(1)).Select(Bare).OfType<string>().Distinct().Skip(1).Any()
            ? Derive(table, Name, Sense.Asset, Bare, null)
            : -1;
    }

    /// <summary>The machine that the nearest title such as "Breakdown log - Press 1" names.</summary>
    public static string? MachineInTitle(Table table) => table.TitleRows.Select(row => Alone(table.Grid, row)).OfType<string>()
        .Select(title => PlainName.Of(title).Rest)
        .LastOrDefault(name => Spelling.Words(name).Count <= 3 && Header.Of(name) is var header
            && (header.Has(Sense.Machine) || (header.Has(Sense.Asset | Sense.Place) && Spelling.HasDigit(name))));

    /// <summary>The name beside a history card's "Machine name", which has no colon.</summary>
    private static string? Beside(Grid grid, int row) =>
        grid.Filled(row) is [var (_, label), var (_, value), ..] cells && cells.Count % 2 == 0 && HeaderRow.DateColumn(grid, row) < 0
        && Header.Of(label.ToString()) is { IsWhollyKnown: true } header && header.Has(Sense.Asset)
        && header.HasOnly(Sense.Asset | Sense.Name | Sense.Number)
        && Header.Of(value.ToString()) is var name && (!name.IsWhollyKnown || name.HasOnly(Sense.Machine))
        && !name.Has(Sense.Times | Sense.Count)
            ? value.ToString()
            : null;

    private static int Derive(Table table, string name, Sense sense, Func<int, string?> valueOf, string? named)
    {
        var current = table.TitleRows.Select(valueOf).LastOrDefault(value => value is not null) ?? named;
        var values = new Dictionary<int, string>();
        foreach (var row in table.Rows)
        {
            var own = valueOf(row);
            current = own ?? current;
            if (own is null && current is not null)
            {
                values[row] = current;
            }
        }

        return values.Count == 0 ? -1 : table.Derive(name, sense, [], row => values.GetValueOrDefault(row, ""));
    }

    /// <summary>The text of a row that has just one cell.</summary>
    public static string? Alone(Grid grid, int row)
    {
        var only = -1;
        for (var column = 0; column < grid.WidthOf(row); column++)
        {
            if (!grid[row, column].IsEmpty)
            {
                if (only >= 0)
                {
                    return null;
                }

                only = column;
            }
        }

        return only < 0 ? null : grid[row, only].ToString();
    }

    /// <summary>The value after a label of some sense, in the label's cell after a colon or in the next cell.</summary>
    private static string? Labelled(Grid grid, int row, Sense senses)
    {
        for (var column = 0; column < grid.WidthOf(row); column++)
        {
            var text = grid[row, column].Text;
            var colon = text.IndexOf(':');
            if (!text.IsEmpty && char.IsAsciiDigit(text[0]))
            {
                return null;
            }

            if (colon > 0 && Header.Of(text[..colon].ToString()) is { IsWhollyKnown: true } label && label.Has(senses)
                && label.HasOnly(senses | Sense.Name | Sense.Number) && (colon == text.Length - 1 || HeaderRow.DateColumn(grid, row) < 0))
            {
                var next = grid.Filled(row).Find(filled => filled.Column > column).Cell.ToString();
                return (colon < text.Length - 1 ? text[(colon + 1)..].Trim().ToString() : next) is { Length: > 0 } value && value[^1] != ':'
                    ? value
                    : null;
            }
        }

        return null;
    }
}
