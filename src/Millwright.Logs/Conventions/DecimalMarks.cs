using Millwright.Core;

namespace Millwright.Logs;

/// <summary>Decides whether 1,250 is one and a quarter or over a thousand. Other numbers show their own mark.</summary>
internal static class DecimalMarks
{
    /// <summary>How many rows are read to tell the mark.</summary>
    private const int SampleRows = 6000;

    public static void Decide(IReadOnlyList<LogTable> tables)
    {
        var found = tables.ToDictionary(log => log, Survey);
        var allShown = found.Values.Select(survey => survey.Shown).OfType<DecimalMark>().Distinct().ToList();
        DecimalMark? shared = allShown is [var only] ? only : null;
        foreach (var (log, (shown, ambiguous)) in found)
        {
            var mark = shown ?? shared;
            if (mark is null && ambiguous is var (row, column))
            {
                mark = Assume(log, row, column);
            }

            log.Conventions = log.Conventions with { Mark = mark ?? DecimalMark.Point };
        }
    }

    private static DecimalMark Assume(LogTable log, int row, int column)
    {
        var table = log.Table;
        var figure = NumberText.Figure(table[row, column].Text).ToString();
        var hasPoint = figure.Contains('.');

        // A stop does not last thousands of hours. Else, where the mark is a comma, Excel separates with semicolons.
        var isLongUnit = column == log.Plan.Duration && table.Headers[column].Unit >= DurationUnit.Hours;
        var isComma = isLongUnit ? !hasPoint : table.Grid.Separator == ';' || log.Dates.WithDots > 0;
        var mark = isComma ? DecimalMark.Comma : DecimalMark.Point;
        var isPlainlyPoint = !isComma && hasPoint && (isLongUnit || table.Grid.Separator == ',');
        if (!isPlainlyPoint)
        {
            table.Notes.Add(Assumed(table, row, column, figure, mark));
        }

        return mark;
    }

    private static (DecimalMark? Shown, (int Row, int Column)? Ambiguous) Survey(LogTable log)
    {
        var table = log.Table;
        var used = log.Plan.Of(ColumnRole.Duration).Concat(log.Plan.Cost).ToList();
        var (points, commas) = (0, 0);
        (int Row, int Column)? ambiguous = null;
        foreach (var column in used)
        {
            foreach (var row in table.Sample(SampleRows).Where(row => table[row, column].Kind == CellKind.Text))
            {
                var figure = NumberText.Figure(table[row, column].Text);
                if (NumberText.Read(figure, DecimalMark.Point) is not null)
                {
                    points += NumberText.MarkOf(figure) == DecimalMark.Point ? 1 : 0;
                    commas += NumberText.MarkOf(figure) == DecimalMark.Comma ? 1 : 0;
                    ambiguous ??= NumberText.IsAmbiguous(figure) ? (row, column) : null;
                }
            }
        }

        var commoner = points > commas ? DecimalMark.Point : DecimalMark.Comma;
        return (points == commas ? null : commoner, ambiguous);
    }

    private static Diagnostic Assumed(Table table, int row, int column, string figure, DecimalMark mark) => new(
        Codes.AssumedConvention,
        Severity.Warning,
        $"nothing shows whether the mark in \"{figure}\" parts thousands or decimals; it was read as {NumberText.Read(figure, mark)}.",
        "If that is wrong, save the log as .xlsx, or write its numbers without thousands marks.",
        table.PlaceOf(row, column));
}
