using Millwright.Core;

namespace Millwright.Logs;

/// <summary>Decides whether 1,250 is one and a quarter or over a thousand. Other numbers show their own mark.</summary>
internal static class DecimalMarks
{
    public static void Decide(IReadOnlyList<LogTable> tables)
    {
        var found = tables.ToDictionary(log => log, Survey);
        var shared = found.Values.Select(survey => survey.Shown).OfType<DecimalMark>().Distinct().ToList();
        foreach (var (log, (shown, ambiguous)) in found)
        {
            var mark = shown ?? (shared is [var only] ? only : ambiguous is var (row, column) ? Assume(log, row, column) : DecimalMark.Point);
            log.Conventions = log.Conventions with { Mark = mark };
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
        if (isComma || !hasPoint || !(isLongUnit || table.Grid.Separator == ','))
        {
            table.Notes.Add(Assumed(table, row, column, figure, mark));
        }

        return mark;
    }

    private static (DecimalMark? Shown, (int Row, int Column)? Ambiguous) Survey(LogTable log)
    {
        var table = log.Table;
        var used = log.Plan.Of(ColumnRole.Duration).Concat(log.Plan.Cost).ToList();
        var (points, commas, ambiguous) = (0, 0, ((int, int)?)null);
        foreach (var column in used)
        {
            foreach (var row in table.Sample(6000).Where(row => table[row, column].Kind == CellKind.Text))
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

        return (points == commas ? null : points > commas ? DecimalMark.Point : DecimalMark.Comma, ambiguous);
    }

    private static Diagnostic Assumed(Table table, int row, int column, string figure, DecimalMark mark) => new(
        Codes.AssumedConvention,
        Severity.Warning,
        $"nothing shows whether the mark in \"{figure}\" parts thousands or decimals; it was read as {NumberText.Read(figure, mark)}.",
        "If that is wrong, save the log as .xlsx, or write its numbers without thousands marks.",
        table.PlaceOf(row, column));
}
