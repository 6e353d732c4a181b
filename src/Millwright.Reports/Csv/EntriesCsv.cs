using System.Text;
using Millwright.Core;

namespace Millwright.Reports;

/// <summary>Writes the six columns that <c>read</c> prints, spelt as in events.csv.</summary>
/// <remarks>
/// This is the one CSV that CsvHelper does not write. It needs a string for each field, and so takes about 1.6 times the
/// processor time on a million rows, where <c>read</c> has none to spare.
/// </remarks>
public static class EntriesCsv
{
    private const int RowsInABlock = 8192;

    public static void Write(IReadOnlyList<LogEntry> entries, IReadOnlyList<Category> categories, TextWriter writer)
    {
        writer.Write("asset,start,end,hours,category,text\n");

        void Fill(StringBuilder block, int firstRow)
        {
            block.Clear();
            var end = Math.Min(entries.Count, firstRow + RowsInABlock);
            for (var row = firstRow; row < end; row++)
            {
                AppendRow(block, entries[row], categories[row]);
            }
        }

        // One set of blocks is filled on all cores while the other is written.
        var (filling, filled) = (NewBlocks(), NewBlocks());
        for (var first = 0; first < entries.Count; first += filling.Length * RowsInABlock)
        {
            var round = Task.Run(() => Parallel.For(0, filling.Length, i => Fill(filling[i], first + (i * RowsInABlock))));
            Array.ForEach(filled, writer.Write);
            round.GetAwaiter().GetResult();
            (filling, filled) = (filled, filling);
        }

        Array.ForEach(filled, writer.Write);
    }

    private static StringBuilder[] NewBlocks() => [.. Enumerable.Range(0, 2 * Environment.ProcessorCount).Select(_ => new StringBuilder())];

    private static void AppendRow(StringBuilder line, LogEntry entry, Category category)
    {
        AppendText(line, entry.Asset).Append(',');
        AppendTime(line, entry.Start).Append(',');
        if (entry.End is { } end)
        {
            AppendTime(line, end).Append(',');
            line.Append(CsvFields.Hours(end - entry.Start, stackalloc char[CsvFields.LongestHours])).Append(',');
        }
        else
        {
            line.Append(",,");
        }

        AppendText(line, category.Name).Append(',');
        AppendText(line, entry.Text).Append('\n');
    }

    private static StringBuilder AppendTime(StringBuilder line, DateTimeOffset moment)
    {
        Span<char> text = stackalloc char["2024-03-01T06:30:00".Length];
        moment.DateTime.TryFormat(text, out _, CsvFields.TimeFormat);
        return line.Append(text);
    }

    private static StringBuilder AppendText(StringBuilder line, string? written)
    {
        var text = CsvFields.AsText(written);
        return CsvFields.NeedsQuotes(text) ? line.Append('"').Append(text.Replace("\"", "\"\"")).Append('"') : line.Append(text);
    }
}
