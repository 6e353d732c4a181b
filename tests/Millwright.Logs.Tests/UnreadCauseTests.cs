using System.Text;

namespace Millwright.Logs.Tests;

/// <summary>A workbook that looks whole in Excel, and is not to us, gets a message that names the true cause.</summary>
public class UnreadCauseTests
{
    private const string Saw = """<c t="inlineStr"><is><t>Saw</t></is></c>""";
    private const string Start = """<c s="1"><v>45365.25</v></c>""";

    [Theory]
    [InlineData(Saw + Start + "<c><f>E2*24</f><v></v></c>", "C")]
    [InlineData(Saw + Start + "<c><f>SUM(D2:F2)</f></c>", "C")]
    [InlineData(Saw + """<c s="1"><f>D2+E2</f><v/></c><c><v>2</v></c>""", "B")]
    public void A_formula_with_no_saved_value_is_named_with_its_place(string cells, string column)
    {
        var note = Of($"<row>{cells}</row>").Note(Codes.UnsavedFormulas);
        Assert.Equal((2, column), (note.Place.Row, note.Place.Column));
        Assert.Contains("Excel", note.Remedy);
    }

    [Theory]
    [InlineData("<c><f>SUM(C2:C2)</f><v/></c>")]
    [InlineData("""<c t="str"><f>IF(B3="","",1)</f><v></v></c>""")]
    [InlineData("<c><f>D3*24</f><v>0</v></c>")]
    public void A_total_or_a_formula_that_gives_nothing_is_no_fault(string cell) =>
        Assert.Empty(Of($"<row>{Saw}{Start}<c><v>2</v></c></row><row><c/><c/>{cell}</row>").Complaints);

    /// <summary>The names are those of the streams in MS-OFFCRYPTO, 2.2.</summary>
    [Theory]
    [InlineData("EncryptedPackage DRMEncryptedDataSpace", Codes.ProtectedByLabel, "sensitivity label")]
    [InlineData("Workbook \tDRMContent", Codes.ProtectedByLabel, "sensitivity label")]
    [InlineData("EncryptedPackage StrongEncryptionDataSpace", Codes.UnsupportedFormat, "has a password")]
    public void A_sensitivity_label_is_told_from_a_password(string streams, string code, string cause)
    {
        byte[] file = [0xD0, 0xCF, 0x11, 0xE0, .. Encoding.Unicode.GetBytes(streams)];
        Assert.Contains(cause, Plant.Of(("log.xlsx", file)).Note(code).Message);
    }

    [Fact]
    public void A_text_that_a_label_has_wrapped_is_named() =>
        Assert.Equal("log.csv.pfile", Plant.Of(("log.csv.pfile", ".pfile\u0003")).Note(Codes.ProtectedByLabel).Place.File);

    private static Plant Of(string rows) =>
        Plant.Of(("log.xlsx", Xlsx.Of(Xlsx.Named("Log", ["Machine", "Start", "Downtime (h)"]) with { MoreRows = rows })));
}
