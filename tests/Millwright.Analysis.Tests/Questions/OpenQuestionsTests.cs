using Millwright.Core;

namespace Millwright.Analysis.Tests;

/// <summary>The run has 1,000 rows, 200 failures, 500 down hours, 20 assets and 10,000 up hours. Shares are worked out by hand.</summary>
public class OpenQuestionsTests
{
    private static readonly RunTotals Totals = new(new RowCounts(1000, 0, 0, 0), new Stake(200, 500, 20) { UpHours = 10_000 });

    [Theory]
    [InlineData(20, 50, 2, false)]
    [InlineData(21, 0, 0, true)]
    [InlineData(0, 51, 0, true)]
    [InlineData(0, 0, 3, true)]
    public void A_run_is_provisional_when_a_headline_figure_could_move_by_over_a_tenth(
        int failures, int hours, int assets, bool provisional) =>
        Assert.Equal(provisional, OpenQuestions.Of([Ask("a", new Stake(failures, hours, assets))], Totals).IsProvisional);

    [Fact]
    public void Neither_an_optional_question_nor_up_hours_make_a_run_provisional()
    {
        var open = OpenQuestions.Of([Ask("a", new Stake(200), QuestionWeight.Optional), Ask("b", new Stake { UpHours = 9000 })], Totals);
        Assert.Equal((2, false), (open.All.Count, open.IsProvisional));
    }

    [Theory]
    [InlineData(1, false)]
    [InlineData(111, false)]
    [InlineData(112, true)]
    public void A_blocking_question_is_always_asked_and_is_weighed_by_the_rows_left_out(int rows, bool provisional)
    {
        var open = OpenQuestions.Of([Ask("a", default, QuestionWeight.Blocking) with { Rows = rows }], Totals);
        Assert.Equal((1, provisional), (open.All.Count, open.IsProvisional));
    }

    [Fact]
    public void Questions_come_by_their_share_with_the_decisive_first_and_the_tiny_dropped()
    {
        Question[] raised =
        [
            Ask("tiny", new Stake(1, 4)), Ask("small", new Stake(2)), Ask("large", new Stake(DownHours: 100)), Ask("large", new Stake(199)),
            Ask("time", new Stake { UpHours = 7000 }), Ask("largest", new Stake(Assets: 10)), Ask("some", new Stake(10)), Ask(
                "few", new Stake(5)),
        ];
        var open = OpenQuestions.Of(raised, Totals);
        Assert.Equal(["largest", "large", "time", "some", "few", "small"], open.All.Select(question => question.Id));
        Assert.Equal((2, 5), (open.Decisive, open.Shown.Count));
    }

    [Fact]
    public void Against_a_total_of_nothing_any_stake_is_decisive_and_no_stake_is_dropped()
    {
        var open = OpenQuestions.Of([Ask("none", default), Ask("one", new Stake(1))], default);
        Assert.Equal(("one", true), (Assert.Single(open.All).Id, open.IsProvisional));
    }

    private static Question Ask(string id, Stake stake, QuestionWeight weight = QuestionWeight.ByStake) =>
        new(id, QuestionTopic.Kind, "?", []) { Stake = stake, Weight = weight };
}
