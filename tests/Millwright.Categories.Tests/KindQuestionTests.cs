using Millwright.Core;
using static Millwright.Categories.Tests.Log;

namespace Millwright.Categories.Tests;

public class KindQuestionTests
{
    private static readonly LogEntry[] Trades = [.. Row("", "Mechanical").Times(10), .. Row("", "Electrical").Times(10)];

    [Theory]
    [InlineData("Bearing|Conveyor jam|Gearbox|Doctor holder|Wibbler")]
    [InlineData("Mechanical|Electrical|Other")]
    [InlineData("||")]
    [InlineData("Production|Utilities|Warehouse")]
    public void A_plain_breakdown_log_raises_no_question(string labels) => Assert.Empty(Questions(Of(Labels(labels))));

    [Fact]
    public void A_column_of_names_is_not_asked_about_for_its_header_alone() =>
        Assert.Empty(Questions(Of(Column("Department", "Northgate|Northgate|Riverside", TagRole.Trade))));

    [Fact]
    public void Codes_whose_texts_are_faults_raise_no_question() =>
        Assert.Empty(Questions(Of([.. Row("belt torn", "101").Times(9), .. Row("fuse blown", "102").Times(9), Row("", "102")])));

    [Fact]
    public void A_large_code_beside_trades_has_its_own_question_and_the_small_ones_share_one()
    {
        var questions = Questions(Of([.. Trades, .. Row("", "PRD", hours: 2).Times(12), .. Labels("OPS-7|OPS-7|14")]));

        Assert.Equal(["kind-of-category-prd", "kind-of-category-ops-7-and-others"], questions.Select(question => question.Id));
        Assert.Equal("12 stops (24 hours) are booked to \"PRD\". Are they breakdowns?", questions[0].Text);
        Assert.Equal((12, 24, new Stake(12, 24)), (questions[0].Rows, questions[0].Hours, questions[0].Stake));
        Assert.Equal(new Stake(3, 3), questions[1].Stake);
        Assert.Equal([true, false, false], questions[0].Options.Select(option => option.IsAssumed));
    }

    [Fact]
    public void A_code_that_holds_much_of_the_time_is_asked_about_though_its_texts_are_jams() =>
        Assert.Equal(20, Assert.Single(Questions(Of([.. Trades, .. Row("bottle jam", "PRD").Times(20)]))).Stake.Failures);

    [Fact]
    public void The_assumed_option_is_what_the_texts_say()
    {
        var question = Assert.Single(Questions(Of([.. Trades, .. Row("no material", "PRD").Times(6), .. Row("", "PRD").Times(6)])));

        Assert.Equal(("No: production stops", 6), (question.Options[0].Text, question.Stake.Failures));
    }

    [Fact]
    public void Most_hours_under_labels_of_unknown_kind_are_asked_about() =>
        Assert.Equal(2, Questions(Of([.. Row("", "Huolto").Times(5), .. Row("", "Odotus").Times(5)])).Count);

    [Fact]
    public void An_unknown_word_beside_the_plants_word_for_breakdowns_is_asked_about_though_its_rows_have_a_trade() => Assert.Equal(
        "kind-of-kind-standing-by-call",
        Assert.Single(Questions(Of([.. Row("", "Mech.", "Corrective").Times(9), .. Row("", "Elec.", "Standing-by call").Times(4)]))).Id);

    [Fact]
    public void Engineering_beside_maintenance_is_asked_about() =>
        Assert.Contains("\"Engineering\"", Assert.Single(Questions(Of(Labels("Maintenance|Engineering|Production|Quality")))).Text);

    [Fact]
    public void No_breakdowns_among_repairs_are_asked_about() => Assert.Contains(
        "9 of them speak of a fault or a repair",
        Assert.Single(Questions(Of(Row("shaft broken").With("Breakdown", "No").Times(9)))).Text);

    [Fact]
    public void Rows_that_are_breakdowns_by_default_are_asked_about_only_in_a_mixed_log()
    {
        LogEntry[] rows = [.. Row("belt torn").Times(5), .. Row("qqq").Times(7)];

        Assert.Empty(Questions(Of(rows)));
        Assert.Equal(7, Assert.Single(Questions(Of([.. rows, .. Row("no orders").Times(4)]))).Rows);
    }

    [Fact]
    public void Every_option_closes_its_question_and_the_order_of_the_rows_decides_nothing()
    {
        var random = new Random(3);
        var asked = 0;
        for (var trial = 0; trial < 300; trial++)
        {
            var log = RandomLog(random);
            var questions = Questions(log);
            Assert.Equal(
                questions.Select(question => question.Id),
                Questions([.. Enumerable.Reverse(log)]).Select(question => question.Id));
            Assert.Distinct(questions.Select(question => question.Id));
            foreach (var (question, option) in questions.SelectMany(question => question.Options, (question, option) => (question, option)))
            {
                asked++;
                Assert.DoesNotContain(log.Run(BookOf(option.Settings)).OrThrow().Questions, again => again.Id == question.Id);
            }
        }

        Assert.InRange(asked, 300, int.MaxValue);
    }

    [Fact]
    public void An_answer_moves_the_rows_of_its_own_column_alone()
    {
        var log = Of([.. Column("Booked", "Mech|Elec|2|2|2").Select(row => row.With("Line", "2"))]);
        var production = Assert.Single(Questions(log)).Options[1];

        Assert.Equal("CCOOO", log.Run(BookOf(production.Settings)).Kinds());
    }

    [Fact]
    public void Calling_a_code_a_breakdown_leaves_its_planned_jobs_planned()
    {
        var log = Of([.. Trades, .. Row("", "FAB").Times(9), Row("", "FAB").With("Planned", "X")]);

        Assert.Equal(log.Run().Kinds(), log.Run(BookOf(Assert.Single(Questions(log)).Options[0].Settings)).Kinds());
    }

    private static IReadOnlyList<Question> Questions(List<LogEntry> log) => log.Run().OrThrow().Questions;

    private static List<LogEntry> RandomLog(Random random)
    {
        string[] cells =
            ["", "", "Mech.", "Elec.", "PRD", "7", "Lunch", "Production", "Maintenance", "Planned", "Unplanned", "Wibble", "Service", "PM"];
        string[] texts = ["", "qqq", "belt torn", "belt torn", "no material", "weekly PM"];
        Func<string> Some(string[] all)
        {
            var few = random.GetItems(all, random.Next(1, 5));
            return () => few[random.Next(few.Length)];
        }

        var (text, label, tag, mark) = (Some(texts), Some(cells), Some(cells), Some(["", "Y", "N"]));
        var kind = Some([.. cells, .. Enumerable.Repeat("", 20)]);
        var role = (TagRole)random.Next(5);
        LogEntry Next() => Row(text(), label(), kind(), random.Next(1, 9)).With("Class", tag(), role).With("Planned?", mark());
        return Of(Enumerable.Range(0, 20).Select(_ => Next()));
    }

    private static CategoryBook BookOf(IReadOnlyList<Setting> settings)
    {
        static JobKind? KindIn(IEnumerable<Setting> some, string key) =>
            some.FirstOrDefault(setting => setting.Keys[^1] == key) is { } kind
                ? Enum.Parse<JobKind>(kind.Values[0], ignoreCase: true)
                : null;
        var definitions = settings.Where(setting => setting.Keys[0] == "categories").GroupBy(setting => setting.Keys[1])
            .Select(same => Define(same.Key, KindIn(same, "kind"),
                [.. same.Where(setting => setting.IsList).SelectMany(setting => setting.Values)]));
        return CategoryBook.With([.. definitions], KindIn(settings, "default-kind")).OrThrow();
    }
}
