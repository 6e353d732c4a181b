using Millwright.Core;
using static Millwright.Categories.Tests.Log;

namespace Millwright.Categories.Tests;

public class CorrectionTests
{
    private readonly List<LogEntry> _log = Of(Row("fuse blown"), Row("belt torn", "Mech.", "Breakdown"));

    private MaintenanceEvent Belt => _log.Run().Last();

    [Fact]
    public void A_correction_wins_over_the_label_and_the_kind_column()
    {
        var outcome = _log.Run(Belt.To("MSPM"));

        Assert.Equal(
            Belt with { Category = new("major-pm", JobKind.Planned), Kind = JobKind.Planned, From = CategorySource.Correction },
            outcome.Last());
        Assert.Empty(outcome.Diagnostics);
    }

    [Fact]
    public void A_correction_teaches_like_texts_and_no_others()
    {
        var rows = Of(Row("dancer roller stuck"), Row("Dancer roller stuck again"), Row("gearbox stuck"), Row("fuse blown"));

        var outcome = rows.Run(rows.Run().OrThrow().Events[0].To("pneumatic"));

        Assert.Equal(["pneumatic", "pneumatic", "mechanical", "electrical"], outcome.Names());
        Assert.Equal(CategorySource.Model, outcome.OrThrow().Events[1].From);
    }

    [Fact]
    public void One_correction_is_heard_among_many_labels()
    {
        var rows = Of(
            [.. Labelled("Mech.", "roller, guide roller, belt, shaft"), .. Labelled("Elec.", "fuse, cable"),
                Row("dancer roller stuck"), Row("dancer roller stuck again")]);

        Assert.Equal("mechanical", rows.Run().Last().Category.Name);
        Assert.Equal("pneumatic", rows.Run(rows.Run().OrThrow().Events[^2].To("pneumatic")).Last().Category.Name);
    }

    [Fact]
    public void Many_corrections_do_not_discredit_the_rules_elsewhere()
    {
        var rows = Of([.. Labelled("", "winder belt, winder chain, dryer belt, dryer chain"), Row("gearbox noise")]);
        var corrections = rows.Run().OrThrow().Events.SkipLast(1).Select(job => job.To(job.Entry.Text.Split(' ')[0]));

        Assert.Equal("mechanical", rows.Run([.. corrections]).Last().Category.Name);
    }

    [Fact]
    public void An_id_survives_a_new_export_and_is_no_number_to_Excel()
    {
        var again = _log[1]
            with
        {
            Asset = "PRESS-1",
            Text = "Belt torn.",
            Start = _log[1].Start.AddSeconds(20),
            End = null,
            Label = null,
            File = "b.xlsx",
            Row = 90,
        };

        Assert.Equal(Belt.Id, new List<LogEntry> { again }.Run().Last().Id);
        Assert.Matches("^ev-[0-9a-z]{12}$", Belt.Id);
    }

    [Fact]
    public void Jobs_alike_in_asset_start_and_text_keep_their_own_ids_in_any_order()
    {
        List<LogEntry> twins = [Row("jam", hours: 1), Row("jam", hours: 2), Row("jam", hours: 3)];
        var ids = twins.Run().OrThrow().Events.Select(job => job.Id).ToList();

        Assert.Distinct(ids);
        Assert.Equal(ids, Enumerable.Reverse(twins).ToList().Run().OrThrow().Events.Select(job => job.Id).Reverse());
    }

    [Theory]
    [InlineData("Press 1", "V-belt snapped, renewed")]
    [InlineData("Big press", "belt torn")]
    public void A_correction_finds_its_event_after_its_text_or_its_asset_is_edited(string asset, string text)
    {
        List<LogEntry> edited = [_log[0] with { Asset = asset }, _log[1] with { Asset = asset, Text = text }];

        Assert.Equal(CategorySource.Correction, edited.Run(Belt.To("thermal")).Last().From);
    }

    [Fact]
    public void A_correction_never_moves_to_another_job_of_that_day_or_another_assets_job()
    {
        List<LogEntry> others = [_log[1] with { Text = "oil leak", HasTimeOfDay = false }];
        List<LogEntry> neighbour = [_log[0], _log[1] with { Asset = "Press 2" }];

        Assert.All([others, neighbour], rows => Assert.Equal(CategorySource.Log, rows.Run(Belt.To("thermal")).Last().From));
    }

    [Fact]
    public void A_correction_whose_event_is_gone_is_reported_and_still_teaches()
    {
        var outcome = Of(Row("belt torn again")).Run(Belt.To("thermal", row: 5));

        Assert.Equal((Severity.Warning, 5), (outcome.Only("MW420").Severity, outcome.Only("MW420").Place.Row));
        Assert.Contains("Press 1, 2024-03-02 06:00, belt torn", outcome.Only("MW420").Message);
        Assert.Equal(["thermal"], outcome.Names());
    }

    [Fact]
    public void Of_two_corrections_of_one_event_the_later_stands()
    {
        var outcome = _log.Run(Belt.To("thermal"), Belt.To("hydraulic", row: 3));

        Assert.Equal("hydraulic", outcome.Last().Category.Name);
        Assert.Contains("row 2", outcome.Only("MW421").Message);
    }

    [Theory]
    [InlineData("Electricl", "electrical", "MW422")]
    [InlineData("majr-pm", "major-pm", "MW422")]
    [InlineData("Tooling", "tooling", "MW423")]
    public void A_category_that_is_not_known_is_reported(string typed, string category, string code)
    {
        var outcome = _log.Run(Belt.To(typed));

        Assert.Equal((category, typed), (outcome.Last().Category.Name, outcome.Only(code).Value));
    }

    [Fact]
    public void Review_lists_unplaced_events_by_doubt_and_hours_and_a_few_of_each_text()
    {
        var rows = Of(
        [
            Row("see note", hours: 5), Row("hydraulic fault", hours: 10), Row("belt", "Mech.", hours: 900),
            Row("hydraulic pump", hours: 400),
            .. Enumerable.Range(1, 5).Select(tenths => Row("stopped", hours: tenths / 10.0)),
        ]);

        Assert.Equal([400, 5, 10, 0.5, 0.4, 0.3], rows.Run().OrThrow().Account.Review.Select(job => Math.Round(job.Entry.Hours ?? 0, 1)));
    }
}
