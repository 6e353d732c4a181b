using System.Text.RegularExpressions;
using Millwright.Core;

namespace Millwright.Logs;

/// <summary>
/// Writes out the years whose era only a sheet's language tells: 14/3/67 among Thai words, and 113/03/14 or R6.3.14 among Chinese
/// characters. Anywhere else, these are other years, or codes.
/// </summary>
internal static partial class LocalYears
{
    public static void Respell(Grid grid)
    {
        if (grid.MayHold('\u0E01', '\u0E2E'))
        {
            Respell(grid, "the Buddhist era", ThaiYearOf);
        }

        if (grid.MayHold('\u3041', '\u9FFF'))
        {
            Respell(grid, "Taiwan's era", MinguoYearOf);
            Respell(grid, "a Japanese era", JapaneseYearOf);
        }
    }

    private static void Respell(Grid grid, string era, Func<Cell, Year?> yearOf)
    {
        var columns = new List<(int Figures, int Dates)>();
        for (var row = 0; row < grid.RowCount; row++)
        {
            for (var column = 0; column < grid.WidthOf(row); column++)
            {
                if (column == columns.Count)
                {
                    columns.Add(default);
                }

                if (Spelling.HasDigit(grid.Text(row, column)))
                {
                    var (figures, dates) = columns[column];
                    columns[column] = (figures + 1, yearOf(grid[row, column]) is null ? dates : dates + 1);
                }
            }
        }

        // A column of codes may have a few that look like dates by chance. One of dates may have a title, and years in full.
        const int FiguresForEachDate = 5;
        for (var column = 0; column < columns.Count; column++)
        {
            if (columns[column].Dates > 0 && columns[column].Dates * FiguresForEachDate >= columns[column].Figures)
            {
                RespellColumn(grid, column, era, yearOf);
            }
        }
    }

    private static void RespellColumn(Grid grid, int column, string era, Func<Cell, Year?> yearOf)
    {
        for (var row = 0; row < grid.RowCount; row++)
        {
            var cell = grid[row, column];
            if (yearOf(cell) is not { } year)
            {
                continue;
            }

            if (!grid.Notes.Exists(note => note.Code == Codes.AssumedEra))
            {
                grid.Notes.Add(new SheetNote(
                    Codes.AssumedEra,
                    Severity.Info,
                    $"the years were read as those of {era}, so that \"{cell}\" is in {year.Gregorian}.",
                    "If that is wrong, write the years with four digits.",
                    grid.NumberOf(row),
                    column));
            }

            grid.Respell(row, column, $"{cell.Text[..year.Index]}{year.Gregorian}{cell.Text[(year.Index + year.Length)..]}", cell.Kind);
        }
    }

    private static Year? ThaiYearOf(Cell cell)
    {
        var pattern = cell.Kind == CellKind.Date ? MistakenYear() : ShortYearLast();
        return YearIn(cell, pattern) is { } year ? Year.At(year, Eras.OfShortThaiYear(int.Parse(year.ValueSpan) % 100)) : null;
    }

    private static Year? MinguoYearOf(Cell cell) =>
        YearIn(cell, MinguoYearFirst()) is { } year ? Year.At(year, Eras.Minguo + int.Parse(year.ValueSpan)) : null;

    private static Year? JapaneseYearOf(Cell cell) =>
        YearIn(cell, EraInitialFirst()) is { } year && Eras.YearZeroOf(year.ValueSpan[..1]) is { } yearZero
            ? Year.At(year, yearZero + int.Parse(year.ValueSpan[1..]))
            : null;

    private static Group? YearIn(Cell cell, Regex pattern) =>
        pattern.IsMatch(cell.Text) ? pattern.Match(cell.ToString()).Groups["year"] : null;

    /// <summary>Excel takes a typed 67 for 1967. Cells of these years are Buddhist 2550 to 2579, which are 2007 to 2036.</summary>
    [GeneratedRegex("^(?!1970-01-01)(?<year>19[5-7][0-9])-")]
    private static partial Regex MistakenYear();

    [GeneratedRegex("^[0-3]?[0-9]([-/.])[0-3]?[0-9]\\1(?<year>4[3-9]|[5-9][0-9])($|[ ,])")]
    private static partial Regex ShortYearLast();

    [GeneratedRegex("^(?<year>1[0-3][0-9])([/.])(0?[1-9]|1[0-2])\\1(0?[1-9]|[12][0-9]|3[01])($|[ (])")]
    private static partial Regex MinguoYearFirst();

    [GeneratedRegex("^(?<year>[RH][0-3]?[0-9])([/.])(0?[1-9]|1[0-2])\\1(0?[1-9]|[12][0-9]|3[01])($|[ (])")]
    private static partial Regex EraInitialFirst();

    /// <summary>Where a cell's year is written, and what it means.</summary>
    private readonly record struct Year(int Index, int Length, int Gregorian)
    {
        public static Year At(Group written, int gregorian) => new(written.Index, written.Length, gregorian);
    }
}
