using Millwright.Core;
using static Millwright.Categories.Tests.Log;

namespace Millwright.Categories.Tests;

// The labels and texts are made up and model-labelled, by an AI model. They pin the word lists' behaviour, and are no measure of accuracy.
public class VocabularyTests
{
    [Theory]
    [InlineData("Breakdown|Preventive maintenance|Waiting for crane|MECH|E&I|Production")]
    [InlineData("Avería|Mtto. preventivo|Cambio de formato|Mecánica|Eléctrico|Producción")]
    [InlineData("Quebra|Manutenção preventiva|Falta de matéria-prima|Mecânica|Elétrica|Produção")]
    [InlineData("Maschinenstörung|Geplante Wartung|Rüsten|Mechanische Störung|Elektrik|Fertigung")]
    [InlineData("Panne|Maintenance préventive|Changement de série|Mécanique|Électrique|Production")]
    [InlineData("Guasto|Manutenzione programmata|Cambio stampo|Meccanico|Elettrica|Produzione")]
    [InlineData("Arıza|Planlı bakım|Kalıp değişimi|Mekanik arıza|Elektrik arızası|Üretim")]
    [InlineData("Kerusakan|Perawatan berkala|Menunggu material|Mekanik|Listrik|Produksi")]
    [InlineData("Аварийный ремонт|Техническое обслуживание|Отсутствие сырья|Механическая часть|Электрика|Производство")]
    [InlineData("Awaria|Przegląd okresowy|Przezbrojenie|Awaria mechaniczna|Elektryczna|Produkcja")]
    [InlineData("Storing|Preventief onderhoud|Omstellen|Mechanisch|Elektrische storing|Productie")]
    [InlineData("设备故障|计划保养|换模|机械故障|电气|生产部")]
    [InlineData("設備故障|定期保養|換線|機械|電氣故障|生產")]
    [InlineData("突発故障|定期点検|段取り替え|機械系|電気系|生産")]
    [InlineData("돌발고장|예방 정비|자재대기|기계|전기 고장|생산팀")]
    [InlineData("เครื่องจักรเสีย|บำรุงรักษาเชิงป้องกัน|รอวัตถุดิบ|เครื่องกล|ระบบไฟฟ้า|ฝ่ายผลิต")]
    [InlineData("Sự cố|Bảo dưỡng định kỳ|Chờ nguyên liệu|Cơ khí|Điện|Sản xuất")]
    [InlineData("عطل|الصيانة الوقائية|نقص الخامات|عطل ميكانيكي|الكهرباء|الإنتاج")]
    public void Each_language_has_its_kinds_trades_and_departments(string labels)
    {
        var outcome = Of(Labels(labels)).Run();

        Assert.Equal("CPOCCO", outcome.Kinds());
        Assert.Equal(["mechanical", "electrical"], outcome.Names()[3..5]);
    }

    [Theory]
    [InlineData("roulement cassé|entretien périodique du four|attente matière ligne 2")]
    [InlineData("cuscinetti rotti|manutenzione periodica forno|attesa materiale dal magazzino")]
    [InlineData("rulmanı dağıldı|haftalık bakımı yapıldı|hammadde bekleniyor")]
    [InlineData("rantai putus|perawatan rutin oven|bahan baku habis")]
    [InlineData("заклинило подшипники|проведено плановое ТО|из-за отсутствия сырья")]
    [InlineData("uszkodzone łożysko|wykonano przegląd|brak materiału na linii")]
    [InlineData("ketting gebroken|periodieke controle|wachten op materiaal")]
    [InlineData("二号线轴承损坏|完成月度保养|因缺料停机两小时")]
    [InlineData("二號線軸承損壞|完成月度保養|因無訂單停機")]
    [InlineData("ベアリングが破損した|定期点検を実施|材料待ちのため停止")]
    [InlineData("베어링이 파손됨|정기점검을 실시|자재 부족으로 정지")]
    [InlineData("ลูกปืนแตก|ทำการบำรุงรักษาเชิงป้องกัน|หยุดรอวัตถุดิบ")]
    [InlineData("vòng bi bị vỡ|bảo dưỡng máy ép|dừng do thiếu nguyên liệu")]
    [InlineData("كسر في المحمل|تمت الصيانة الوقائية|توقف بسبب نقص المواد")]
    public void Texts_are_read_through_endings_and_without_spaces(string texts) =>
        Assert.Equal(["mechanical", "minor-pm", "operational"], Of(texts.Split('|').Select(text => Row(text))).Run().Names());

    [Theory]
    [InlineData('O', "Not scheduled|Unscheduled time|No production planned|Break|Break-Lunch|Shift meeting|"
        + "Planned break|Unplanned changeover")]
    [InlineData('O', "Section change|Setup problem|Start-up|Blocked|Starved|Absenteeism|Quality hold|Heavy rain|OK|Process fault|Cleaning")]
    [InlineData('C', "Unscheduled|Unscheduled maintenance|Wire break|Nozzle blocked|Standby pump|Start-up failure|Waiting for spares")]
    [InlineData('C', "Lubrication failure|Lubrication pump|Unplanned inspection|Внеплановый ремонт|非计划维修|Planned/Unplanned")]
    [InlineData('C', "Bearing failed after PM|Changeover switch|Periodic noise")]
    [InlineData('P', "Planned corrective|Scheduled repair|Weekly PM|PM - Electrical|Плановый ремонт|计划维修|Maintenance|Preventve")]
    public void A_label_is_read_with_all_its_words(char kind, string labels) => Assert.All(
        labels.Split('|'),
        label => Assert.Equal((label, kind), (label, Of(Labels($"Breakdown|Changeover|{label}")).Run().Kinds()[^1])));

    [Theory]
    [InlineData('O', "Not scheduled|Break|unplanned stop, no material|unscheduled time")]
    [InlineData('C', "unscheduled stop|wire break|OK|operational|blocked|bearing replaced at changeover")]
    public void A_text_is_an_operational_stop_only_where_it_says_so(char kind, string texts) =>
        Assert.All(texts.Split('|'), text => Assert.Equal((text, kind), (text, Of(Row(text)).Run().Kinds()[0])));

    [Fact]
    public void No_label_has_two_meanings() => Assert.Empty(
        from section in LanguageFiles.Sections
        let term = LabelWords.TermOf(section.Heading)
        where term is not null
        from entry in section.Entries
        group (term.Sense, term.Category) by TextWords.Key(Tokens.OfKeyword(entry)) into same
        where same.Distinct().Count() > 1
        select same.Key);

    [Fact]
    public void No_keyword_has_two_meanings_in_one_language() => Assert.Empty(
        from section in LanguageFiles.Sections
        where section.Heading[0] is not ("label" or "mark" or "header")
        from entry in section.Entries
        group section by (section.Language, string.Join(' ', Tokens.OfKeyword(entry))) into same
        where same.Distinct().Count() > 1
        select same.Key);

    [Fact]
    public void Every_language_file_is_read() => Assert.Equal(
        typeof(Categoriser).Assembly.GetManifestResourceNames().Order(),
        LanguageFiles.Sections.Select(section => section.Language).Distinct().Order());

    [Fact]
    public void Every_operational_label_is_one_when_it_stands_alone() => Assert.DoesNotContain(
        LanguageFiles.Under("label", "operational").Concat(LanguageFiles.Under("both", "operational")),
        label => CategoryBook.BuiltIn.KindOf(label) != JobKind.Operational);
}
