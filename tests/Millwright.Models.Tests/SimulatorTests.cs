using Millwright.Core;
using Millwright.Yaml;

using static Millwright.Models.Tests.Given;

namespace Millwright.Models.Tests;

public class SimulatorTests
{
    private static readonly Station Press = new Station("press") { Count = 2 }
        .WithFailure("wear", new WeibullLaw(2, 100), new LognormalLaw(1, 0.5))
        .WithMaintenance(new MaintenanceTask("pm", Fixed(60), new GammaLaw(2, 1)) { Renews = ["wear"] });

    public static TheoryData<string> Laws =>
    [
        "mean: 7", "weibull: {shape: 0.5, scale: 3}", "weibull: {shape: 4, scale: 3}", "gamma: {shape: 0.1, scale: 3}",
        "gamma: {shape: 5, scale: 3}", "lognormal: {mu: 1, sigma: 1.5}", "loglogistic: {shape: 1.5, scale: 3}", "uniform: {min: 2, max: 9}",
    ];

    [Theory]
    [MemberData(nameof(Laws))]
    public void Draws_follow_their_law(string written)
    {
        var law = new YamlReader().Law(YamlFile.Parse(written, "law.yaml").OrThrow());
        Assert.NotNull(law);
        var draws = new RandomStream(law, 11);

        var sample = Enumerable.Range(0, 40_000).Select(_ => draws.Next()).Order().ToList();

        // Kolmogorov's statistic, against its 99.9% point.
        Assert.InRange(
            sample.Select((hours, i) => Math.Abs(law.Cdf(hours) - ((i + 0.5) / sample.Count))).Max() * Math.Sqrt(sample.Count), 0, 1.95);
    }

    [Fact]
    public void A_seed_gives_the_same_figures_whatever_else_the_cores_are_doing_and_another_seed_others()
    {
        Solution Solve(int seed) => Solver.Solve(PlantOf(Press), new SolveOptions { Seed = seed, Precision = 0.05 }).OrThrow();

        var alone = Solve(5);

        Assert.All(Enumerable.Range(0, 4).AsParallel().Select(_ => Solve(5)), again => Assert.Equal(alone.Measures, again.Measures));
        Assert.NotEqual(alone.Of("availability"), Solve(6).Of("availability"));
    }

    [Fact]
    public void Dropping_a_task_or_reordering_stations_leaves_the_other_clocks_their_random_numbers()
    {
        var oven = new Station("oven").WithFailure("fault", Mean(50), Mean(3));
        var serviced = oven.WithMaintenance(new MaintenanceTask("clean", Mean(20), Mean(1)));
        Plant Independent(params Station[] stations) => PlantOf(stations) with { Crews = 3, WhileStopped = WhileStopped.Running };

        var (with, without) = (Independent(serviced, Press).Simulated(1e5), Independent(Press, oven).Simulated(1e5));

        Near.Equal(with.Of("busy.press.wear"), without.Of("busy.press.wear"), 1e-9);
    }

    [Fact]
    public void The_loop_allocates_nothing()
    {
        var plant = PlantOf(Press with { Standby = Standby.Cold, BufferHours = 1 }, Press with { Name = "other" })
            with
        { Queue = QueueRule.Preemptive };
        foreach (var model in new[] { plant, ModelFile.Load("tile-line").OrThrow() })
        {
            var run = Replication.Of(model, 1, "test", 0);
            run.Advance(1e4, long.MaxValue);

            var before = GC.GetAllocatedBytesForCurrentThread();
            run.Advance(1e6, long.MaxValue);
            run.Restart();

            Assert.Equal(before, GC.GetAllocatedBytesForCurrentThread());
        }
    }

    [Fact]
    public void What_was_never_seen_is_unknown_and_the_budget_is_kept()
    {
        var plant = PlantOf(new Station("unit") { Count = 4, Standby = Standby.Cold }.WithFailure("fault", Rate(1e-6), Rate(1)));

        var outcome = Solver.Solve(plant, new SolveOptions { Method = SolveMethod.Simulate, EventBudget = 200_000 });

        var solution = outcome.OrThrow();
        Assert.Equal([Estimate.Unknown, Estimate.Unknown], new[] { solution.Measures["mtsf"], solution.Measures["mtbf"] });
        Assert.True(solution.Measures["availability"].Low < 1);
        solution.Covers("busy", 1e-6);
        Assert.InRange(solution.Events, 100_000, 200_000);
        Assert.Equal("MW322", Assert.Single(outcome.Diagnostics).Code);
    }

    [Fact]
    public void Over_given_hours_the_mtsf_costs_no_more_than_a_quarter_more()
    {
        // Two events a job; the time to a first failure is some 5,000 events.
        var plant = PlantOf(new Station("unit") { Count = 2 }.WithFailure("fault", Rate(0.002), Rate(5)));

        var solution = plant.Simulated(5e7);

        Assert.InRange(solution.Events, 1, 1.26 * 1.1 * 2 * 0.004 * 5e7);
        solution.Covers("mtsf", ((3 * 0.002) + 5) / (2 * 0.002 * 0.002));
    }

    [Fact]
    public void A_tail_with_no_variance_is_warned_of()
    {
        var plant = PlantOf(Press.WithFailure("jam", Mean(50), new LoglogisticLaw(1.5, 1)));

        Assert.Contains(Solver.Solve(plant, new SolveOptions { SimulatedHours = 1000 }).Diagnostics, d => d.Code == "MW323");
    }
}
