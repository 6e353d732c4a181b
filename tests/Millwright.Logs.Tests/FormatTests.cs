using System.Text;
using Millwright.Core;

namespace Millwright.Logs.Tests;

/// <summary>Every file here holds the same one job. LibreOffice saved those in Cases.</summary>
public class FormatTests
{
    private const string Csv = "Machine,Start,End,Problem\nFräse,2024-03-14 08:00,2024-03-14 09:30,Öl\n";
    private static readonly string[] TheJob = ["Fräse 2024-03-14 08:00 1.5"];
    private static readonly Xlsx.Sheet Sheet = Xlsx.Named(
        "Log", ["Machine", "Start", "End", "Problem"],
            ["Fräse", new DateTime(2024, 3, 14, 8, 0, 0), new DateTime(2024, 3, 14, 9, 30, 0), "Öl"]);

    static FormatTests() => Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);

    [Theory]
    [InlineData("utf-8", true)]
    [InlineData("utf-16", true)]
    [InlineData("utf-16", false)]
    [InlineData("utf-16BE", false)]
    [InlineData("utf-32", true)]
    [InlineData("windows-1252", false)]
    [InlineData("ibm850", false)]
    public void Text_is_read_in_any_common_encoding(string name, bool hasMark)
    {
        var encoding = Encoding.GetEncoding(name);
        var plant = Plant.Of(("log.csv", (byte[])[.. hasMark ? encoding.GetPreamble() : [], .. encoding.GetBytes(Csv)]));
        Assert.Equal(TheJob, plant.Jobs);
        Assert.Equal(["Öl"], plant.Texts);
    }

    [Theory]
    [InlineData(10_000, "Mac Roman", "Störung: Kühlmittel läuft aus")]
    [InlineData(1254, "Windows-1254", "Fırın ağır hasarlı")]
    [InlineData(1250, "Windows-1250", "Łożysko pęknięte")]
    [InlineData(1251, "Windows-1251", "Подшипник сломан")]
    public void A_code_page_is_told_by_its_letters_and_named(int codePage, string name, string text)
    {
        var plant = Plant.Of(("log.csv", Encoding.GetEncoding(codePage).GetBytes($"Machine,Start,Hours,Problem\nSaw,2024-03-14,1,{text}")));
        Assert.Equal([text], plant.Texts);
        Assert.Contains(name, plant.Note(Codes.AssumedEncoding).Message);
    }

    [Fact]
    public void A_stray_byte_does_not_spoil_the_UTF_8_around_it()
    {
        var plant = Plant.Of(("log.csv", (byte[])[.. Encoding.UTF8.GetBytes(Csv.TrimEnd() + " 80 "), 0xB0, (byte)'C']));
        Assert.Equal(TheJob, plant.Jobs);
        Assert.Equal(["Öl 80 °C"], plant.Texts);
    }

    [Theory]
    [InlineData(";", "\r\n")]
    [InlineData("\t", "\n")]
    [InlineData("|", "\r")]
    [InlineData("~", "\r\r\n")]
    [InlineData(" , ", "\n")]
    public void Any_separator_and_line_end_is_found(string separator, string lineEnd)
    {
        var plant = Plant.Of(("log.txt", Csv.Replace(",", separator).Replace("\n", lineEnd)));
        Assert.Equal(TheJob, plant.Jobs);
        Assert.Equal(2, plant.Entries[0].Row);
    }

    [Theory]
    [InlineData("""
        02.04.2024            Dynamic List Display                 1
        ------------------------------------------------------------
        |  Equipment|Malf.start|MalfStrt|Breakdown dur.|Description|
        |----------------------------------------------------------|
        |  Fräse    |14.03.2024|08:00:00|         1,50 |Öl         |
        |* 	        |          |        |         1,50 |           |
        ------------------------------------------------------------
        """)]
    [InlineData("""
        Machine  Start             End               Problem
        -------  ----------------  ----------------  -------
        Fräse    2024-03-14 08:00  2024-03-14 09:30  Öl
        """)]
    [InlineData("\"Machine,Start,End,Problem\"\n\"Fräse,2024-03-14 08:00,2024-03-14 09:30,Öl\"")]
    [InlineData("""
        <!DOCTYPE html><html><head><title>Report</title><style>td{a:b}</style><script>x="<td>"</script></head>
        <h1>Breakdowns</h1><table><tr><td><table><!-- <tr><td>no -->
        <TR><TH rowspan=2>Machine<TH colspan="2">Time<TH rowspan=2>Problem<TR><TH>From<TH>To
        <tr><td title="a>b"><b>Fr&auml;se</b><td>2024-03-14
          08:00<td>2024-03-14<br>09:30<td>&#214;l</table></table>
        """)]
    [InlineData("""
        <?xml version="1.0"?><Workbook xmlns="urn:schemas-microsoft-com:office:spreadsheet" xmlns:ss="urn:schemas-microsoft-com:office:spreadsheet">
        <Worksheet ss:Name="Log"><Table><Row ss:Index="3"><Cell ss:Index="2"><Data ss:Type="String">Machine</Data></Cell>
        <Cell><Data ss:Type="String">Start</Data><Comment><Data>when</Data></Comment></Cell><Cell/><Cell><Data ss:Type="String">Downtime</Data></Cell>
        <Cell><Data ss:Type="String">Problem</Data></Cell></Row><Row><Cell ss:Index="2"><Data ss:Type="String">Fräse</Data></Cell>
        <Cell ss:MergeAcross="1"><Data ss:Type="DateTime">2024-03-14T08:00:00.000</Data></Cell><Cell><Data ss:Type="DateTime">1899-12-31T01:30:00.000</Data></Cell>
        <Cell><ss:Data ss:Type="String"><B>Ö</B>l</ss:Data></Cell></Row></Table></Worksheet></Workbook>
        """)]
    [InlineData("""
        MIME-Version: 1.0
        Content-Type: multipart/related; boundary="----=_NextPart"

        ------=_NextPart
        Content-Transfer-Encoding: quoted-printable
        Content-Type: text/html; charset="utf-8"

        <html><table><tr><td class=3D"h">Machine</td><td>Start</td><td>End</td><td>Problem</td></tr><tr><td>Fr=C3=A4se</td><td>2024-03-=
        14 08:00</td><td>2024-03-14 09:30</td><td>=C3=96l</td></tr></table></html>
        ------=_NextPart--
        """)]
    public void Lists_and_pages_named_xls_are_told_by_their_content(string text)
    {
        var plant = Plant.Of(("export.xls", text));
        Assert.Equal(TheJob, plant.Jobs);
        Assert.Equal(["Öl"], plant.Texts);
        Assert.Equal(1, plant.Rows.Total);
    }

    [Fact]
    public void Workbooks_are_read_whatever_they_are_called()
    {
        Assert.Equal(TheJob, Plant.Of(("log.csv", Xlsx.Of(Sheet))).Jobs);
        Assert.Equal(TheJob, Plant.Of(("log.xlsm", Xlsx.Strict(Sheet))).Jobs);
        Assert.Equal(TheJob, Plant.Of(("log.xlsx", Case("log.xls"))).Jobs);
        Assert.Equal(TheJob, Plant.Of(("log.xls", Case("log.xlsx"))).Jobs);
    }

    /// <summary>The cells are written as ECMA-376 describes them: an ISO date, a formula with its value, runs, an error.</summary>
    [Theory]
    [InlineData("""<c t="d"><v>2024-03-15T08:00:00Z</v></c><c><f>B3+1/24</f><v>45366.375</v></c>""", "Saw 2024-03-15 08:00 1")]
    [InlineData("""<c s="2"><v>45366.333333333336</v></c><c t="e"><v>#REF!</v></c>""", "Saw 2024-03-15 08:00 -")]
    public void Every_type_of_cell_is_read(string cells, string expected)
    {
        const string Asset = """<c t="inlineStr"><is><r><t>S</t></r><r><t>aw</t></r><rPh><t>guide</t></rPh></is></c>""";
        var plant = Plant.Of(("log.xlsx", Xlsx.Of(Sheet with { MoreRows = $"""<row>{Asset}{cells}<c t="str"><v>a_x000D__x000A_b</v></c></row>""" })));
        Assert.Equal((expected, 3), (plant.Jobs[1], plant.Entries[1].Row));
        Assert.Equal("a\nb", plant.Texts[1]);
    }

    [Fact]
    public void A_CSV_that_Excel_left_in_one_column_is_split() =>
        Assert.Equal(TheJob,
            Plant.Of(("log.xlsx", Xlsx.Of(Xlsx.Named("Log", [.. Csv.Split('\n').Select(line => new object[] { line })])))).Jobs);

    [Fact]
    public void A_used_range_of_a_million_empty_rows_holds_one_row()
    {
        var sheet = Sheet with { MoreRows = """<row r="1048576"><c r="XFD1048576" s="1"/></row>""" };
        Assert.Equal(new RowCounts(1, 0, 0, 0), Plant.Of(("log.xlsx", Xlsx.Of(sheet))).Rows);
    }

    [Fact]
    public void What_cannot_be_read_is_refused_by_name_with_what_to_save_it_as()
    {
        var plant = Plant.Of(
            ("a.numbers", Xlsx.Zip(("Index/Document.iwa", ""))), ("b.xlsx", Xlsx.Zip(("xl/workbook.bin", ""))), ("c.xlsx", Case("password.xlsx")),
                ("d.csv", Csv));
        var refusals = plant.Diagnostics.Where(note => note.Code == Codes.UnsupportedFormat).ToList();
        Assert.Equal(3, refusals.Count);
        Assert.All(refusals.Zip(["Numbers", "xlsb", "password"]), refusal => Assert.Contains(refusal.Second, refusal.First.Message));
        Assert.All(refusals, refusal => Assert.Contains(".xlsx", refusal.Remedy));
        Assert.Equal([true, true, true, false], plant.Account.Files.Select(file => file.LeftOutBecause is not null));
    }

    [Fact]
    public void A_damaged_or_empty_file_is_left_out_and_covers_no_month()
    {
        var plant = Plant.Of(("2024-01.xlsx", Xlsx.Of(Sheet)[..300]), ("2024-02.csv", ""), ("2024-03.csv", Csv),
            ("2024-04.csv", new byte[500]));
        Assert.Equal(3, plant.Diagnostics.Count(note => note.Code == Codes.UnreadableFile));
        Assert.Equal(1, plant.Account.Files.Sum(file => file.Months.Count));
    }

    [Fact]
    public void A_file_past_a_limit_is_refused_with_the_limit()
    {
        Assert.Contains("32,767", Plant.Of(Csv + "Saw,2024-03-15 08:00,," + new string('x', 40_000)).Note(Codes.PastLimit).Message);
        Assert.Contains("1,000 columns", Plant.Of(Csv + string.Join(',', new int[1200])).Note(Codes.PastLimit).Message);
        var bomb = Xlsx.Of(Sheet with { MoreRows = new string(' ', 20_000_000) });
        Assert.Contains("packed size", Plant.Of(("log.xlsx", bomb)).Note(Codes.PastLimit).Message);
    }

    [Fact]
    public void Lock_files_our_own_outputs_and_what_is_plainly_no_table_are_passed_over_in_silence()
    {
        var plant = Plant.Of(
            ("2024/log.csv", Csv), ("~$log.xlsx", "x"), (".~lock.log.csv#", "x"), ("README.md", Csv),
                ("notes.txt", "Ask Bob about the saw, and the drill."),
            ("photo.JPG", "x"), ("Thumbs.db", "x"), ("corrections.xlsx", Xlsx.Of(Sheet)), ("old/results.json", "{}"),
                ("old/report.xlsx", Xlsx.Of(Sheet)),
            ("copy of events.csv", "id,asset,start,end,hours,category,category-from\n1,Saw,2024-03-14T08:00:00,,,mechanical,rule"));
        Assert.Equal(["2024/log.csv"], plant.Account.Files.Select(file => file.Path));
        Assert.Empty(plant.Diagnostics);
    }

    [Fact]
    public void An_archive_that_is_no_zip_is_not_opened_and_is_named() =>
        Assert.Equal("2023.7z", Plant.Of(("2023.7z", "x"), ("log.csv", Csv)).Note(Codes.Archive).Place.File);

    [Fact]
    public void No_log_at_all_is_told_with_its_cause()
    {
        Assert.Contains("there is no log", Plant.Of().Note(Codes.NoLogs).Message);
        Assert.Contains("empty", Plant.Of("Machine,Start,End").Note(Codes.NoLogs).Message);
        Assert.Contains("no log", Plant.Of("Dear Bob\nsee you on Monday").Note(Codes.NotALog).Message);
        Assert.Equal(Codes.NoSuchPath, LogReader.Read(["no such folder"], Plant.Settings).Diagnostics.Single().Code);
    }

    [Fact]
    public void A_file_that_another_program_is_writing_is_read_and_the_folder_is_listed_as_it_is_read()
    {
        using var folder = new ScratchFolder();
        var path = folder.Write("logs/log.csv", Csv);
        var settings = Plant.Settings with { PassOver = [Path.GetDirectoryName(folder.Write("logs/reports/x.csv", Csv)) ?? ""] };
        using var writer = new FileStream(path, FileMode.Open, FileAccess.Write, FileShare.Read);
        Assert.Equal([path], LogReader.FilesIn(folder.Path("logs"), settings));
        Assert.Equal(1, LogReader.Read([folder.Path("logs")], settings).OrThrow().Account.Rows.Total);
    }

    [Theory]
    [InlineData("\n")]
    [InlineData("\r\n\r\n")]
    public void A_long_text_that_is_split_in_halves_keeps_every_cell_and_row_number(string lineEnd)
    {
        var lines = Enumerable.Range(0, 50_000).Select(i => $"{i},{new string('x', 90)},last {i}").ToList();
        var grid = new RecordSplitter(string.Join(lineEnd, lines), ',', null).Split(0, 1);

        Assert.Equal(
            lines.Select((line, i) => (line, 1 + (i * lineEnd.Count('\n')))),
            Enumerable.Range(0, grid.RowCount).Select(row => (string.Join(',', grid.Filled(row).Select(cell => cell.Cell)), grid.NumberOf(row))));
    }

    private static byte[] Case(string name) => File.ReadAllBytes(Repository.Path($"tests/Millwright.Logs.Tests/Cases/{name}"));
}
