namespace Millwright.Logs.Tests;

/// <summary>
/// Each expected value is what the text says to a person who knows the language. Buddhist 2567, Minguo 113 and Reiwa 6 are 2024,
/// and 5 March of that year was a Tuesday.
/// </summary>
public class LocalValueTests
{
    [Theory]
    [InlineData("2024年3月5日 14时30分")]
    [InlineData("2024年03月05日14時30分00秒")]
    [InlineData("24年03月05日 14:30")]
    [InlineData("2024年3月5日 星期二 下午2点半")]
    [InlineData("2024年3月5号 下午2:30")]
    [InlineData("2024/3/5 下午 02:30:00")]
    [InlineData("2024/3/5(火) 午後2時30分")]
    [InlineData("2024年3月5日（火曜日） 14：30")]
    [InlineData("２０２４／３／５　１４：３０")]
    [InlineData("令和6年3月5日 14:30")]
    [InlineData("R6年3月5日 14:30")]
    [InlineData("民國113年3月5日 14:30")]
    [InlineData("113年3月5日 14:30")]
    [InlineData("2024년 3월 5일 화요일 오후 2시 30분")]
    [InlineData("2024. 3. 5. 오후 2:30:00")]
    [InlineData("2024-03-05 2:30 오후")]
    [InlineData("5/3/2567 14:30")]
    [InlineData("2567-03-05 14:30:00")]
    [InlineData("25670305 1430")]
    [InlineData("5 มี.ค. 67 14.30 น.")]
    [InlineData("5-มี.ค.-24 14:30")]
    [InlineData("วันอังคารที่ ๕ มีนาคม พ.ศ. ๒๕๖๗ เวลา ๑๔:๓๐ น.")]
    [InlineData("5 марта 2024 г. в 14:30")]
    [InlineData("вт, 05.03.2024г. 14 ч. 30")]
    [InlineData("05.03.2024 14 ч 30 мин")]
    [InlineData("wtorek, 5 marca 2024 r. godz. 14:30")]
    [InlineData("dinsdag 5 maart 2024 om 14u30")]
    [InlineData("Thứ Ba, ngày 5 tháng 3 năm 2024 lúc 14 giờ 30")]
    [InlineData("05/03/2024 2:30:00 CH")]
    [InlineData("2 giờ 30 chiều 05/03/2024")]
    [InlineData("الثلاثاء، ٥ مارس ٢٠٢٤م ٢:٣٠ م")]
    [InlineData("05\u200F/03\u200F/2024 02:30 م")]
    [InlineData("5 آذار 2024 الساعة 2:30 مساءً")]
    public void A_date_is_read_in_any_language(string text)
    {
        var stamp = DateText.Read(text);
        Assert.Equal(new DateTime(2024, 3, 5, 14, 30, 0), stamp.Day(FieldOrder.DayFirst) + stamp.Clock);
    }

    [Theory]
    [InlineData("3月5日", "2024-03-05")]
    [InlineData("29/2/2567", "2024-02-29")]
    [InlineData("令和元年5月1日", "2019-05-01")]
    [InlineData("平成31年4月30日", "2019-04-30")]
    [InlineData("5 كانون الثاني 2024", "2024-01-05")]
    public void Marks_and_names_leave_no_doubt_of_the_day(string text, string day) =>
        Assert.Equal(DateTime.Parse(day), DateText.Read(text).Day(FieldOrder.DayFirst, 2024));

    [Theory]
    [InlineData("3号机")]
    [InlineData("2小时")]
    [InlineData("2時間")]
    [InlineData("3月")]
    [InlineData("2 ngày")]
    [InlineData("2024年13月5日")]
    [InlineData("6年3月5日")]
    [InlineData("上午 14:30")]
    [InlineData("36:00")]
    [InlineData("2530")]
    public void A_name_or_a_length_of_time_is_no_moment(string text) =>
        Assert.Equal(StampShape.Unreadable, ClockText.ReadCell(text, ClockStyle.Military).Shape);

    [Theory]
    [InlineData("上午12:15", 0.25)]
    [InlineData("下午12:15", 12.25)]
    [InlineData("中午11:30", 11.5)]
    [InlineData("中午1点", 13)]
    [InlineData("晚上8点半", 20.5)]
    [InlineData("夜里2点", 2)]
    [InlineData("오전 9시", 9)]
    [InlineData("12:30 SA", 0.5)]
    [InlineData("8:30 ص", 8.5)]
    [InlineData("8:30 вечера", 20.5)]
    [InlineData("24:15", 24.25)]
    [InlineData("2415", 24.25)]
    [InlineData("25:30", 25.5)]
    [InlineData("25時30分", 25.5)]
    public void A_time_is_so_many_hours_after_its_midnight(string text, double hours) =>
        Assert.Equal(TimeSpan.FromHours(hours), ClockText.ReadCell(text, ClockStyle.HoursAndMinutes).Clock);

    [Theory]
    [InlineData("1小时30分钟")]
    [InlineData("1个半小时")]
    [InlineData("約1時間半")]
    [InlineData("90分程度")]
    [InlineData("1시간 30분")]
    [InlineData("1 ч. 30 мин.")]
    [InlineData("1,5 godz.")]
    [InlineData("1 uur en 30 minuten")]
    [InlineData("1 giờ 30 phút")]
    [InlineData("1 tiếng rưỡi")]
    [InlineData("1 ชม. 30 นาที")]
    [InlineData("1 ชั่วโมงครึ่ง")]
    [InlineData("1 ساعة و 30 دقيقة")]
    public void An_hour_and_a_half_is_read_in_any_language(string text) => Assert.Equal(5400, DurationText.Seconds(text, DecimalMark.Point));

    [Theory]
    [InlineData("冲床故障记录2024年3月", 2024, 3, "冲床")]
    [InlineData("设备故障统计表", null, null, "")]
    [InlineData("３月", null, 3, "")]
    [InlineData("令和6年3月度", 2024, 3, "")]
    [InlineData("2024년 3월 설비 고장 일지", 2024, 3, "")]
    [InlineData("มี.ค.67", 2024, 3, "")]
    [InlineData("รายงานเดือนมีนาคม 2567", 2024, 3, "")]
    [InlineData("Nhật ký sự cố tháng 3 năm 2024", 2024, 3, "")]
    [InlineData("Журнал простоев за март 2024 г.", 2024, 3, "")]
    [InlineData("Лист1", null, null, "")]
    [InlineData("3号机", null, null, "3号机")]
    [InlineData("Press 2567", null, null, "Press 2567")]
    public void A_name_is_parted_into_its_period_and_the_rest(string name, int? year, int? month, string rest) =>
        Assert.Equal(new PlainName(year, month, rest), PlainName.Of(name));

    [Fact]
    public void Figures_in_other_digits_are_read_and_names_keep_theirs() => Assert.Equal(
        ["プレス１ 2024-03-14 08:00 1.5", "مضخة ٢ 2024-03-15 09:00 1.25"],
        Plant.Of("Machine,Date,Time,Downtime (h)\nプレス１,２０２４／３／１４,８：００,１．５\nمضخة ٢,٢٠٢٤/٠٣/١٥,٩:٠٠,١٫٢٥٠").Jobs);

    [Theory]
    [InlineData("น.")]
    [InlineData("hrs.")]
    public void A_dotted_time_is_no_date_for_the_dot_of_the_word_after_it(string word) => Assert.Equal(
        ["Saw 2024-03-14 08:30 1.5", "Saw 2024-03-15 13:10 1"],
        Plant.Of($"Machine,Date,From,To\nSaw,2024-03-14,08.30 {word},10.00 {word}\nSaw,2024-03-15,13.10 {word},14.10 {word}").Jobs);

    [Fact]
    public void A_night_shift_counts_on_past_24() => Assert.Equal(
        ["Saw 2024-03-14 23:30 0.75", "Saw 2024-03-16 01:30 1"],
        Plant.Of("Machine,Date,From,To\nSaw,2024-03-14,23:30,24:15\nSaw,2024-03-15,25:30,26:30").Jobs);

    [Fact]
    public void An_end_whose_date_has_turned_already_does_not_turn_again() =>
        Assert.Equal(["Saw 2024-03-14 23:30 0.75"], Plant.Of("Machine,Start,End\nSaw,2024-03-14 23:30,2024-03-15 24:15").Jobs);

    [Theory]
    [InlineData("ปั๊ม", "14/3/67")]
    [InlineData("沖床", "113/03/14")]
    [InlineData("プレス", "R6.3.14")]
    public void The_language_of_a_sheet_tells_the_era_of_a_short_year(string machine, string date)
    {
        var plant = Plant.Of($"Machine,Date,Downtime (h)\n{machine},{date},2");
        Assert.Equal([$"{machine} 2024-03-14 2"], plant.Jobs);
        Assert.Contains(date, plant.Note(Codes.AssumedEra).Message);
    }

    [Theory]
    [InlineData("ปั๊ม", 2567, 2024)]
    [InlineData("Pump", 2567, 2024)]
    [InlineData("ปั๊ม", 1967, 2024)]
    [InlineData("Pump", 1967, 1967)]
    public void A_date_cell_may_hold_a_Buddhist_year(string machine, int stored, int meant)
    {
        var sheet = Xlsx.Named("Log", ["Machine", "Date", "Downtime (h)"], [machine, new DateTime(stored, 3, 14), 2]);
        Assert.Equal([$"{machine} {meant}-03-14 2"], Plant.Of(("log.xlsx", Xlsx.Of(sheet))).Jobs);
    }
}
