namespace Millwright.Logs;

/// <summary>What titles and the headings between rows say of the jobs under them: "Machine: Lathe", "14 March 2024".</summary>
internal static class Headings
{
    /// <summary>A longer heading is a note, and no machine's name.</summary>
    private const int LongestName = 40;

    private const int MostWordsInName = 3;

    /// <summary>Adds a column of the date that each row stands under, or that its sheet or file is named for.</summary>
    public static void DeriveDates(Table table)
    {
        static bool IsDate(string text) =>
            DateText.Read(text) is { IsDate: true, IsBareNumber: false } or { Shape: StampShape.Certain, Clock: null };
        static string? DateIn(string text) => text.Split(' ', '_', ':').Prepend(text).FirstOrDefault(IsDate);
        string? DateOf(int row)
        {
            var heading = Labelled(table.Grid, row, Sense.Date | Sense.Day) ?? Alone(table.Grid, row);
            return heading is null ? null : DateIn(heading);
        }

        var named = DateIn(table.Grid.Sheet ?? "")
            ?? DateOfNumberedSheet(table)
            ?? DateIn(Path.GetFileNameWithoutExtension(table.Path.Name));
        Derive(table, "the date above", Sense.Date, DateOf, named);
    }

    /// <summary>Adds a column of the asset that each row stands under; -1 where the headings name none.</summary>
    public static int DeriveAssets(Table table, Func<string, bool> isCategory)
    {
        const string Name = "the heading above";
        var labelled = Derive(table, Name, Sense.Asset, row => Labelled(table.Grid, row, Sense.Asset | Sense.Location), null);
        if (labelled >= 0)
        {
            return labelled;
        }

        if (table.TitleRows.Select(row => Beside(table.Grid, row)).LastOrDefault(name => name is not null) is { } carded)
        {
            return Derive(table, Name, Sense.Asset, row => Beside(table.Grid, row), carded);
        }

        // Bare headings count only where the jobs begin under one, and there are several.
        string? Bare(int row) => Alone(table.Grid, row) is { } heading ? BareName(heading, isCategory) : null;
        var lastTitle = table.TitleRows.TakeLast(1);
        var opens = table.Rows.Take(1).Concat(lastTitle).Any(row => Bare(row) is not null);
        var names = table.Rows.SkipLast(1).Concat(lastTitle).Select(Bare).OfType<string>().Distinct();
        return opens && names.Skip(1).Any() ? Derive(table, Name, Sense.Asset, Bare, null) : -1;
    }

    /// <summary>The machine that the nearest title such as "Breakdown log - Press 1" names.</summary>
    public static string? MachineInTitle(Table table) => table.TitleRows
        .Select(row => Alone(table.Grid, row))
        .OfType<string>()
        .Select(title => PlainName.Of(title).Rest)
        .LastOrDefault(name => Spelling.Words(name).Count <= MostWordsInName && NamesMachine(name));

    private static bool NamesMachine(string name)
    {
        var words = Header.Of(name);
        return words.Has(Sense.Machine) || (words.Has(Sense.Asset | Sense.Place) && Spelling.HasDigit(name));
    }

    /// <summary>The date of a sheet called "14" in a workbook that is named for its month.</summary>
    private static string? DateOfNumberedSheet(Table table)
    {
        var (year, month) = PlainName.PeriodOf(table.Names.Skip(1));
        var isDay = int.TryParse(table.Grid.Sheet, out var day) && day is >= 1 and <= 31;
        return isDay && year is not null && month is not null ? $"{year}-{month:00}-{day:00}" : null;
    }

    /// <summary>A heading less its period, unless it is a label, a category, a note or a date.</summary>
    private static string? BareName(string heading, Func<string, bool> isCategory)
    {
        var mayBeName = heading.Length <= LongestName
            && !heading.Contains(':')
            && !isCategory(heading)
            && !NonRows.IsAside(heading)
            && DateText.Read(heading).Shape == StampShape.Unreadable;
        return mayBeName && PlainName.Of(heading).Rest is { Length: > 0 } name ? name : null;
    }

    /// <summary>The name beside a history card's "Machine name", which has no colon.</summary>
    private static string? Beside(Grid grid, int row)
    {
        var cells = grid.Filled(row);
        var holdsPairs = cells.Count > 0 && cells.Count % 2 == 0;
        if (!holdsPairs || HeaderRow.DateColumn(grid, row) >= 0 || !IsLabel(cells[0].Cell.ToString(), Sense.Asset))
        {
            return null;
        }

        var name = cells[1].Cell.ToString();
        var words = Header.Of(name);
        var isAnotherHeader = (words.IsWhollyKnown && !words.HasOnly(Sense.Machine)) || words.Has(Sense.Times | Sense.Count);
        return isAnotherHeader ? null : name;
    }

    private static bool IsLabel(string text, Sense senses) =>
        Header.Of(text) is { IsWhollyKnown: true } label && label.Has(senses) && label.HasOnly(senses | Sense.Name | Sense.Number);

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

            var endsInColon = colon == text.Length - 1;
            if (colon > 0 && IsLabel(text[..colon].ToString(), senses) && (endsInColon || HeaderRow.DateColumn(grid, row) < 0))
            {
                var next = grid.Filled(row).Find(filled => filled.Column > column).Cell.ToString();
                var value = endsInColon ? next : text[(colon + 1)..].Trim().ToString();
                return value.Length > 0 && value[^1] != ':' ? value : null;
            }
        }

        return null;
    }
}
