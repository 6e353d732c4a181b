namespace Millwright.Logs;

/// <summary>Tells header rows from titles and jobs, and reads headers that take two rows.</summary>
internal static class HeaderRow
{
    /// <summary>The senses of a header that stands under a group's name, as "From" does under "Time".</summary>
    private const Sense PartOfGroup =
        Sense.Times | Sense.Stop | Sense.Number | Sense.Name | Sense.Type | Sense.Total | Sense.Actual | Sense.Planned;

    /// <summary>How many of a row's cells are headers that we know; 0 for a row with a date in it.</summary>
    public static int KnownCells(Grid grid, int row) =>
        DateColumn(grid, row) >= 0 ? 0 : grid.Filled(row).Count(filled => Header.Of(filled.Cell.ToString()).IsKnown);

    /// <summary>The first column that holds a date or a time, unless a label such as "Printed:" stands before it; else -1.</summary>
    public static int DateColumn(Grid grid, int row)
    {
        var isAfterLabel = false;
        for (var column = 0; column < grid.WidthOf(row); column++)
        {
            var cell = grid[row, column];
            if (!isAfterLabel && DateText.Read(cell.Text) is { Shape: StampShape.Clock } or { IsDate: true, IsBareNumber: false })
            {
                return column;
            }

            isAfterLabel = cell.IsEmpty ? isAfterLabel : cell.Text[^1] == ':';
        }

        return -1;
    }

    /// <summary>Whether a row that comes before any job may be a header.</summary>
    public static bool MayOpen(Grid grid, int row, IReadOnlyList<string> namedByUser)
    {
        var headers = HeadersIn(grid, row);
        var hasJobsDate = DateColumn(grid, row) >= 0 && !IsWideHeader(headers);
        var hasJobsNumbers = headers.Count(header => header.IsKnown) <= 2
            && headers.Exists(header => NumberText.Read(header.Text, DecimalMark.Point) is not null);
        var hasTitlesLabel = headers.Exists(header => header.Text.EndsWith(':') && !header.IsKnown);
        if (hasJobsDate || hasJobsNumbers || hasTitlesLabel)
        {
            return false;
        }

        var fewestKnown = Math.Max(2, headers.Count / 5);
        var headsListOfDates = row == 0 && headers is [{ IsWhollyKnown: true } only] && only.Has(Sense.Date | Sense.Start);
        return headsListOfDates || headers.Count(header => header.IsKnown || namedByUser.Any(header.IsCalled)) >= fewestKnown;
    }

    /// <summary>Whether a row among jobs is surely a header: the last one again, or a new template's.</summary>
    public static bool Interrupts(Grid grid, int row, int lastHeader)
    {
        var isRepeat = lastHeader >= 0;
        var startsWithDigit = false;
        for (var column = 0; column < grid.WidthOf(row) && (isRepeat || !startsWithDigit); column++)
        {
            var text = grid.Text(row, column);
            isRepeat = isRepeat && (text.IsEmpty || text.Equals(grid.Text(lastHeader, column), StringComparison.OrdinalIgnoreCase));
            startsWithDigit |= !text.IsEmpty && char.IsAsciiDigit(text[0]);
        }

        if (isRepeat || startsWithDigit || DateColumn(grid, row) >= 0)
        {
            return isRepeat && grid.Filled(row).Count > 1;
        }

        var headers = HeadersIn(grid, row);
        var known = headers.FindAll(header => header.IsWhollyKnown && header.IsKnown && !header.Text.EndsWith(':'));
        var areMostKnown = known.Count >= 2 && known.Count * 5 >= headers.Count * 3;
        return areMostKnown && known.Exists(header => header.Has(Sense.Times | Sense.Count));
    }

    /// <summary>Whether a row completes the header above it, as "From" and "To" do "Time".</summary>
    public static bool Continues(Grid grid, int upper, int lower)
    {
        if (lower >= grid.RowCount || grid.NumberOf(lower) != grid.NumberOf(upper) + 1 || DateColumn(grid, lower) >= 0)
        {
            return false;
        }

        var above = grid.Filled(upper);
        var below = grid.Filled(lower).FindAll(filled => !filled.Cell.IsMerged);
        var parts = below.ConvertAll(filled => Header.Of(filled.Cell.ToString()));
        var isTitleAbove = above.Exists(filled => filled.Cell.Text is [.., ':'] or ['#', ' ', ..]);
        var isJobBelow = below.Exists(filled => char.IsAsciiDigit(filled.Cell.Text[0]));
        var hasKnownPart = parts.Exists(part => part.IsWhollyKnown && part.Has(Sense.Times | Sense.Number | Sense.Name));
        if (isTitleAbove || isJobBelow || !hasKnownPart)
        {
            return false;
        }

        var groupsTimes = above.Count < below.Count && above.Exists(filled => GroupsTimes(grid, upper, lower, filled.Column));
        var hasGaps = above.Exists(filled => grid[lower, filled.Column] is { IsEmpty: true } or { IsMerged: true });
        var areMostKnown = parts.Count(part => part.IsKnown) * 2 > parts.Count;
        return parts.TrueForAll(IsUnit) || groupsTimes || (hasGaps && areMostKnown);
    }

    /// <summary>The headers of one row, or of two, in which a group's name passes to each of its parts.</summary>
    public static List<string> Read(Grid grid, int upper, int? lower)
    {
        var headers = new List<string>();
        var group = "";
        for (var column = 0; column < Math.Max(grid.WidthOf(upper), grid.WidthOf(lower ?? upper)); column++)
        {
            var top = grid[upper, column].ToString();
            var bottom = lower is { } row && !grid[row, column].IsMerged ? grid[row, column].ToString() : "";
            if (top.Length > 0)
            {
                group = bottom.Length > 0 ? top : "";
            }
            else if (!IsPartOfGroup(bottom))
            {
                group = "";
            }

            var name = top.Length > 0 ? top : group;
            headers.Add(Spelling.Tidy(name == bottom ? name : $"{name} {bottom}"));
        }

        return headers;
    }

    private static bool IsPartOfGroup(string text) =>
        text.Length > 0 && Header.Of(text) is { IsWhollyKnown: true } part && part.HasOnly(PartOfGroup);

    private static bool IsUnit(Header part) =>
        part.HasOnly(Sense.Units | Sense.Clock | Sense.Date) && (part.IsWhollyKnown || part.Text[0] is '(' or '[');

    /// <summary>Whether an upper cell such as "Start" spans lower ones such as "Date" and "Time".</summary>
    private static bool GroupsTimes(Grid grid, int upper, int lower, int column)
    {
        const Sense Sides = Sense.Start | Sense.End;
        var group = Header.Of(grid[upper, column].ToString());
        var part = Header.Of(grid[lower, column].ToString());
        var isOfTimes = group.IsWhollyKnown && group.Has(Sides | Sense.Clock | Sense.Duration | Sense.Actual | Sense.Failure);
        var spansNextColumn = grid[upper, column + 1].IsEmpty;
        return isOfTimes && spansNextColumn && part.Has(Sense.Times) && !(group.Has(Sides) && part.Has(Sides));
    }

    /// <summary>Whether a row has so many headers, some of them of times, that a stray date in it does not make it a job.</summary>
    private static bool IsWideHeader(List<Header> headers)
    {
        const int FewestKnown = 10;
        var known = headers.FindAll(header => header.IsKnown && !Spelling.HasDigit(header.Text));
        return known.Count >= FewestKnown && known.Count * 3 > headers.Count && known.Count(header => header.Has(Sense.Date)) >= 2;
    }

    private static List<Header> HeadersIn(Grid grid, int row) => grid.Filled(row).ConvertAll(filled => Header.Of(filled.Cell.ToString()));
}
