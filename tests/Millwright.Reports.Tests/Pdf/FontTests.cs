using System.Buffers.Binary;
using System.Text;
using Millwright.Reports.Pdf;

namespace Millwright.Reports.Tests;

public class FontTests
{
    [Fact]
    public void Greek_and_cyrillic_print_in_the_built_in_font()
    {
        var report = Printed.Report(ExampleResults.Bare() with { Name = "Πρέσα Ω-1, Стан №2" });

        Assert.Contains("Πρέσα Ω-1, Стан №2", report.Texts[0]);
        Assert.Empty(report.Diagnostics);
    }

    [Fact]
    public void A_character_that_no_font_has_is_a_box_and_a_warning()
    {
        var report = Printed.Report(ExampleResults.Bare() with { Name = "압출기 1" });

        Assert.Contains("□□□ 1", report.Texts[0]);
        Assert.Equal("MW800", Assert.Single(report.Diagnostics).Code);
        Assert.Contains("압 (U+C555)", report.Diagnostics[0].Message);
    }

    [Theory]
    [InlineData('압', false, null)]
    [InlineData('压', true, null)]
    [InlineData('क', false, "MW801")]
    public void Another_script_falls_back_on_an_installed_font(char character, bool collection, string? warning)
    {
        using var folder = new ScratchFolder();
        folder.Write(collection ? "other.ttc" : "other.ttf", FontWith(character, collection));
        folder.Write("broken.ttf", "This is not a font, though it is named as one.");

        var report = new Printed(stream =>
            ReportPdf.Write(ExampleResults.Bare() with { Name = $"Line {character}" }, stream, new FallbackFonts(folder.Root)));

        Assert.Contains($"Line {character}", report.Texts[0]);
        Assert.Equal(warning, report.Diagnostics.SingleOrDefault()?.Code);
    }

    [Theory]
    [InlineData("loca", '출')]
    [InlineData("maxp", '기')]
    public void An_installed_font_that_lacks_a_table_costs_a_warning_and_not_the_report(string table, char character)
    {
        using var folder = new ScratchFolder();
        var font = FontWith(character, collection: false);
        "xxxx"u8.CopyTo(font.AsSpan(font.AsSpan().IndexOf(Encoding.ASCII.GetBytes(table))));
        folder.Write("damaged.ttf", font);

        var report = new Printed(stream =>
            ReportPdf.Write(ExampleResults.Bare() with { Name = $"{character} 1" }, stream, new FallbackFonts(folder.Root)));

        Assert.Contains("□ 1", report.Texts[0]);
        Assert.Equal("MW800", Assert.Single(report.Diagnostics).Code);
    }

    [Fact]
    public void Control_characters_and_invisible_marks_leave_no_trace()
    {
        var report = Printed.Report(ExampleResults.Bare() with { Name = "\uFEFFPress\u200B\tone\r\n\0two" });

        Assert.Contains("Press one two", report.Texts[0]);
        Assert.Empty(report.Diagnostics);
    }

    /// <summary>The forms are from Unicode's chart of Arabic Presentation Forms-B.</summary>
    [Theory]
    [InlineData("\u05D0\u05D1 12: lives", "12 \u05D1\u05D0: lives")]
    [InlineData("\u0645\u0636\u062E\u0629", "\uFE94\uFEA8\uFEC0\uFEE3")]
    [InlineData("\u0633\u0644\u0627\u0645", "\uFEE1\uFEFC\uFEB3")]
    [InlineData("\u064A\u062F (\u05D0)", "(\u05D0) \uFEAA\uFEF3")]
    public void Arabic_and_hebrew_are_joined_and_run_from_the_right(string written, string drawn) =>
        Assert.Equal(drawn, RightToLeft.Visual(written));

    /// <summary>The built-in font under another name, with a character map that gives one character a glyph.</summary>
    private static byte[] FontWith(char character, bool collection)
    {
        var font = FontFile.Regular.ToBytes();
        var entries = Enumerable.Range(0, BigEndian.UInt16(font, 4)).Select(i => 12 + (16 * i)).ToList();
        Span<byte> Table(string tag)
        {
            var entry = entries.Single(at => Encoding.ASCII.GetString(font, at, 4) == tag);
            return font.AsSpan(BigEndian.Int32(font, entry + 8), BigEndian.Int32(font, entry + 12));
        }

        const int glyph = 40;
        int[] map = [0, 1, 3, 1, 0, 12, 4, 32, 0, 4, 4, 1, 0, character, 0xFFFF, 0, character, 0xFFFF, glyph - character, 1, 0, 0];
        foreach (var (i, word) in map.Index())
        {
            BinaryPrimitives.WriteUInt16BigEndian(Table("cmap")[(2 * i)..], (ushort)word);
        }

        foreach (var encoding in new[] { Encoding.ASCII, Encoding.BigEndianUnicode })
        {
            while (Table("name").IndexOf(encoding.GetBytes("DejaVu")) is >= 0 and var at)
            {
                encoding.GetBytes($"My{(int)character:X4}").CopyTo(Table("name")[at..]);
            }
        }

        if (!collection)
        {
            return font;
        }

        entries.ForEach(at => BinaryPrimitives.WriteInt32BigEndian(font.AsSpan(at + 8), BigEndian.Int32(font, at + 8) + 16));
        return [.. "ttcf"u8, 0, 1, 0, 0, 0, 0, 0, 1, 0, 0, 0, 16, .. font];
    }
}
