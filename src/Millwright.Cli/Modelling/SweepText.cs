using Millwright.Analysis;

namespace Millwright.Cli;

/// <summary>A sweep as a terminal shows it.</summary>
internal static class SweepText
{
    public static void Print(TextWriter output, SweepTable table, bool hasAxes)
    {
        output.WriteLine(table.Model);
        if (!hasAxes)
        {
            output.WriteLine($"{table.Measure}: {(table.Values[0][0].Value is null ? "none" : Grid.Figure(table.Values[0][0]))}");
            return;
        }

        string[] header = table.Columns is { } columns
            ? [$"{table.Rows.Parameter} \\ {columns.Parameter}", .. columns.Values.Select(value => Grid.Figure(value, 12))]
            : [table.Rows.Parameter, table.Measure];
        output.WriteLine(table.Columns is null ? "" : $"{table.Measure}{Environment.NewLine}");
        var rows = table.Rows.Values.Zip(table.Values, (value, row) => (string[])[Grid.Figure(value, 12), .. row.Select(Grid.Figure)]);
        Grid.Print(output, rows.Prepend(header));
    }
}
