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
        WriteRows(events, writer, static (line, e) =>
        {
            Job(Text(line, e.Id).Append(','), e).Append(Sources[(int)e.From]).Append(',');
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
    public static void WriteBrief(IReadOnlyList<MaintenanceEvent> events, TextWriter writer)
    {
        writer.Write("asset,start,end,hours,category,text\n");
        WriteRows(events, writer, static (line, e) => Text(Job(line, e), e.Entry.Text));
    }

    private static void WriteRows(IReadOnlyList<MaintenanceEvent> events, TextWriter writer, Action<StringBuilder, MaintenanceEvent> row)
    {
        var blocks = Enumerable.Range(0, 2 * Environment.ProcessorCount).Select(_ => new StringBuilder()).ToArray();
        for (var first = 0; first < events.Count; first += blocks.Length * RowsAtATime)
        {
            Parallel.For(0, blocks.Length, b =>
            {
                var block = blocks[b].Clear();
                for (var i = first + (b * RowsAtATime); i < Math.Min(events.Count, first + ((b + 1) * RowsAtATime)); i++)
                {
                    row(block, events[i]);
                    block.Append('\n');
                }
            });
            Array.ForEach(blocks, writer.Write);
        }
    }

    private static StringBuilder Job(StringBuilder line, MaintenanceEvent e)
    {
        Text(line, e.Entry.Asset).Append($",{e.Entry.Start.DateTime:s},");
        if (e.Entry.End is { } end)
        {
            // Hours to six places, as whole millionths: far quicker than printing a double.
            var (whole, millionths) = Math.DivRem(((end - e.Entry.Start).Ticks + 18_000) / 36_000, 1_000_000);
            line.Append($"{end.DateTime:s},{whole}.{millionths:D6}");
            while (line[^1] == '0')
            {
                line.Length--;
            }

            line.Length -= line[^1] == '.' ? 1 : 0;
        }
        else
        {
            line.Append(',');
        }

        return Text(line.Append(','), e.Category.Name).Append(',');
    }

    private static StringBuilder Text(StringBuilder line, string? text)
    {
        var guard = text.AsSpan().TrimStart() is ['=' or '+' or '-' or '@' or '＝' or '＋' or '－' or '＠', ..] ? "'" : "";
        return text is not null && text.AsSpan().ContainsAny(NeedQuotes)
            ? line.Append('"').Append(guard).Append(text.Replace("\"", "\"\"")).Append('"')
            : line.Append(guard).Append(text);
    }
}
