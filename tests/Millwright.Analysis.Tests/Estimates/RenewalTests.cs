using Millwright.Core;

namespace Millwright.Analysis.Tests;

/// <summary>Each test generates logs from a known station, and expects its truth back.</summary>
public class RenewalTests
{
    private const int Seeds = 40;
    private static readonly KnownStation Wearing = new(new WeibullLaw(3, 900), 100_000);
    private static readonly KnownStation Memoryless = new(new ExponentialLaw(1 / 400.0), 48_000);
    private static readonly KnownStation WellKept = new KnownStation(new WeibullLaw(3, 1000), 43_800).WithPm("pm", 340, renews: true);

    [Fact]
    public void A_PM_that_renews_a_wearing_part_is_found_with_the_parts_law()
    {
        var wear = (Wearing with { Machines = 6 }).WithPm("pm", 700, renews: true).Wear(1);

        Assert.Equal(["pm"], wear.RenewedBy);
        Assert.True(wear.Renewals[0] is { Declared: false, WearRuledOut: false, AiccGain: > 6 });
        var law = Assert.IsType<WeibullLaw>(wear.Life.Law);
        Near.Equal(3, law.Shape, 0.1);
        Near.Equal(900, law.Scale, 0.07);
        Near.Equal(700, wear.Life.LongestHours, 1e-9);
    }

    [Fact]
    public void It_is_found_every_time() =>
        Assert.Equal(Seeds, Verdicts(Wearing.WithPm("pm", 700, renews: true), "pm", RenewalVerdict.Renews));

    [Fact]
    public void A_PM_that_leaves_a_wearing_part_alone_is_found_out() =>
        Assert.Equal(Seeds, Verdicts(Wearing.WithPm("pm", 700, renews: false), "pm", RenewalVerdict.DoesNotRenew));

    [Fact]
    public void A_hundred_memoryless_failures_nearly_always_rule_out_wear() =>
        Assert.InRange(Findings(Memoryless.WithPm("pm", 300, renews: true), "pm")
            .Count(f => f is { Verdict: RenewalVerdict.DoesNotRenew, WearRuledOut: true }), 37, Seeds);

    [Fact]
    public void Five_failures_under_frequent_PM_never_rule_out_wear() =>
        Assert.All(
            Findings(WellKept, "pm"), f => Assert.True(f is { Verdict: not RenewalVerdict.DoesNotRenew, WearRuledOut: false }, $"{f}"));

    [Fact]
    public void Six_months_of_thin_data_cannot_tell() => Assert.All(
        Findings((Memoryless with { Hours = 4380 }).WithPm("pm", 300, renews: true), "pm"),
        f => Assert.True(f is { Verdict: RenewalVerdict.CannotTell, WearRuledOut: false, Basis: RenewalBasis.TooFewFailures }, $"{f}"));

    [Theory]
    [InlineData(170)]
    [InlineData(175)]
    public void Of_nested_tasks_only_the_one_that_renews_is_found(double minorEvery)
    {
        var station = Wearing.WithPm("minor", minorEvery, renews: false).WithPm("major", 700, renews: true);

        Assert.Equal(Seeds, Verdicts(station, "major", RenewalVerdict.Renews));
        Assert.Equal(Seeds, Verdicts(station, "minor", RenewalVerdict.DoesNotRenew));
    }

    [Fact]
    public void Two_tasks_that_both_renew_are_both_found() =>
        Assert.Equal(
            ["minor", "major"],
            (Wearing with { Machines = 5 }).WithPm("minor", 800, renews: true).WithPm("major", 1300, renews: true)
                .Wear(1).RenewedBy);

    [Fact]
    public void Of_two_tasks_always_done_together_neither_is_called_useless()
    {
        var findings = Wearing.WithPm("grease", 700, renews: false).WithPm("swap", 700, renews: true).Wear(1).Renewals;

        Assert.Equal([RenewalVerdict.CannotTell, RenewalVerdict.Renews], findings.Select(f => f.Verdict).Order());
        Assert.NotEmpty(findings.Single(f => f.Verdict == RenewalVerdict.Renews).Rivals);
    }

    [Fact]
    public void A_PM_is_not_called_useless_where_repairs_only_patch() => Assert.Equal(
        0, Verdicts(new KnownStation(new WeibullLaw(2, 300), 30_000) { RepairRenews = false }.WithPm("pm", 600, renews: true), "pm",
            RenewalVerdict.DoesNotRenew));

    [Fact]
    public void Early_failures_do_not_hide_the_wear_of_old_parts()
    {
        // A bathtub: two lives in three end early, and the rest wear out at about 1,000 hours. The Weibull shape is under 1.
        var (random, now) = (new Random(1), 0.0);
        HistoryJob[] jobs = [.. Enumerable.Range(0, 300)
            .Select(i => now += (i % 3 > 0 ? new WeibullLaw(0.6, 60) : new WeibullLaw(8, 1000)).Quantile(random.NextDouble()))
            .Select(at => Logged.Failure(at))];

        var wear = Logged.Activities(now, [.. jobs, Logged.Pm(now)])[0];

        Assert.True(wear.Life.Candidates.Single(c => c.Name == "weibull").Parameters[0].Estimate.High < 1);
        Assert.True(wear.Renewals[0] is { Verdict: RenewalVerdict.CannotTell, WearRuledOut: false });
    }

    [Fact]
    public void A_rate_that_moved_rules_nothing_out()
    {
        var jobs = Memoryless.WithPm("pm", 600, renews: false).Log(1).Machines[0].Jobs;

        var finding = Logged.Activities(2 * Memoryless.Hours, jobs)[0].Renewals[0];

        Assert.True(
            finding is { Verdict: RenewalVerdict.CannotTell, WearRuledOut: false, Basis: RenewalBasis.RateMoved }, $"{finding}");
    }

    [Fact]
    public void A_declared_renewal_stands_whatever_the_logs_say_of_wear()
    {
        Dictionary<string, IReadOnlyList<string>> declared = new() { ["pm"] = [KnownStation.Mode] };

        var (few, many) =
            ((WellKept with { Declared = declared }).Wear(1), (Memoryless.WithPm("pm", 300, true) with { Declared = declared }).Wear(1));

        Assert.True(few.Renewals[0] is { Verdict: RenewalVerdict.Renews, Declared: true, WearRuledOut: false, AiccGain: null });
        Assert.True(many.Renewals[0] is { Verdict: RenewalVerdict.Renews, Declared: true, WearRuledOut: true });
    }

    [Fact]
    public void A_task_declared_to_renew_nothing_is_never_found_to()
    {
        var fit = (Wearing.WithPm("pm", 700, renews: true) with { Declared = new() { ["pm"] = [] } }).Fit(1);
        var random = new Random(1);

        Assert.True(
            fit.Estimates.Activities[0].Renewals[0] is { Verdict: RenewalVerdict.DoesNotRenew, Declared: true, WearRuledOut: false });
        Assert.All(Enumerable.Range(0, 200), _ => Assert.Empty(fit.Draw(random)[0].RenewedBy));
    }

    [Fact]
    public void A_log_of_dates_alone_shows_renewal_too() =>
        Assert.Equal(Seeds, Verdicts(Wearing.WithPm("pm", 700, renews: true) with { DatesOnly = true }, "pm", RenewalVerdict.Renews));

    private static List<RenewalFinding> Findings(KnownStation station, string task) => [.. Enumerable.Range(0, Seeds)
        .SelectMany(seed => station.Fit(seed).Estimates.Activities).SelectMany(a => a.Renewals).Where(r => r.Task == task)];

    private static int Verdicts(KnownStation station, string task, RenewalVerdict verdict) =>
        Findings(station, task).Count(f => f.Verdict == verdict);
}
