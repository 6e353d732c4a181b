using Millwright.Core;
using static Millwright.Categories.Tests.Log;

namespace Millwright.Categories.Tests;

// The texts are made up and model-labelled, by an AI model. They pin the rules' behaviour, and are no measure of accuracy.
public class KeywordTests
{
    [Theory]
    [InlineData("mechanical", "brg noise repl.|chain off|seal leak|motor bearing noise|ROLLERS JAMMED|pump2 vibrating|"
        + "temp repair to guard")]
    [InlineData("electrical", "fuse blown|hoist motor tripped|motor burnt|loose wire in panel|changeover switch burnt|power failure")]
    [InlineData("electronic", "drive trip reset|PLC battery low|replace proximity sensor|H.M.I. blank")]
    [InlineData("thermal", "heater band open|burner out|oven temperature low")]
    [InlineData("hydraulic", "hyd hose burst|cylinder leaking oil|hydraulic oil temperature high")]
    [InlineData("pneumatic", "air leak at cylinder|low air pressure")]
    [InlineData("minor-pm", "greasing of bearings|500 hr PM|250 PM|Line 2 PM done|PM, found belt worn|Quarterly PM on hydraulic press")]
    [InlineData("major-pm", "replaced bearing during annual overhaul|major PM, greasing, cleaning and inspection")]
    [InlineData("operational", "size change|no material|waiting for material")]
    public void English_texts_get_their_category_with_no_labels_at_all(string category, string texts) => AllAre(category, texts);

    [Theory]
    [InlineData("mechanical", "rodamiento dañado|cambio de correa|troca de rolamento|Lager defekt|Lagerschaden Antrieb|"
        + "Keilriemen gerissen")]
    [InlineData("electrical", "falla eléctrica|FALLA ELECTRICA|queda de energia|Sicherung durchgebrannt|Stromausfall")]
    [InlineData("electronic", "falla del variador|falha no inversor|Frequenzumrichter Störung")]
    [InlineData("hydraulic", "vazamento de óleo hidráulico|Hydraulikschlauch geplatzt")]
    [InlineData("pneumatic", "fuga de aire|vazamento de ar|Druckluftleitung undicht")]
    [InlineData("minor-pm", "mantenimiento preventivo|manutenção preventiva|Wartung durchgeführt")]
    [InlineData("major-pm", "mantenimiento anual|revisão geral|Jahreswartung")]
    [InlineData("operational", "cambio de formato|falta de material|Rüsten|RUESTEN")]
    public void Spanish_Portuguese_and_German_texts_do_too(string category, string texts) => AllAre(category, texts);

    [Theory]
    [InlineData("hydraulic", "HYDROLIC PROBLEM|hydrualic fault")]
    [InlineData("mechanical", "bearng gone|gaerbox|couppling")]
    [InlineData("electrical", "contacter welded")]
    [InlineData("pneumatic", "pnuematic valve")]
    [InlineData("thermal", "thermocuple faulty")]
    public void A_misspelt_keyword_counts(string category, string texts) => AllAre(category, texts);

    [Fact]
    public void A_time_of_day_a_part_of_a_word_and_a_like_word_are_no_keywords() =>
        AllAre("uncategorised", "called at 3 PM|stopped 3.30 p.m.|at 3pm|330 pm|PM shift|rpm|equipment moved|hearing test"
            + "|short stroke|looking|stream|array services|out of service|returned to service");

    [Fact]
    public void A_repair_is_not_planned_for_naming_planned_work() => AllAre(
        "mechanical",
        "bearing failed after PM|oil leak since last annual overhaul|bearing replaced and greased|bearing seized, greased"
            + "|gearbox seized, overhauled|jam cleared during lunch|belt breakdown, PM due|belt snapped at 3 PM");

    [Theory]
    [InlineData("forced", "Unit TRIPS")]
    [InlineData("forced", "bearing trip")]
    [InlineData("forced", "펌프누유발생")]
    [InlineData("forced", "Hauptturbinenlager")]
    [InlineData("major-pm", "trip gear checked during annual overhaul")]
    public void The_plants_own_keywords_beat_the_built_in_ones(string category, string text) =>
        Assert.Equal([category], Of(Row(text)).Run(Book(Define("forced", keywords: ["trip", "누유", "*turbine*"]))).Names());

    [Theory]
    [InlineData("PM01", "replaced bearing during annual overhaul", "mechanical", JobKind.Corrective)]
    [InlineData("Breakdown", "greasing", "uncategorised", JobKind.Corrective)]
    [InlineData("Preventive", "bearing broken", "minor-pm", JobKind.Planned)]
    [InlineData("Preventive", "gearbox overhaul", "major-pm", JobKind.Planned)]
    [InlineData("Preventive", "", "minor-pm", JobKind.Planned)]
    [InlineData("Production", "belt torn", "operational", JobKind.Operational)]
    public void Keywords_never_override_the_kind_column(string kindWord, string text, string category, JobKind kind)
    {
        var job = Of(Row("", kind: "Breakdown"), Row(text, kind: kindWord)).Run().Last();

        Assert.Equal((category, kind), (job.Category.Name, job.Kind));
    }

    [Theory]
    [InlineData("  L/H Eng. WON'T  start ", "lh eng wont start")]
    [InlineData("Störung İŞÇİ arıza Maß", "storung isci ariza mass")]
    [InlineData("Sto\u0308rung ＰＬＣ", "storung plc")]
    [InlineData("\u1102\u116E\u110B\u1172 \u1107\u1161\u11AF", "누유 발")]
    public void Case_accents_width_and_composition_are_ignored(string text, string normalised) =>
        Assert.Equal(normalised, TextWords.Normalise(text));

    private static void AllAre(string category, string texts) => Assert.All(
        Of(texts.Split('|').Select(text => Row(text))).Run().OrThrow().Events,
        job => Assert.Equal((job.Entry.Text, category), (job.Entry.Text, job.Category.Name)));
}
