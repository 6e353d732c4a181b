namespace Millwright.Logs.Tests;

/// <summary>Each expected value is what the text says to a person who knows the language.</summary>
public class ValueTests
{
    [Theory]
    [InlineData("2024-03-14T08:30:00")]
    [InlineData("2024/3/14 8:30")]
    [InlineData("2024.03.14 08.30")]
    [InlineData("2024-03-14-08.30.00.000000")]
    [InlineData("14/03/2024 08:30")]
    [InlineData("14.03.24 8:30 Uhr")]
    [InlineData("14. März 2024, 08:30")]
    [InlineData("Donnerstag, 14. März 2024 um 08:30")]
    [InlineData("14-Mar-24 8:30 AM")]
    [InlineData("14MAR2024:08:30:00")]
    [InlineData("March 14th, 2024 at 8.30 a.m.")]
    [InlineData("Mar 14, 2024 8:30am")]
    [InlineData("Thu Mar 14 08:30:00 CET 2024")]
    [InlineData("jueves, 14 de marzo de 2024 8:30 a. m.")]
    [InlineData("mar. 14 mars 2024 8h30")]
    [InlineData("quinta-feira, 14 de março de 2024 às 08:30")]
    [InlineData("giovedì 14 marzo 2024 08.30")]
    [InlineData("14 Mart 2024 Perşembe 08:30")]
    [InlineData("Kamis, 14 Maret 2024 08.30 WIB")]
    [InlineData("08:30 14/03/2024")]
    [InlineData("14/03/2024 0830")]
    [InlineData("14/03/2024 - 08:30")]
    [InlineData("20240314 0830")]
    [InlineData("20240314083000")]
    [InlineData("20240314T083000")]
    [InlineData("45365.3541666667")]
    [InlineData("1710405000")]
    [InlineData("'2024-03-14 08:30")]
    [InlineData("14/03/2024 8:30\u202FAM")]
    public void A_date_is_read_however_it_is_written(string text)
    {
        var stamp = DateText.Read(text);
        Assert.Equal(new DateTime(2024, 3, 14, 8, 30, 0), stamp.Day(FieldOrder.DayFirst) + stamp.Clock);
    }

    [Theory]
    [InlineData("2024-03-14T08:30:00Z", 0)]
    [InlineData("2024-03-14 08:30:00.398316+00:00", 0)]
    [InlineData("2024-03-14 08:30+0530", 330)]
    [InlineData("2024-03-14 08:30:00 -05", -300)]
    [InlineData("14 Mar 2024 08:30 GMT+4", 240)]
    public void An_offset_is_read(string text, int minutes) => Assert.Equal(minutes, (int?)DateText.Read(text).OffsetMinutes);

    [Theory]
    [InlineData("00.00.0000")]
    [InlineData("0000-00-00 00:00:00")]
    [InlineData("00000000")]
    [InlineData("31.12.9999")]
    [InlineData("1900-01-01 00:00")]
    [InlineData("#N/A")]
    [InlineData("-")]
    public void A_placeholder_is_no_date(string text) => Assert.Equal(StampShape.Blank, DateText.Read(text).Shape);

    [Theory]
    [InlineData("March 2024")]
    [InlineData("Press 1")]
    [InlineData("1.5")]
    [InlineData("2024-03-14 45:00")]
    [InlineData("2024-03-14 08:61")]
    [InlineData("14/03/202")]
    [InlineData("2024-02-30")]
    public void What_is_no_date_gives_no_day(string text) => Assert.Null(DateText.Read(text).Day(FieldOrder.DayFirst));

    [Theory]
    [InlineData("12:15 am", "00:15")]
    [InlineData("12.15 PM", "12:15")]
    [InlineData("1pm", "13:00")]
    [InlineData("13;30", "13:30")]
    [InlineData("13 : 30", "13:30")]
    [InlineData("13h", "13:00")]
    [InlineData("13h30", "13:30")]
    [InlineData("1330 hrs", "13:30")]
    [InlineData("830", "08:30")]
    [InlineData("8.3", "08:30")]
    [InlineData("8,30", "08:30")]
    [InlineData("08.30.00", "08:30")]
    [InlineData("1:30 ÖS", "13:30")]
    public void A_clock_time_is_read_however_it_is_typed(string text, string expected) =>
        Assert.Equal(TimeSpan.Parse(expected), ClockText.ReadCell(text, ClockStyle.HoursAndMinutes).Clock);

    [Theory]
    [InlineData("1h30", 90)]
    [InlineData("1 hr. 30 mins.", 90)]
    [InlineData("1,5 Std", 90)]
    [InlineData("1½ hours", 90)]
    [InlineData("1 1/2 hrs", 90)]
    [InlineData("1/2 hr", 30)]
    [InlineData("1 hora y 30 minutos", 90)]
    [InlineData("1 saat 30 dk", 90)]
    [InlineData("1 jam 30 menit", 90)]
    [InlineData("90'", 90)]
    [InlineData("~90 min", 90)]
    [InlineData("1:30 h", 90)]
    [InlineData("PT1H30M", 90)]
    [InlineData("P1DT2H", 1560)]
    [InlineData("1 days 02:00:00", 1560)]
    [InlineData("1 day, 2:00:00", 1560)]
    [InlineData("1.02:00:00", 1560)]
    [InlineData("1 02:00:00", 1560)]
    [InlineData("26:00", 1560)]
    [InlineData("90 s", 1.5)]
    public void A_duration_is_read_with_its_own_unit(string text, double minutes) =>
        Assert.Equal(minutes * 60, DurationText.Seconds(text, DecimalMark.Point));

    [Theory]
    [InlineData("90")]
    [InlineData("1:75")]
    [InlineData("2-3 hours")]
    [InlineData("2 men 3 h")]
    [InlineData("30 min 1 h")]
    [InlineData("P1M")]
    public void What_is_no_sure_duration_gives_none(string text) => Assert.Null(DurationText.Seconds(text, DecimalMark.Point));

    [Theory]
    [InlineData("1,234.50", 1234.5)]
    [InlineData("1.234,50 €", 1234.5)]
    [InlineData("R$ 1.234,50", 1234.5)]
    [InlineData("1\u00A0234,5", 1234.5)]
    [InlineData("CHF 1'234.50", 1234.5)]
    [InlineData("Rs. 1,23,456", 123_456)]
    [InlineData("Rp 1.234.567", 1_234_567)]
    [InlineData("($12.50)", -12.5)]
    [InlineData("12,50-", -12.5)]
    [InlineData("1.2E+03", 1200)]
    public void Money_is_read_in_any_country(string text, double expected) =>
        Assert.Equal(expected, NumberText.ReadMoney(text, DecimalMark.Point));

    [Theory]
    [InlineData("Press 1", "press-1", true)]
    [InlineData("Press 1", "PRESS\u00A01 ", true)]
    [InlineData("Line 1-2", "Line 1 2", true)]
    [InlineData("Line 1-2", "Line 12", false)]
    [InlineData("Press 1.1", "Press 11", false)]
    [InlineData("Saw 1", "Ｓａｗ１", true)]
    [InlineData("FIRIN", "fırın", true)]
    public void An_assets_name_ignores_case_and_gaps_but_not_between_digits(string one, string other, bool isSame) =>
        Assert.Equal(isSame, AssetName.Key(one) == AssetName.Key(other));

    [Theory]
    [InlineData("Lathe log March 2024", 2024, 3, "Lathe")]
    [InlineData("2024-03", 2024, 3, "")]
    [InlineData("breakdowns_202403_final (2)", 2024, 3, "")]
    [InlineData("Mar-24", 2024, 3, "")]
    [InlineData("03", null, 3, "")]
    [InlineData("log_03", null, 3, "")]
    [InlineData("Press 3", null, null, "Press 3")]
    [InlineData("Gen 1", null, null, "Gen 1")]
    [InlineData("Week 3", null, null, "")]
    [InlineData("Q3 2024", 2024, null, "")]
    [InlineData("Sheet1", null, null, "")]
    [InlineData("Şubat 2024", 2024, 2, "")]
    public void A_name_is_parted_into_its_period_and_the_rest(string name, int? year, int? month, string rest) =>
        Assert.Equal(new PlainName(year, month, rest), PlainName.Of(name));
}
