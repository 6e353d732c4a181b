using Millwright.Core;

namespace Millwright.Logs;

/// <summary>
/// Reads a table of <c>hours</c> and <c>event</c>, in any format that a log may have. One bad row refuses the whole table.
/// </summary>
public static class SpellTable
{
    private const int MostTitleRows = 20;
    private const int MostFaults = 20;
    private const double LeastHours = 1e-12;
    private const double MostHours = 1e12;
    private const string Layout =
        "The table needs a column \"hours\", and a column \"event\" with 1 for a failure and 0 for a part still running.";

    private static readonly string[] HoursHeaders = ["hours", "hour", "hrs", "time", "age", "life", "duration"];
    private static readonly string[] EventHeaders = ["event", "events", "failed", "failure", "status"];
    private static readonly string[] Failed = ["true", "yes", "y", "f", "failed", "failure"];
    private static readonly string[] Running = ["false", "no", "n", "s", "suspended", "censored", "running"];

    /// <summary>Each row's hours, and whether they ended in a failure.</summary>
    public static Outcome<List<(double Hours, bool Failed)>> Read(string path)
    {
        var place = new Place(path);
        if (!File.Exists(path))
        {
            return Refused(new Diagnostic(
                "MW620",
                Severity.Error,
                Directory.Exists(path) ? "this is a folder." : "there is no such file.",
                "Name a CSV file.",
                place));
        }

        var document = LogDocument.Open(new LogPath(Path.GetFullPath(path), path, ""));
        if (!document.Succeeded)
        {
            return Refused([.. document.Diagnostics.Select(
                d => d with { Remedy = d.Remedy.Replace("It was left out. ", "", StringComparison.Ordinal) })]);
        }

        var grids = document.Value.Grids.Where(g => g.RowCount > 0).ToList();
        foreach (var grid in grids)
        {
            for (var row = 0; row < Math.Min(grid.RowCount, MostTitleRows); row++)
            {
                if ((Column(grid, row, HoursHeaders), Column(grid, row, EventHeaders)) is ({ } hours, { } ending))
                {
                    return Rows(grid, row + 1, hours, ending, grid.Filled(row)[^1].Column + 1, place with { Sheet = grid.Sheet });
                }
            }
        }

        if (grids is [var only] && only.Filled(0) is [(0, var first), (1, _)] && NumberText.Read(first.Text, DecimalMark.Point) is not null)
        {
            return Rows(only, 0, 0, 1, 2, place with { Sheet = only.Sheet });
        }

        var found = grids is [var top, ..] ? string.Join(", ", top.Filled(0).Take(8).Select(c => Quoted(c.Cell))) : "nothing";
        return Refused(new Diagnostic("MW621", Severity.Error, $"no row names the two columns. The first holds {found}.", Layout, place));
    }

    /// <summary>The column with the likeliest of some headers, which may have a remark in brackets.</summary>
    private static int? Column(Grid grid, int row, string[] headers) => headers
        .SelectMany(header => grid.Filled(row)
            .Where(c => c.Cell.ToString().Split('(', '[')[0].Trim().Equals(header, StringComparison.OrdinalIgnoreCase)))
        .Select(c => (int?)c.Column).FirstOrDefault();

    private static Outcome<List<(double, bool)>> Rows(Grid grid, int first, int hoursColumn, int eventColumn, int width, Place place)
    {
        // A number such as 1,250 is read as the column's other numbers are written, or failing that as the separator suggests.
        var shown = Enumerable.Range(first, grid.RowCount - first).Select(row => NumberText.MarkOf(grid[row, hoursColumn].Text))
            .FirstOrDefault(m => m is not null);
        var (spells, faults) = (new List<(double, bool)>(grid.RowCount), new List<Diagnostic>());
        for (var row = first; row < grid.RowCount && faults.Count < MostFaults; row++)
        {
            var (hoursCell, eventCell) = (grid[row, hoursColumn], grid[row, eventColumn]);
            void Fault(string code, Cell cell, string? column, string message, string remedy) =>
                faults.Add(new(code, Severity.Error, message, remedy,
                    place with { Row = grid.NumberOf(row), Column = column })
                { Value = cell.ToString() });

            var mark = shown ?? (grid.Separator == ';' && hoursCell.Text.Contains(',') ? DecimalMark.Comma : DecimalMark.Point);
            var (hours, failed) = (NumberText.Read(hoursCell.Text, hoursCell.Mark(mark)), Ending(eventCell));
            if (grid.Separator == ',' && grid.WidthOf(row) > width && grid.Filled(row)[^1] is var (last, extra) && last >= width)
            {
                Fault("MW624", extra, null, "the row has more cells than the table has columns.",
                    "If a number has a comma in it, write it with a point or put it in quotes.");
            }
            else if (hours is not (0 or (>= LeastHours and <= MostHours)))
            {
                Fault("MW622", hoursCell, "hours", $"{Quoted(hoursCell)} is no number of hours.",
                    "Write a number from 0 to 1e12, with no unit, or delete the row.");
            }
            else if (shown is null && grid.Separator is not (',' or ';')
                && hoursCell.Text.Contains(',') && NumberText.IsAmbiguous(hoursCell.Text))
            {
                Fault("MW622", hoursCell, "hours", $"the comma in {Quoted(hoursCell)} may mark decimals or thousands.",
                    "Write it with a decimal point, or with no comma.");
            }
            else if (failed is null)
            {
                Fault("MW623", eventCell, "event", $"{Quoted(eventCell)} does not say whether the part failed.",
                    "Write 1 for a failure, and 0 for a part still running.");
            }
            else
            {
                spells.Add((Math.Abs(hours.Value), failed.Value));
            }
        }

        if (faults.Count > 0)
        {
            return Refused([.. faults]);
        }

        return spells.Count == 0
            ? Refused(new Diagnostic("MW625", Severity.Error, "the table has no rows.", "Add a row for each life.", place))
            : Outcome.Success(spells);
    }

    private static bool? Ending(Cell cell) => NumberText.Read(cell.Text, DecimalMark.Point) switch
    {
        1 => true,
        0 => false,
        _ when Failed.Contains(cell.ToString(), StringComparer.OrdinalIgnoreCase) => true,
        _ when Running.Contains(cell.ToString(), StringComparer.OrdinalIgnoreCase) => false,
        _ => null,
    };

    private static string Quoted(Cell cell) => cell.IsEmpty
        ? "an empty cell"
        : cell.Text.Length > 40 ? $"\"{cell.Text[..40]}…\"" : $"\"{cell}\"";

    private static Outcome<List<(double, bool)>> Refused(params Diagnostic[] reasons) => Outcome.Failure<List<(double, bool)>>(reasons);
}
