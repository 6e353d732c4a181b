using Millwright.Core;
using static Millwright.Categories.Tests.Log;

namespace Millwright.Categories.Tests;

public class LabelTests
{
    [Theory]
    [InlineData("Mech.", "mechanical")]
    [InlineData(" ELEC ", "electrical")]
    [InlineData("Electrical breakdown", "electrical")]
    [InlineData("Falla mecánica", "mechanical")]
    [InlineData("M.S.P.M.", "major-pm")]
    [InlineData("Minor PM", "minor-pm")]
    [InlineData("Change-over", "operational")]
    [InlineData("Not scheduled", "operational")]
    [InlineData("Troca de ferramenta", "operational")]
    [InlineData("Tea break", "operational")]
    [InlineData("Power failure", "electrical")]
    [InlineData("PNÖMATİK", "pneumatic")]
    public void A_synonym_gives_its_category_whatever_the_text_says(string label, string category)
    {
        var outcome = Of(Row("heater band open", label)).Run();

        Assert.Equal((category, CategorySource.Log, 1), (outcome.Last().Category.Name, outcome.Last().From, outcome.Last().Confidence));
        Assert.Empty(outcome.Diagnostics);
        Assert.True(CategoryBook.BuiltIn.Knows(label));
    }

    [Theory]
    [InlineData("n/a", "thermal", JobKind.Corrective)]
    [InlineData("-", "thermal", JobKind.Corrective)]
    [InlineData("Unknown", "thermal", JobKind.Corrective)]
    [InlineData("Breakdown", "thermal", JobKind.Corrective)]
    [InlineData("Mantenimiento correctivo", "thermal", JobKind.Corrective)]
    [InlineData("PM", "minor-pm", JobKind.Planned)]
    [InlineData("Planned preventive maintenance", "minor-pm", JobKind.Planned)]
    public void A_label_that_says_only_a_kind_or_nothing_leaves_the_category_to_the_text(string label, string category, JobKind kind)
    {
        var job = Of(Row("heater band open", label)).Run().Last();

        Assert.Equal((category, kind), (job.Category.Name, job.Kind));
    }

    [Fact]
    public void Any_other_label_is_a_corrective_category_of_its_own_and_the_report_says_so()
    {
        var outcome = Of(Row("", "air-conditioning"), Row("fuse", "Air Conditioning"), Row("", "Air Conditioning")).Run();

        Assert.All(outcome.OrThrow().Events, job => Assert.Equal(new Category("air conditioning", JobKind.Corrective), job.Category));
        Assert.Contains(outcome.Last().Category, outcome.OrThrow().Account.Categories);
        Assert.Contains("(3 rows) is kept as a category of its own, and counts as corrective", outcome.Only("MW410").Message);
    }

    [Fact]
    public void Labels_that_differ_in_their_numbers_stay_apart() =>
        Assert.Equal(["1.10", "11.0", "u1", "u2", "other"],
            Of(Row("", "1.10"), Row("", "11.0"), Row("", "U1"), Row("", "U2"), Row("", "Other")).Run().Names());

    [Theory]
    [InlineData("Weekly inspection", null, JobKind.Planned)]
    [InlineData("PM 500 h", null, JobKind.Planned)]
    [InlineData("Round A", "Preventive", JobKind.Planned)]
    [InlineData("Non-planned stop, line", null, JobKind.Corrective)]
    public void An_own_category_takes_the_kind_that_its_name_or_the_kind_column_says(string label, string? kindWord, JobKind kind) =>
        Assert.Equal(kind, Of(Row("", label, kindWord), Row("", label)).Run().Last().Kind);

    [Fact]
    public void An_own_label_that_may_mean_planned_work_is_warned_of()
    {
        var outcome = Of(Row("", "Lubrication")).Run();

        Assert.Equal(JobKind.Corrective, outcome.Last().Kind);
        Assert.Contains("""categories: {"lubrication": {kind: planned}}""", outcome.Only("MW411").Remedy);
    }

    [Fact]
    public void A_misspelt_label_is_read_as_its_category_unless_it_is_declared()
    {
        var log = Of(Row("", "Mechnical"));

        Assert.Equal(["mechanical"], log.Run().Names());
        Assert.Equal("Mechnical", log.Run().Only("MW412").Value);
        Assert.Equal(["mechnical"], log.Run(Book(Define("mechnical"))).Names());
    }

    [Theory]
    [InlineData("Mech.", "PM")]
    [InlineData("Mechanical PM", null)]
    public void A_trades_planned_job_keeps_its_category_and_is_planned(string label, string? kindWord)
    {
        var job = Of(Row("", label, kindWord)).Run().Last();

        Assert.Equal(("mechanical", JobKind.Planned), (job.Category.Name, job.Kind));
    }

    [Theory]
    [InlineData(JobKind.Corrective, "Breakdown|B/D|CM|EM|PM01|M1|M2|Unplanned shutdown|Not planned")]
    [InlineData(JobKind.Corrective, "Avería|Corretiva|Störung|Panne|Guasto|ARIZA|Kerusakan")]
    [InlineData(JobKind.Planned, "PM|PM02 - Preventive|Inspection|Preventivo|Wartung|Préventif|Manutenzione programmata|"
        + "Planlı bakım|Terencana")]
    [InlineData(JobKind.Operational, "Production|Changeover|Operacional")]
    [InlineData(JobKind.Planned, "Condition based|Autonomous maintenance|Manutenzione ordinaria|Improvement")]
    [InlineData(null, "Mech.|PM06||Maintenance")]
    public void Kind_words_are_known_in_eight_languages_and_two_systems(JobKind? kind, string words) =>
        Assert.All(words.Split('|'), word => Assert.Equal(kind, CategoryBook.BuiltIn.KindOf(word)));

    [Fact]
    public void An_unknown_kind_word_is_warned_of_once_and_can_be_declared()
    {
        var log = Of(Row("fuse blown", kind: "PM01"), Row("belt torn", kind: "ZM07"), Row("belt torn", kind: "zm07"));
        var declared = log.Run(Book(Define("minor-pm", labels: ["ZM07"]), Define("uncategorised", labels: ["PM01"])));

        Assert.Equal((Severity.Warning, 3), (log.Run().Only("MW413").Severity, log.Run().Only("MW413").Place.Row));
        Assert.Contains("was read as corrective", log.Run().Only("MW414").Message);
        Assert.Equal(["electrical", "minor-pm", "minor-pm"], declared.Names());
        Assert.Empty(declared.Diagnostics);
    }

    [Fact]
    public void A_definition_adds_to_a_built_in_category_or_makes_a_new_one()
    {
        var book = Book(Define("Minor PM", labels: ["Cleaning"]), Define("reserve", JobKind.Operational, ["RS", "MPM"]));
        var events = Of(Row("", "cleaning"), Row("", "rs"), Row("", "MPM")).Run(book).OrThrow().Events;

        Category[] expected = [new("minor-pm", JobKind.Planned), new("reserve", JobKind.Operational), new("reserve", JobKind.Operational)];
        Assert.Equal(expected, events.Select(job => job.Category));
        Assert.False(CategoryBook.BuiltIn.Knows("RS"));
    }

    [Fact]
    public void Definitions_that_cannot_hold_are_refused_at_their_line()
    {
        var outcome = CategoryBook.With(
            [Define("a", labels: ["U1", "--"], keywords: ["trip"]), Define("b", labels: ["u-1"], keywords: ["Trip"]),
                Define("uncategorised", JobKind.Planned)]);

        Assert.False(outcome.Succeeded);
        Assert.Equal(["MW401", "MW402", "MW402", "MW403"], outcome.Diagnostics.Select(diagnostic => diagnostic.Code));
        Assert.All(outcome.Diagnostics, diagnostic => Assert.Equal(7, diagnostic.Place.Row));
    }
}
