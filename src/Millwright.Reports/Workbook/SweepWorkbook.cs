using Millwright.Analysis;
using Millwright.Core;
using Millwright.Reports.Workbook;

namespace Millwright.Reports;

/// <summary>The workbook of <c>millwright sweep</c>: one measure over one or two parameters, as a matrix and a chart.</summary>
public static class SweepWorkbook
{
    /// <summary>A parameter that spans two decades gets a logarithmic axis.</summary>
    private const double LogarithmicRatio = 100;

    /// <summary>With a share above this, a spreadsheet would run the axis past 100%.</summary>
    private const double NearlyAll = 0.98;

    private static readonly string[] Colours = [Look.Blue, Look.Orange, Look.Green, Look.Navy, "8E5AA8", "B8962E", "3A9AA5", Look.Grey];

    /// <summary>Writes the workbook, and leaves the stream open.</summary>
    public static void Write(SweepTable table, Stream stream)
    {
        using var book = new Book($"{table.Model}: {table.Measure}");
        var columns = table.Columns?.Values.Count ?? 1;
        var sheet = book.Add("Sweep").Widths([20, .. Enumerable.Repeat(13.0, Math.Max(columns, 6))]);
        sheet.Title(table.Model);
        var second = table.Columns is { } across ? $" and {across.Parameter} across the columns" : "";
        sheet.Paragraph($"{table.Measure}, as {table.Rows.Parameter} varies down the rows{second}.", Look.Note);

        var chartRow = sheet.Row;
        sheet.Row += SheetWriter.CurveChartRows + 2;
        var values = Matrix(sheet, table, estimate => estimate.Value);
        if (table.Values.SelectMany(row => row).Any(estimate => estimate.Low != estimate.High))
        {
            sheet.Heading("The low ends of the 95% intervals");
            Matrix(sheet, table, estimate => estimate.Low);
            sheet.Heading("The high ends");
            Matrix(sheet, table, estimate => estimate.High);
        }

        sheet.Row = chartRow;
        sheet.Draw(ChartOf(table, values));
        book.Save(stream);
    }

    private static Chart ChartOf(SweepTable table, Area values)
    {
        // More curves than colours could not be told apart, so an even spread of them is drawn.
        var columns = table.Columns?.Values.Count ?? 1;
        var curves = Math.Min(columns, Colours.Length);
        var style = values.Rows == 1 ? CurveStyle.Point : CurveStyle.Line;
        Series Curve(int index)
        {
            var column = curves == 1 ? 0 : index * (columns - 1) / (curves - 1);
            var name = table.Columns is { } axis ? $"{axis.Parameter} = {Numbers.Plain(axis.Values[column])}" : table.Measure;
            return new(name, values.Column(0), values.Column(column + 1), Colours[index], style);
        }

        var (least, most) = (table.Rows.Values.Min(), table.Rows.Values.Max());
        var highest = table.Values.SelectMany(row => row).Max(estimate => estimate.Value);
        return new(ChartKind.Curves, table.Measure, null, [.. Enumerable.Range(0, curves).Select(Curve)])
        {
            Across = table.Rows.Parameter,
            Logarithmic = least > 0 && most >= LogarithmicRatio * least,
            Axis = new(Most: PrintedMeasure.Of(table.Measure).IsShare && highest > NearlyAll ? 1 : null),
        };
    }

    private static Area Matrix(SheetWriter sheet, SweepTable table, Func<Estimate, double?> part)
    {
        var format = Formats.Digits(table.Values.SelectMany(row => row).Select(estimate => estimate.Value), 5);
        var headers = table.Columns?.Values.Select(value => (Content)value) ?? [table.Measure];
        var matrix = sheet.Table(
            Enumerable.Range(0, table.Values.Count),
            [
                new(
                    table.Columns is { } across ? $"{table.Rows.Parameter} \\ {across.Parameter}" : table.Rows.Parameter,
                    row => table.Rows.Values[row],
                    Exactly(table.Rows.Values)),
                .. headers.Select((header, column) => new SheetColumn<int>(header, row => part(table.Values[row][column]), format)),
            ]);
        matrix.Header.Range.Style.NumberFormat.Format = Exactly(table.Columns?.Values ?? []);
        return matrix;
    }

    /// <summary>A format for a parameter's values: as typed where they are short, else to four digits of the smallest.</summary>
    private static string Exactly(IReadOnlyList<double> values) => values.All(value => value.ToString("G5") == value.ToString("G12"))
        ? Formats.General
        : Formats.Digits([values.Where(value => value != 0).Min(Math.Abs)], 4);
}
