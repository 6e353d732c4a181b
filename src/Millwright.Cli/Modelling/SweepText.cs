using Millwright.Analysis;

namespace Millwright.Cli;

/// <summary>A sweep as a terminal shows it, and as CSV.</summary>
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

    /// <summary>One line for each point, in full precision; an unknown figure is an empty field.</summary>
    public static void PrintCsv(TextWriter output, SweepTable table, bool hasAxes)
    {
        string?[] header = [hasAxes ? table.Rows.Parameter : null, table.Columns?.Parameter, table.Measure, "low", "high"];
        output.WriteLine(string.Join(',', header.OfType<string>().Select(Quoted)));
        foreach (var (r, row) in table.Values.Index())
        {
            foreach (var (c, (value, low, high)) in row.Index())
            {
                double?[] point = [hasAxes ? table.Rows.Values[r] : null, table.Columns?.Values[c]];
                output.WriteLine(string.Join(',', point.Where(at => at is not null).Concat([value, low, high])));
            }
        }
    }

    /// <summary>Every header starts with a letter or _, so none can be taken for a formula.</summary>
    private static string Quoted(string text) => !text.Any(c => c is ',' or ';' or '"' or < ' ') ? text : $"\"{text.Replace("\"", "\"\"")}\"";
}
