using System.Globalization;
using CsvHelper;
using CsvHelper.Configuration;
using Millwright.Analysis;

namespace Millwright.Reports;

/// <summary>Writes a sweep as CSV: one line for each point, in full precision. An unknown figure is an empty field.</summary>
public static class SweepCsv
{
    /// <param name="output">Where to write. It stays open.</param>
    /// <param name="table">The sweep.</param>
    /// <param name="hasAxes">False for a single figure, where no parameter was varied.</param>
    public static void Write(TextWriter output, SweepTable table, bool hasAxes)
    {
        var configuration = new CsvConfiguration(CultureInfo.InvariantCulture) { NewLine = output.NewLine };
        using var csv = new CsvWriter(output, configuration, leaveOpen: true);

        // Every header starts with a letter or _, so none can be taken for a formula.
        string?[] headers = [hasAxes ? table.Rows.Parameter : null, table.Columns?.Parameter, table.Measure, "low", "high"];
        foreach (var header in headers.OfType<string>())
        {
            csv.WriteField(header, shouldQuote: CsvFields.NeedsQuotes(header) || header.Any(letter => letter < ' '));
        }

        csv.NextRecord();
        foreach (var (row, estimates) in table.Values.Index())
        {
            foreach (var (column, (value, low, high)) in estimates.Index())
            {
                double?[] point = [hasAxes ? table.Rows.Values[row] : null, table.Columns?.Values[column]];
                foreach (var figure in point.Where(at => at is not null).Concat([value, low, high]))
                {
                    csv.WriteField($"{figure}");
                }

                csv.NextRecord();
            }
        }
    }
}
