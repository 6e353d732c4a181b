using System.Text;
using Millwright.Core;

namespace Millwright.Reports.Tests;

public class EventsCsvTests
{
    [Theory]
    [InlineData("jam", 90, "Saw,2024-03-01T06:30:00,2024-03-01T08:00:00,1.5,uncategorised,jam")]
    [InlineData("2\" valve, worn", 20, "Saw,2024-03-01T06:30:00,2024-03-01T06:50:00,0.333333,uncategorised,\"2\"\" valve, worn\"")]
    [InlineData("=1+1", 600, "Saw,2024-03-01T06:30:00,2024-03-01T16:30:00,10,uncategorised,'=1+1")]
    [InlineData("\t@SUM(A1)", 0, "Saw,2024-03-01T06:30:00,2024-03-01T06:30:00,0,uncategorised,\"'\t@SUM(A1)\"")]
    [InlineData("", null, "Saw,2024-03-01T06:30:00,,,uncategorised,")]
    public void A_row_is_quoted_as_rfc_4180_says_and_holds_no_formula(string text, int? minutes, string row)
    {
        using var writer = new StringWriter();
        EntriesCsv.Write([Event(text, minutes).Entry], [Category.Uncategorised], writer);

        Assert.Equal($"asset,start,end,hours,category,text\n{row}\n", writer.ToString());
    }

    [Theory]
    [InlineData("jam", "id,")]
    [InlineData("Störung", "\uFEFFid,")]
    public void The_file_has_the_mark_that_excel_needs_only_beyond_ascii(string text, string start)
    {
        using var stream = new MemoryStream();
        EventsCsv.Write([Event(text, 5)], stream);

        Assert.StartsWith(start, Encoding.UTF8.GetString(stream.ToArray()), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("jam", "jam")]
    [InlineData("", "")]
    [InlineData(" jam ", " jam ")]
    [InlineData("2\" valve", "\"2\"\" valve\"")]
    [InlineData("worn; changed", "\"worn; changed\"")]
    [InlineData("worn\r\nchanged", "\"worn\r\nchanged\"")]
    [InlineData("  -1+1", "'  -1+1")]
    [InlineData("＝1,2", "\"'＝1,2\"")]
    public void The_file_and_read_spell_a_text_alike(string text, string field)
    {
        var job = Event(text, 20);
        using var file = new MemoryStream();
        using var printed = new StringWriter();

        EventsCsv.Write([job], file);
        EntriesCsv.Write([job.Entry], [job.Category], printed);

        const string Shared = "Saw,2024-03-01T06:30:00,2024-03-01T06:50:00,0.333333,uncategorised";
        Assert.EndsWith($"\ne1,{Shared},none,{field},,,0,corrective,\n", Encoding.UTF8.GetString(file.ToArray()), StringComparison.Ordinal);
        Assert.EndsWith($"\n{Shared},{field}\n", printed.ToString(), StringComparison.Ordinal);
    }

    [Fact]
    public void Many_rows_keep_their_order()
    {
        using var writer = new StringWriter();
        EntriesCsv.Write([.. Enumerable.Range(0, 70_000).Select(i => Event($"{i}", 5).Entry)],
            [.. Enumerable.Repeat(Category.Uncategorised, 70_000)], writer);

        Assert.Equal(Enumerable.Range(0, 70_000), writer.ToString().Split('\n')[1..^1].Select(row => int.Parse(row.Split(',')[^1])));
    }

    private static MaintenanceEvent Event(string text, int? minutes)
    {
        var start = new DateTimeOffset(2024, 3, 1, 6, 30, 0, TimeSpan.FromHours(4));
        var entry = new LogEntry { Asset = "Saw", Start = start, End = minutes is { } m ? start.AddMinutes(m) : null, Text = text };
        return new MaintenanceEvent("e1", entry, Category.Uncategorised, JobKind.Corrective, CategorySource.None, 0);
    }
}
