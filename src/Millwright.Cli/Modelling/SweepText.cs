using Millwright.Analysis;
using Millwright.Core;

namespace Millwright.Cli;

/// <summary>A sweep as a terminal shows it.</summary>
internal static class SweepText
{
    // Enough to show a parameter's values as they were typed.
    private const int AxisDigits = 12;

    public static void Print(TextWriter output, SweepTable table, bool hasAxes)
    {
        output.WriteLine(table.Model);
        if (!hasAxes)
        {
            var only = table.Values[0][0];
            output.WriteLine($"{table.Measure}: {(only.Value is null ? "none" : FigureText.Of(only))}");
            return;
        }

        string[] header = table.Columns is { } columns
            ? [$"{table.Rows.Parameter} \\ {columns.Parameter}", .. columns.Values.Select(value => FigureText.Of(value, AxisDigits))]
            : [table.Rows.Parameter, table.Measure];
        output.WriteLine(table.Columns is null ? "" : $"{table.Measure}{Environment.NewLine}");
        static string[] Row(double value, IReadOnlyList<Estimate> figures) =>
            [FigureText.Of(value, AxisDigits), .. figures.Select(FigureText.Of)];
        AlignedColumns.Print(output, table.Rows.Values.Zip(table.Values, Row).Prepend(header));
    }
}
