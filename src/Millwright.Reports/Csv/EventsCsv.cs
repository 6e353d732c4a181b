using System.Buffers;
using System.Text;
using Millwright.Core;

namespace Millwright.Reports;

/// <summary>Writes events as CSV. A text that a spreadsheet would run as a formula gets an apostrophe before it.</summary>
public static class EventsCsv
{
    private const int RowsAtATime = 8192;

    private static readonly SearchValues<char> NeedQuotes = SearchValues.Create(",\";\t\r\n");
    private static readonly string[] Sources = [.. Enum.GetNames<CategorySource>().Select(name => name.ToLowerInvariant())];
    private static readonly string[] Kinds = [.. Enum.GetNames<JobKind>().Select(name => name.ToLowerInvariant())];

    /// <summary>Writes events.csv: in UTF-8, with the mark that Excel needs where there is more than ASCII.</summary>
    public static void Write(IReadOnlyList<MaintenanceEvent> events, Stream stream)
    {
        var isAscii = events.All(e => Ascii.IsValid(e.Entry.Text) && Ascii.IsValid(e.Entry.Asset) && Ascii.IsValid(e.Category.Name)
            && Ascii.IsValid(e.Entry.File) && Ascii.IsValid(e.Entry.Sheet));
        using var writer = new StreamWriter(stream, new UTF8Encoding(encoderShouldEmitUTF8Identifier: !isAscii), 1 << 16, leaveOpen: true);
        writer.Write("id,asset,start,end,hours,category,category-from,text,file,sheet,row,kind,cost\n");
        WriteRows(events.Count, writer, (line, i) =>
        {
            var e = events[i];
            Job(Text(line, e.Id).Append(','), e.Entry, e.Category).Append(Sources[(int)e.From]).Append(',');
            Text(line, e.Entry.Text).Append(',');
            Text(line, e.Entry.File).Append(',');
            Text(line, e.Entry.Sheet).Append(',').Append(e.Entry.Row).Append(',').Append(Kinds[(int)e.Kind]).Append(',');
            if (e.Entry.Cost is { } cost)
            {
                line.Append(cost);
            }
        });
    }

    /// <summary>Writes the six columns that <c>read</c> prints.</summary>
    public static void WriteBrief(IReadOnlyList<LogEntry> entries, IReadOnlyList<Category> categories, TextWriter writer)
    {
        writer.Write("asset,start,end,hours,category,text\n");
        WriteRows(entries.Count, writer, (line, i) => Text(Job(line, entries[i], categories[i]), entries[i].Text));
    }

    // Each round's rows are set on all cores while the last round's are written.
    private static void WriteRows(int rows, TextWriter writer, Action<StringBuilder, int> row)
    {
        StringBuilder[] Blocks() => [.. Enumerable.Range(0, 2 * Environment.ProcessorCount).Select(_ => new StringBuilder())];
        var (filling, filled) = (Blocks(), Blocks());
        for (var first = 0; first < rows; first += filling.Length * RowsAtATime)
        {
            var setting = Task.Run(() => Parallel.For(0, filling.Length, b =>
            {
                var block = filling[b].Clear();
                for (var i = first + (b * RowsAtATime); i < Math.Min(rows, first + ((b + 1) * RowsAtATime)); i++)
                {
                    row(block, i);
                    block.Append('\n');
                }
            }));
            Array.ForEach(filled, writer.Write);
            setting.GetAwaiter().GetResult();
            (filling, filled) = (filled, filling);
        }

        Array.ForEach(filled, writer.Write);
    }

    private static StringBuilder Job(StringBuilder line, LogEntry entry, Category category)
    {
        Time(Text(line, entry.Asset).Append(','), entry.Start).Append(',');
        if (entry.End is { } end)
        {
            // Hours to six places, as whole millionths: far quicker than printing a double.
            var (whole, millionths) = Math.DivRem(((end - entry.Start).Ticks + 18_000) / 36_000, 1_000_000);
            Time(line, end).Append(',').Append(whole);
            if (millionths > 0)
            {
                Span<char> digits = stackalloc char[7];
                (1_000_000 + millionths).TryFormat(digits, out _);
                line.Append('.').Append(digits[1..].TrimEnd('0'));
            }
        }
        else
        {
            line.Append(',');
        }

        return Text(line.Append(','), category.Name).Append(',');
    }

    private static StringBuilder Time(StringBuilder line, DateTimeOffset moment)
    {
        Span<char> text = stackalloc char[19];
        moment.DateTime.TryFormat(text, out _, "s");
        return line.Append(text);
    }

    private static StringBuilder Text(StringBuilder line, string? text)
    {
        var guard = text.AsSpan().TrimStart() is ['=' or '+' or '-' or '@' or '＝' or '＋' or '－' or '＠', ..] ? "'" : "";
        return text is not null && text.AsSpan().ContainsAny(NeedQuotes)
            ? line.Append('"').Append(guard).Append(text.Replace("\"", "\"\"")).Append('"')
            : line.Append(guard).Append(text);
    }
}
