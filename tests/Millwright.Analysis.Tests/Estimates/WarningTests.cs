using Millwright.Core;

namespace Millwright.Analysis.Tests;

public class WarningTests
{
    private static readonly KnownStation Steady = new(new ExponentialLaw(0.01), 6000);

    /// <summary>A power-law process of shape 2, with 100 failures expected.</summary>
    private static readonly KnownStation Worsening = new(new WeibullLaw(2, 600), 6000) { RepairRenews = false, Name = "Kiln" };

    [Fact]
    public void Among_many_steady_stations_only_the_worsening_one_is_named()
    {
        var outcome = Logged.Estimate([Worsening.Log(1), .. Enumerable.Range(0, 200).Select(Steady.Log)]);

        var trends = outcome.OrThrow().Select(f => f.Estimates.Trend).OfType<TrendFinding>().ToList();
        Assert.Equal(TrendDirection.Worsening, trends[0].Direction);
        Assert.True(trends[0].Shape is { Low: < 2, High: > 2 });
        Assert.Contains(trends.Skip(1), t => t.PValue < 0.05);
        Assert.All(trends.Skip(1), t => Assert.Equal(TrendDirection.Steady, t.Direction));
        var warning = Assert.Single(TrendCheck.Warnings(outcome.OrThrow().Select(f => f.Estimates)));
        Assert.Equal(("MW612", "Kiln", trends[0]), (warning.Code, warning.Station, warning.Trend));
    }

    [Fact]
    public void Many_warnings_of_one_kind_become_three_and_a_count()
    {
        var fits = Logged.Estimate([.. Enumerable.Range(0, 10).Select(Worsening.Log)]).OrThrow();
        var tests = Enumerable.Range(0, 10).Select(i => new AssumptionTest(i, 0, new("MW611", Severity.Warning, "No law fits.")));

        var warnings = AssumptionTest.Few(tests).ToList();

        Assert.Equal([0, 0, 7], TrendCheck.Warnings(fits.Select(f => f.Estimates)).Select(warning => warning.MoreLikeIt));
        Assert.Equal(3, warnings.Count);
        Assert.EndsWith("There are 7 more like it.", warnings[2].Message);
    }

    [Fact]
    public void The_cumulative_plot_is_for_one_machine_and_allows_for_those_that_left()
    {
        var station = Logged.Station(
            new MachineHistory("A", 100, [Logged.Failure(10), Logged.Failure(60), Logged.Failure(90)], []),
            new MachineHistory("B", 50, [Logged.Failure(20), Logged.Failure(40)], []));

        var points = Logged.Estimate(station).OrThrow()[0].Estimates.Trend?.Cumulative;

        Assert.Equal(
            [(0, 0), (10, 0.5), (20, 1), (40, 1.5), (60, 2.5), (90, 3.5)], points?.DistinctBy(p => p.Seen).Select(p => (p.Hours, p.Seen)));
        Assert.Equal(Enumerable.Range(0, 21).Select(i => 5.0 * i), points?.Select(p => p.Hours));
    }

    [Fact]
    public void A_machine_that_fails_three_times_as_often_is_named()
    {
        var warning = Assert.Single(Pooled(Steady with { Name = "Bad", Life = new ExponentialLaw(0.03) }), d => d.Code == "MW610");

        Assert.Contains("Bad 1", warning.Message);
    }

    [Fact]
    public void A_machine_whose_repairs_take_far_longer_is_named() =>
        Assert.Contains("hours on Slow 1",
            Assert.Single(Pooled(Steady with { Name = "Slow", Repair = new ExponentialLaw(0.05) }), d => d.Code == "MW610").Message);

    [Fact]
    public void Like_machines_under_the_right_laws_give_no_warning() =>
        Assert.Empty(Logged.Estimate([.. Enumerable.Range(0, 50).Select((Steady with { Machines = 4 }).Log)]).Diagnostics);

    [Fact]
    public void A_category_that_no_law_fits_is_named()
    {
        var random = new Random(1);
        var jobs = Enumerable.Range(1, 120).Select(i => Logged.Pm(100 * i, (i % 2 == 0 ? 1 : 20) * (1 + (random.NextDouble() / 2))));

        var warning = Assert.Single(Logged.Estimate(Logged.Station(12_000, jobs)).Diagnostics);

        Assert.Equal(("MW611", "No law fits the lengths of the pm stops of Press well."), (warning.Code, warning.Message));
    }

    private static IReadOnlyList<Diagnostic> Pooled(KnownStation odd) =>
        Logged.Estimate(Logged.Station([.. (Steady with { Machines = 2 }).Log(1).Machines, .. odd.Log(2).Machines])).Diagnostics;
}
