namespace Millwright.Logs.Tests;

/// <summary>A header in another language must say what its English translation says.</summary>
public class HeaderLanguageTests
{
    [Theory]
    [InlineData("Наименование оборудования", "Equipment name")]
    [InlineData("Дата начала", "Start date")]
    [InlineData("Время окончания ремонта", "Repair end time")]
    [InlineData("Время простоя, мин", "Downtime (min)")]
    [InlineData("Причины отказов", "Failure causes")]
    [InlineData("Трудоёмкость", "Labour")]
    [InlineData("Гос. номер", "Number plate")]
    [InlineData("Nazwa urządzenia", "Equipment name")]
    [InlineData("Data zakonczenia", "End date")]
    [InlineData("Data do", "End date")]
    [InlineData("Od", "From")]
    [InlineData("Planowana data rozpoczęcia", "Planned start date")]
    [InlineData("№ станка", "Machine no.")]
    [InlineData("发生日期", "Date")]
    [InlineData("出厂日期", "Purchase date")]
    [InlineData("설 비 명", "Equipment name")]
    [InlineData("Machine / Máquina", "Machine")]
    [InlineData("Czas przestoju [godz.]", "Downtime (h)")]
    [InlineData("Storingsduur (min)", "Failure duration (min)")]
    [InlineData("Eindtijd", "End time")]
    [InlineData("Machinenummer", "Machine number")]
    [InlineData("Tên thiết bị", "Equipment name")]
    [InlineData("Ma may", "Machine code")]
    [InlineData("Máy", "Machine")]
    [InlineData("Thời gian dừng máy (giờ)", "Downtime (h)")]
    [InlineData("Nga\u0300y bă\u0301t đâ\u0300u", "Start date")]
    [InlineData("设备名称", "Equipment name")]
    [InlineData("故障开始时间", "Failure start time")]
    [InlineData("停機時間（分鐘）", "Downtime (min)")]
    [InlineData("日　期", "Date")]
    [InlineData("設備Ｎｏ．", "Equipment no.")]
    [InlineData("停止時間(時間)", "Downtime (h)")]
    [InlineData("復旧時刻", "End time")]
    [InlineData("ﾀﾞｳﾝﾀｲﾑ(分)", "Downtime (min)")]
    [InlineData("설비명", "Equipment name")]
    [InlineData("정지 시간(분)", "Downtime (min)")]
    [InlineData("고장원인", "Failure cause")]
    [InlineData("ชื่อเครื่องจักร", "Machine name")]
    [InlineData("เวลาที่เริ่มซ่อม", "Repair start time")]
    [InlineData("اسم الآلة", "Machine name")]
    [InlineData("تاريخ ووقت البداية", "Start date and time")]
    [InlineData("مُدّة العطل بالدقائق", "Failure duration (min)")]
    [InlineData("设备 Machine", "Machine")]
    [InlineData("Machine/เครื่องจักร", "Machine")]
    [InlineData("停机时长Downtime(min)", "Downtime (min)")]
    [InlineData("Machine / Máy", "Machine")]
    [InlineData("Μηχάνημα / 机器 Machine", "Machine", false)]
    [InlineData("Kennzeichen", "Registration number")]
    [InlineData("Loco No.", "Truck number")]
    public void A_header_says_what_its_translation_says(string header, string english, bool isWhollyKnown = true)
    {
        Assert.True(Header.Of(english).IsKnown);
        Assert.Equal(Header.Of(english).Senses, Header.Of(header).Senses);
        Assert.Equal(isWhollyKnown, Header.Of(header).IsWhollyKnown);
    }

    [Theory]
    [InlineData("May")]
    [InlineData("Ten")]
    [InlineData("So far")]
    [InlineData("Lo que pasó")]
    [InlineData("Pipe OD")]
    [InlineData("部分")]
    public void A_short_word_of_one_language_gives_no_sense_to_another(string header) => Assert.False(Header.Of(header).IsKnown);

    [Fact]
    public void A_month_beside_an_english_word_is_no_vietnamese_machine() => Assert.False(Header.Of("May downtime").Has(Sense.Assets));

    [Theory]
    [MemberData(nameof(Languages))]
    public void Each_language_has_words_for_every_sense(string language)
    {
        static IEnumerable<string> SensesIn(IEnumerable<(string Heading, string Phrase)> entries) =>
            entries.SelectMany(entry => entry.Heading.Split(' ')).Distinct();
        string[] files = language == "ja" ? ["headers-ja.txt", "headers-zh.txt"] : [$"headers-{language}.txt"];
        var own = files.SelectMany(WordFile.Read).Concat(WordFile.Read("headers-units.txt", language));

        Assert.Empty(SensesIn(WordFile.Read("headers.txt")).Except(SensesIn(own)));
    }

    [Theory]
    [InlineData("合 计")]
    [InlineData("3月合計")]
    [InlineData("Итого за март")]
    [InlineData("소계")]
    [InlineData("รวมทั้งหมด")]
    [InlineData("Tổng cộng")]
    [InlineData("الإجمالي العام")]
    [InlineData("Eindtotaal")]
    public void A_total_is_known_in_every_script(string label) =>
        Assert.Contains(Spelling.Words(label), word => WordList.Totals.Has(word));

    [Fact]
    public void A_flow_meter_is_no_total_though_it_ends_as_one_does() => Assert.False(WordList.Totals.Has("流量計"));

    [Theory]
    [InlineData("нет данных")]
    [InlineData("n.v.t.")]
    [InlineData("해당 없음")]
    [InlineData("無")]
    [InlineData("－")]
    public void A_placeholder_says_nothing(string text) => Assert.True(Cell.SaysNothing(text));

    public static TheoryData<string> Languages() => [.. WordFile.LatinLanguages, .. WordFile.OtherLanguages];
}
