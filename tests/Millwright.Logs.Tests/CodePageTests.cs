using System.Text;

namespace Millwright.Logs.Tests;

/// <summary>Each text is stored by .NET's own tables, and must come back as it was.</summary>
public class CodePageTests
{
    static CodePageTests() => Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);

    [Theory]
    [InlineData(1252, "80 °C, 5 µm, ½ h, 20 €")]
    [InlineData(1252, "MANUTENÇÃO ELÉTRICA")]
    [InlineData(1252, "ciò è già così")]
    [InlineData(1252, "¿Avería? Nº 3 – pañol")]
    [InlineData(1252, "Größe")]
    [InlineData(1250, "Żółć, łożysko")]
    [InlineData(1250, "Výměna ložiska, čerpadlo netěsní")]
    [InlineData(1251, "НАСОС НЕ РАБОТАЕТ")]
    [InlineData(1251, "течь масла")]
    [InlineData(866, "Замена подшипника")]
    [InlineData(1254, "Rulman değişimi yapıldı")]
    [InlineData(1256, "تسرب زيت من المضخة")]
    [InlineData(874, "มอเตอร์ไหม้")]
    [InlineData(932, "ベルト切れ")]
    [InlineData(932, "油圧低下")]
    [InlineData(932, "ﾓｰﾀｰ交換")]
    [InlineData(936, "冲床")]
    [InlineData(936, "PLC故障，更换电源")]
    [InlineData(54_936, "皮带断裂 𠮷")]
    [InlineData(949, "베어링 파손")]
    [InlineData(949, "프레스")]
    [InlineData(950, "馬達過熱跳機")]
    public void A_few_words_tell_their_code_page(int codePage, string words)
    {
        var text = $"Saw,2024-03-14,{words}\n";
        Assert.Equal(text, TextDecoding.Decode(Encoding.GetEncoding(codePage).GetBytes(text)).Text);
    }

    [Fact]
    public void Vietnamese_tones_are_joined_to_their_vowels() =>
        Assert.Equal("Hỏng động cơ", TextDecoding.Decode(Encoding.GetEncoding(1258).GetBytes("Ho\u0309ng đô\u0323ng cơ")).Text);

    [Theory]
    [InlineData(936, "皮带断裂\n", "更换轴承\n")]
    [InlineData(1251, "Течь масла\n", "Замена ремня\n")]
    [InlineData(1252, "Kühler\n", "Öl läuft\n")]
    public void Lines_that_another_program_added_in_UTF_8_are_read_too(int codePage, string first, string added) =>
        Assert.Equal(first + added, TextDecoding.Decode([.. Encoding.GetEncoding(codePage).GetBytes(first), .. Encoding.UTF8.GetBytes(added)]).Text);

    [Fact]
    public void A_character_that_was_cut_in_two_does_not_spoil_the_others() =>
        Assert.StartsWith("冲床,皮带断裂", TextDecoding.Decode(Encoding.UTF8.GetBytes("冲床,皮带断裂了")[..^1]).Text);

    [Theory]
    [InlineData(1251, true, "Токарный станок")]
    [InlineData(1251, false, "Токарный станок")]
    [InlineData(932, true, "旋盤")]
    [InlineData(936, false, "冲床")]
    [InlineData(1252, false, "Fräse")]
    public void An_old_workbook_is_read_in_the_code_page_that_it_names_or_shows(int codePage, bool namesIt, string machine)
    {
        var plant = Plant.Of(("log.xls", Excel2(codePage, namesIt, ["Machine", "Date", "Hours"], [machine, "2024-03-14", "2"])));
        Assert.Equal([$"{machine} 2024-03-14 2"], plant.Jobs);
    }

    /// <summary>A sheet of BIFF2's records: BOF, CODEPAGE, a LABEL for each cell, EOF.</summary>
    private static byte[] Excel2(int codePage, bool namesIt, params string[][] rows)
    {
        static byte[] Record(byte type, params byte[] data) => [type, 0, (byte)data.Length, 0, .. data];
        List<byte> file = [.. Record(0x09, 2, 0, 0x10, 0), .. namesIt ? Record(0x42, (byte)codePage, (byte)(codePage >> 8)) : []];
        foreach (var (row, cells) in rows.Index())
        {
            foreach (var (column, cell) in cells.Index())
            {
                var text = Encoding.GetEncoding(codePage).GetBytes(cell);
                file.AddRange(Record(0x04, [(byte)row, 0, (byte)column, 0, 0, 0, 0, (byte)text.Length, .. text]));
            }
        }

        return [.. file, .. Record(0x0A)];
    }
}
