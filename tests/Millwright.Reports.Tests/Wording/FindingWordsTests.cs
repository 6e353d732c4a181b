using Millwright.Analysis;
using Millwright.Core;
using Millwright.Models;

namespace Millwright.Reports.Tests;

/// <summary>The sentences that results.json and the reports give for each finding. The expected texts are those of release 1.0.</summary>
public class FindingWordsTests
{
    private static readonly PlantJob Pm = new("Press", "major-pm", IsAtOnlyStation: true);
    private static readonly PlantJob Wear = Pm with { Category = "mechanical" };
    private static readonly PmChange Drop = new(Pm, 340, double.PositiveInfinity);
    private static readonly PmChange More = new(Pm, 340, 200);
    private static readonly PolicyGain Gaining = new("No PM", new(120, 40, 210), 0.995);
    private static readonly PolicyGain Losing = new("No PM", new(-120, -210, -40), 0.3);

    [Fact]
    public void Dropping_every_pm_is_said_as_pm_does_not_pay()
    {
        var advice = new Advice.Adopt(Gaining, [new PolicyChange.TaskRemoved(Pm)]) { Dropped = [Pm], LeavesNoPm = true, Asset = "101" };

        Assert.Equal("PM does not pay for asset 101: choose “No PM”.", advice.Headline);
        Assert.StartsWith(
            "It gains about 120 up hours a year (95% interval 40 to 210), and the chance that it beats today's practice is over 99%. "
                + "The logged failures are enough to show that major PM saves less than it costs.",
            advice.Text);
    }

    [Fact]
    public void Keeping_today_s_practice_says_what_a_change_would_lose()
    {
        Assert.EndsWith(
            "“No PM”, would lose about OMR 120 a year (95% interval 40 to 210).", new Advice.KeepAsBest(Losing) { Currency = "OMR" }.Text);
        Assert.Contains("Today's PM does pay: “No PM” would lose", new Advice.KeepAsNearBest(5) { WithoutPm = Losing }.Text);
    }

    [Fact]
    public void Where_no_policy_is_advised_the_headline_says_that_the_logs_cannot_tell() => Assert.All<Advice>(
        [
            new Advice.TooClose(Losing),
            new Advice.NeedsTrial(Losing, new Doubt.LogTooShort(Drop, 180), 510),
            new Advice.NeedsInput(new Doubt.PmNotTimed(More)),
            new Advice.NoModel(NoModelCause.NoStops),
        ],
        advice => Assert.StartsWith("The logs cannot tell", advice.Headline));

    [Fact]
    public void A_trial_names_the_doubt_and_the_interval_to_try() => Assert.Equal(
        "Less major PM looks better on the fitted laws, but no mechanical failure is logged, which may be the PM's doing. "
            + "Good PM leaves few failures, and so can look useless. "
            + "Allowing for such wear, the chance that “No PM” beats today's practice is only 30%. "
            + "To find out, run a trial on one machine, with major PM every 510 running hours in place of 340.",
        new Advice.NeedsTrial(Losing, new Doubt.NeverFailed(Drop, ["mechanical"]), 510).Text);

    [Fact]
    public void What_the_logs_lack_is_named_with_its_remedy()
    {
        static string Said(Doubt doubt) => new Advice.NeedsInput(doubt).Text;

        Assert.Equal(
            "More major PM looks better on the fitted laws, but it is done outside working hours, so the model takes it as free. "
                + "To find out, price `major-pm` under `economics.per-job`, or give `major-pm` a `duration` under `plant`.",
            Said(new Doubt.PmOffHours(More)));
        Assert.Contains("every one is logged as taking no time", Said(new Doubt.PmLoggedAsZero(More)));
        Assert.Contains("do not say how long it takes", Said(new Doubt.PmNotTimed(More)));
        Assert.Contains("failures that it holds off are logged as taking no time", Said(new Doubt.RepairsLoggedAsZero(Drop, Wear)));
        Assert.Contains("Add a column", new Advice.NoModel(NoModelCause.NoDurations).Text);
    }

    [Fact]
    public void Cautions_and_descriptions_are_in_the_plant_s_words()
    {
        Assert.Contains("room for more", new Caution.MoreOffHoursPm(Pm).Text);
        Assert.Contains("wait for a crew", new Caution.DurationsMayHoldWaiting().Text);
        Assert.EndsWith(
            "cannot vouch for a change of major PM at Press.",
            new PolicyDescription([]) { KeptAsLogged = [Pm with { IsAtOnlyStation = false }] }.Text);
    }

    [Fact]
    public void What_is_removed_comes_last_whatever_the_other_jobs_are_called()
    {
        var test = new PolicyChange.TaskSetUp(Pm with { Category = "no-load-test" }) { DurationHours = 2 };

        var description = new PolicyDescription([new PolicyChange.TaskRemoved(Pm), test, new PolicyChange.CrewCount(2)]);

        Assert.Equal("No load test taking 2 h, 2 crews and no major PM.", description.Text);
    }

    [Theory]
    [InlineData(RenewalBasis.TooFewFailures, "The logs cannot tell whether pm renews seal: 5 failures are too few")]
    [InlineData(RenewalBasis.RateMoved, "The logs cannot tell whether pm renews seal: its rate moved")]
    [InlineData(RenewalBasis.WearGoesOnAfterIt, "pm does not renew seal: the part wears")]
    [InlineData(RenewalBasis.DeclaredToRenew, "pm renews seal, as the pipeline file says.")]
    public void A_renewal_finding_gives_its_basis(RenewalBasis basis, string start) =>
        Assert.StartsWith(start, new RenewalFinding("pm", "seal", basis, 5).Text);

    [Fact]
    public void A_task_s_name_is_not_looked_for_inside_other_words()
    {
        var finding = new RenewalFinding("pm", "equipment", RenewalBasis.WearRestartsAfterIt, 40);
        var rich = ExampleResults.Rich();
        var station = rich.Stations[0];
        station = station with { Activities = [station.Activities[0] with { Category = "equipment", Renewals = [finding] }] };

        Assert.Contains("PM renews equipment: failures are rare after it", Printed.Report(rich with { Stations = [station] }).Text);
        Assert.Contains("or swap does: failures are rare after them, and the logs cannot tell", (finding with { Rivals = ["swap"] }).Text);
    }

    [Fact]
    public void A_diagram_renames_only_whole_activities()
    {
        var hour = new ExponentialLaw(1);
        var station = new Station("e") { Maintenance = [new("pm", hour, hour)] };
        var diagram = new StateDiagram([new("e.equipment in repair, 2 × e.pm due", StateStatus.Failed)], [new(0, 0, "e.pm-fault fails")]);

        var plain = DiagramWords.AtOnlyStation(diagram, station);

        Assert.Equal(("equipment in repair, 2 × PM due", "pm-fault fails"), (plain.States[0].Name, plain.Arrows[0].Label));
    }

    [Fact]
    public void A_trend_is_a_warning_that_counts_the_others()
    {
        var trend = new TrendFinding(TrendDirection.Worsening, 4, 0.001, default, []) { EarlyFailures = 20, LateFailures = 70 };

        var warning = WarningWords.ToDiagnostic(new FindingWarning.RateIsMoving("Kiln", trend) { MoreLikeIt = 7 });

        Assert.Equal(("MW612", Severity.Warning), (warning.Code, warning.Severity));
        Assert.Equal(
            "Kiln fails more and more often: 20 failures in the first half of its running hours, 70 in the second. "
                + "There are 7 more like it.",
            warning.Message);
    }
}
