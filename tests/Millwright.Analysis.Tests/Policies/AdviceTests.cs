using Millwright.Core;
using Millwright.Models;

namespace Millwright.Analysis.Tests;

/// <summary>Advice on logs drawn from known machines. The truth is the renewal function's, in <see cref="KnownMachine"/>.</summary>
public class AdviceTests
{
    private static readonly KnownMachine Wearing =
        new() { Mechanical = new WeibullLaw(3, 1000), ElectricalLifeHours = 500, PmEveryHours = 1400 };

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(3)]
    public void The_recommended_interval_earns_nine_tenths_of_the_true_optimums_gain(int seed)
    {
        var found = Wearing.Log(years: 10, seed).Analyse().OrThrow();

        Assert.Equal("Best interval", found.Advice.Policy);
        var interval = found.Studies[0].Policies.Single(p => p.Name == "Best interval").Intervals["Press.major-pm"];
        var (none, optimum) =
            (Wearing.Availability(double.PositiveInfinity), Enumerable.Range(20, 60).Max(i => Wearing.Availability(10.0 * i)));
        Assert.InRange((Wearing.Availability(interval) - none) / (optimum - none), 0.9, 1.001);
    }

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    public void With_many_failures_and_no_wear_pm_does_not_pay(int seed)
    {
        var machine = new KnownMachine { Mechanical = new ExponentialLaw(1 / 150.0), RepairHours = 5, PmEveryHours = 700, PmHours = 8 };
        var found = machine.Log(years: 6, seed).Analyse().OrThrow();

        Assert.Equal("No PM", found.Advice.Policy);
        Assert.True(found.Advice is Advice.Adopt { OnlyDropsPm: true, LeavesNoPm: true }, $"{found.Advice}");
        Assert.Empty(found.Studies[0].Policies[2].Intervals);
        Near.Equal(8760 * (machine.Availability(double.PositiveInfinity) - machine.Availability(700)),
            found.Studies[0].Policies[1].GainAYear.Value, 0.05);
    }

    [Theory]
    [InlineData(0.5, 700, 1)]
    [InlineData(0.5, 700, 2)]
    [InlineData(0.5, 700, 3)]
    [InlineData(5, 340, 1)]
    [InlineData(5, 340, 2)]
    [InlineData(5, 340, 3)]
    [InlineData(5, 100, 1)]
    public void Where_the_log_is_short_or_pm_leaves_few_failures_the_logs_cannot_tell(double years, double everyHours, int seed)
    {
        // At 340 hours the part fails 8760 × 5 / 340 × 0.34³ = 5 times in five years; at 100 it hardly ever does.
        var machine = Wearing with { PmEveryHours = everyHours, ElectricalLifeHours = everyHours > 100 ? 500 : double.PositiveInfinity };
        var found = machine.Log(years, seed).Analyse().OrThrow();

        Assert.Null(found.Advice.Policy);
        Assert.True(found.Advice is Advice.TooClose or Advice.NeedsTrial or Advice.NeedsInput, $"{found.Advice}");
        Assert.False(found.Studies[0].Policies.Single(p => p.Name == "No PM").Supported);
    }

    [Fact]
    public void Six_months_that_show_wear_in_a_dozen_failures_cannot_place_the_interval()
    {
        var advice = new KnownMachine { Mechanical = new WeibullLaw(2.5, 300), PmEveryHours = 300, PmHours = 3 }.Log(years: 0.5, seed: 13)
            .Analyse().OrThrow().Advice;

        Assert.Null(advice.Policy);
        var doubt = Assert.IsType<Doubt.IntervalNotPlaced>(Assert.IsType<Advice.NeedsInput>(advice).Doubt);
        Assert.Equal(("major-pm", false), (doubt.Change.Task, doubt.Change.IsCut));
    }

    [Fact]
    public void A_lesser_mode_that_shows_no_wear_does_not_keep_a_dear_pm()
    {
        // Neither mode wears. The mechanical one fails about 22 times, too few to rule out
        // slight wear, and loses a twelfth of what PM does.
        var machine = new KnownMachine
        {
            Mechanical = new ExponentialLaw(1 / 2300.0),
            RepairHours = 3,
            ElectricalLifeHours = 200,
            PmEveryHours = 500,
            PmHours = 8,
        };
        var found = machine.Log(years: 6, seed: 1).Analyse().OrThrow();

        Assert.InRange(found.Stations[0].Activities.Single(a => a.Category == "mechanical").Life.Count, 15, 29);
        Assert.Equal("No PM", found.Advice.Policy);
    }

    [Fact]
    public void An_interval_that_is_already_the_best_is_kept_and_said_to_pay()
    {
        // The renewal function puts the optimum near 420 hours.
        var machine = new KnownMachine { Mechanical = new WeibullLaw(3, 1000), PmEveryHours = 420 };
        var found = machine.Log(years: 80, seed: 1).Analyse().OrThrow();

        Assert.Equal("As logged", found.Advice.Policy);
        Assert.True(found.Advice is Advice.KeepAsBest or Advice.KeepAsNearBest { WithoutPm: not null }, $"{found.Advice}");
    }

    [Fact]
    public void Every_station_of_a_line_gets_its_best_interval()
    {
        var machine = Wearing with { ElectricalLifeHours = double.PositiveInfinity };
        var log = Enumerable.Range(1, 7).Aggregate(new TestLog(), (line, i) => machine.Log(years: 10, seed: i, $"M{i}", line));
        var plant = new PlantPatch { Crews = 7, WhileStopped = WhileStopped.Running };
        var intervals = log.Analyse(new() { Plant = plant, Draws = 20 }).OrThrow().Studies[0].Policies[2].Intervals;

        // The machines do not bear on each other, and the renewal function puts each one's optimum near 420 hours.
        Assert.Equal(7, intervals.Values.Count(hours => hours is > 300 and < 560));
    }

    [Theory]
    [InlineData(500, false)]
    [InlineData(20_000, true)]
    public void Beside_a_pm_that_works_one_that_renews_nothing_goes_unless_a_rare_failure_may_be_its_doing(
        double electricalLifeHours, bool isKept)
    {
        var log = (Wearing with { ElectricalLifeHours = electricalLifeHours }).Log(years: 10, seed: 1);
        var stops = log.Events.Select(e => e.Entry).ToList();
        var weeks = Enumerable.Range(1, 500).Select(week => stops[0].Start.AddDays(7 * week));
        foreach (var start in weeks.Where(at => !stops.Exists(stop => stop.Start <= at.AddHours(2) && at <= stop.End)))
        {
            log.Add("Press", start, 2, "minor-pm");
        }

        TaskPatch[] tasks = [new("minor-pm", default) { EveryBest = true }, new("major-pm", default) { EveryBest = true }];
        var both = new Policy("Best of both", new() { Stations = [new("Press", default) { Maintenance = tasks }] });
        var found = log.Analyse(new() { Policies = [both], Draws = 20 }).OrThrow();

        Assert.Equal(both.Name, found.Advice.Policy);
        Assert.Equal(isKept, found.Studies[0].Policies[1].Intervals.ContainsKey("Press.minor-pm"));
        Assert.Equal(isKept, found.Studies[0].Policies[1].Description is { KeptAsLogged: [{ Category: "minor-pm" }], NoIntervalPays: [] });
    }

    [Fact]
    public void A_mode_that_pm_is_declared_to_renew_and_that_never_failed_forbids_dropping_it()
    {
        var machine = Wearing with { PmEveryHours = 60, PmHours = 1, ElectricalLifeHours = 100 };
        var plant =
            new PlantPatch { Stations = [new("Press", default) { Maintenance = [new("major-pm", default) { Renews = ["mechanical"] }] }] };
        var found = machine.Log(years: 3, seed: 1).Analyse(new() { Plant = plant, Draws = 20 }).OrThrow();

        Assert.Null(found.Advice.Policy);
        Assert.Equal(["mechanical"], Assert.IsType<Doubt.NeverFailed>(Assert.IsType<Advice.NeedsTrial>(found.Advice).Doubt).Modes);
    }

    [Fact]
    public void The_same_log_gives_the_same_figures_and_the_chances_sum_to_one()
    {
        var log = Wearing.Log(years: 3, seed: 4);
        var (first, second) = (log.Analyse().OrThrow().Studies[0], log.Analyse().OrThrow().Studies[0]);

        Assert.Equal(first.Policies.Select(p => (p.GainAYear, p.ChanceBest)), second.Policies.Select(p => (p.GainAYear, p.ChanceBest)));
        Near.Equal(1, first.Policies.Sum(p => p.ChanceBest), 1e-12);
    }

    [Fact]
    public void A_log_with_no_durations_names_the_column_that_would_tell()
    {
        var found = new TestLog().Add("A", "2024-03-03", null).Add("A", "2024-03-20", null).Analyse().OrThrow();

        Assert.Empty(found.Studies);
        Assert.Equal(new Advice.NoModel(NoModelCause.NoDurations), found.Advice);
    }
}
