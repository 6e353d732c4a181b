using System.Text;

namespace Millwright.Logs.Tests;

/// <summary>The cells are written as OpenDocument 1.3 describes them.</summary>
public class OdsTests
{
    private const string Space = "urn:oasis:names:tc:opendocument:xmlns";

    [Theory]
    [InlineData("""office:value-type="date" office:date-value="2024-03-14T08:30:00" """, "2024-03-14 08:30:00")]
    [InlineData("""office:value-type="date" office:date-value="2024-03-14" """, "2024-03-14")]
    [InlineData("""office:value-type="date" office:date-value="1899-12-31T02:30:00" """, "26:30:00")]
    [InlineData("""office:value-type="time" office:time-value="PT26H30M00S" """, "26:30:00")]
    [InlineData("""office:value-type="time" office:time-value="PT08H29M59.999S" """, "08:30:00")]
    [InlineData("""office:value-type="time" office:time-value="PT1088768H30M00S" """, "2024-03-14 08:30:00")]
    [InlineData("""office:value-type="currency" office:value="1234.5" """, "1234.5")]
    [InlineData("""office:value-type="boolean" office:boolean-value="true" """, "TRUE")]
    [InlineData("""office:value-type="string" """, "as shown")]
    public void A_cell_gives_its_value_and_not_what_it_shows(string attributes, string expected) =>
        Assert.Equal([expected], CellsOf(Row(Cell("as shown", attributes))));

    [Theory]
    [InlineData("0.0625", "1:30", "01:30:00")]
    [InlineData("45365", "14/03/2024", "2024-03-14")]
    [InlineData("830", "8:30", "830")]
    public void A_number_that_shows_as_the_time_that_it_stands_for_is_that_time(string value, string shown, string expected) =>
        Assert.Equal([expected], CellsOf(Row(Cell(shown, $"""office:value-type="float" office:value="{value}" """))));

    [Fact]
    public void A_text_has_its_paragraphs_and_no_comment() => Assert.Equal(
        ["belt  torn\nchanged"],
        CellsOf(Row("""
            <table:table-cell><office:annotation><text:p>ask Bob</text:p></office:annotation>
            <text:p>belt<text:s text:c="2"/><text:span>torn</text:span></text:p><text:p>changed</text:p></table:table-cell>
            """)));

    [Fact]
    public void Repeats_and_merges_are_written_out_and_rows_keep_their_numbers()
    {
        var grid = GridOf(
            Row("<table:table-cell/>", """table:number-rows-repeated="4" """)
            + Row(Cell("Saw", """table:number-rows-spanned="3" """) + Cell("x", """table:number-columns-repeated="2" """))
            + Row("<table:covered-table-cell/><table:table-cell/>" + Cell("y"), """table:number-rows-repeated="2" """)
            + Row("""<table:table-cell table:number-columns-repeated="16384"/>""", """table:number-rows-repeated="1048569" """));

        Assert.Equal(
            ["5 Saw,x,x", "6 Saw,,y", "7 Saw,,y"],
            Enumerable.Range(0, grid.RowCount).Select(row => $"{grid.NumberOf(row)} {grid[row, 0]},{grid[row, 1]},{grid[row, 2]}"));
    }

    [Theory]
    [InlineData(1, 2_000_000_000)]
    [InlineData(2_000_000_000, 1)]
    [InlineData(1_000_000, 900)]
    public void Repeats_past_the_limits_are_refused_before_they_are_made(int rows, int columns)
    {
        var row = Row(Cell("x", $"""table:number-columns-repeated="{columns}" """), $"""table:number-rows-repeated="{rows}" """);
        Assert.Equal(Codes.PastLimit, Assert.Throws<RefusedFileException>(() => GridOf(row)).Code);
    }

    [Fact]
    public void A_password_is_named()
    {
        var locked = Xlsx.Zip(("content.xml", "?"), ("META-INF/manifest.xml", "<manifest><file-entry><encryption-data/></file-entry></manifest>"));
        Assert.Contains("password", Plant.Of(("log.ods", locked)).Note(Codes.UnsupportedFormat).Message);
    }

    [Fact]
    public void A_formula_with_no_saved_value_is_named() => Assert.Equal(
        Codes.UnsavedFormulas, GridOf(Row(Cell("Saw") + """<table:table-cell table:formula="of:=[.C1]-[.D1]"/>""")).Notes.Single().Code);

    [Fact]
    public void A_flat_file_is_read_as_a_packed_one_is() =>
        Assert.Equal("Saw", LogDocument.Of(Encoding.UTF8.GetBytes(Document(Row(Cell("Saw"))))).Grids.Single()[0, 0].ToString());

    private static string Cell(string text, string attributes = "") => $"<table:table-cell {attributes}><text:p>{text}</text:p></table:table-cell>";

    private static string Row(string cells, string attributes = "") => $"<table:table-row {attributes}>{cells}</table:table-row>";

    private static string Document(string rows) => $"""
        <office:document xmlns:office="{Space}:office:1.0" xmlns:table="{Space}:table:1.0" xmlns:text="{Space}:text:1.0">
        <office:body><office:spreadsheet><table:table table:name="Log">{rows}</table:table></office:spreadsheet></office:body></office:document>
        """;

    private static Grid GridOf(string rows) => LogDocument.Of(Xlsx.Zip(("content.xml", Document(rows)))).Grids.Single();

    private static string[] CellsOf(string row) => [.. GridOf(row).Filled(0).Select(filled => filled.Cell.ToString())];
}
