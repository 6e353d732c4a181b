using Millwright.Core;
using Millwright.Models;

namespace Millwright.Analysis.Tests;

/// <summary>Jobs that overlap, and jobs that cannot. Expected figures are hand calculations, or counted hour by hour.</summary>
public class OverlapTests
{
    private static readonly TimeSettings March = TestLog.Period("2024-03-01", "2024-04-01");
    private static readonly DateTimeOffset Monday = new(2024, 3, 4, 0, 0, 0, TimeSpan.Zero);

    /// <summary>The other stop takes 08:00 to 12:00.</summary>
    [Theory]
    [InlineData("major-pm", 12, 3.0, 1, 3, 4)]
    [InlineData("major-pm", 10, 5.0, 1, 5, 2)]
    [InlineData("major-pm", 6, 3.0, 1, 3, 3)]
    [InlineData("major-pm", 7, 6.0, 1, 6, 0)]
    [InlineData("major-pm", 8, 4.0, 1, 4, 0)]
    [InlineData("major-pm", 8, 1.0, 0, 0, 4)]
    [InlineData("major-pm", 9, 3.0, 0, 0, 4)]
    [InlineData("major-pm", 9, null, 1, 0, 4)]
    [InlineData("operational", 12, 0.0, 1, 0, 4)]
    [InlineData("operational", 11, 2.0, 1, 2, 3)]
    [InlineData("operational", 9, 1.0, 0, 0, 4)]
    public void A_repair_is_a_breakdown_unless_it_lies_wholly_inside_a_longer_stop(
        string other, int start, double? hours, int failures, double repairHours, double otherHours)
    {
        var saw = new TestLog()
            .Add("Saw", Monday.AddHours(8), 4, other)
            .Add("Saw", Monday.AddHours(start), hours, "mechanical")
            .Count(March)
            .Whole;

        Assert.Equal((2, failures, repairHours), (saw.Events, saw.Failures, saw.RepairHours));
        Assert.Equal(otherHours, saw.PlannedHours + saw.OperationalHours);
    }

    [Fact]
    public void A_repair_inside_an_overhaul_keeps_its_cost_gives_no_life_and_is_pointed_out()
    {
        var log = new TestLog()
            .Add("Saw", "2024-03-04 06:00", 24, "major-pm")
            .Add("Saw", "2024-03-04 13:00", 3)
            .With(job => job with { Cost = 70 });
        var timeline = log.Timeline(March);
        var history = Histories.Of(PlantTime.Alone(StationLayout.Alone(timeline.Assets[0])), timeline).Single();

        Assert.Equal(70, log.Count(March).Whole.Cost);
        Assert.Equal(["major-pm"], history.Machines[0].Jobs.Select(job => job.Category));
        Assert.Contains(TimelineWarnings.Of(timeline), note => note is { Code: "MW507", Place.Row: 3 });
    }

    [Fact]
    public void A_pm_that_outlasts_a_repair_is_no_second_job_for_the_crew()
    {
        var timeline = new TestLog().Add("Saw", "2024-03-04 08:00", 4).Add("Saw", "2024-03-04 10:00", 6, "major-pm").Timeline(March);
        var plant = new PlantTime([StationLayout.Alone(timeline.Assets[0])], WhileStopped.Idle);

        Assert.Equal(0, plant.MoreJobsThanCrews(crews: 1).Ticks);
        Assert.Equal([4.0, 4.0], Histories.Of(plant, timeline).Single().Machines[0].Jobs.Select(job => job.Hours));
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void No_hour_is_counted_twice_or_lost_whatever_the_overlaps(bool onShifts)
    {
        string[] categories = ["mechanical", "minor-pm", "operational"];
        var shifts = Enumerable.Range(0, 7).Select(day => new Shift((DayOfWeek)day, TimeSpan.FromHours(6), TimeSpan.FromHours(22)));
        var time = TestLog.Period("2024-02-28", "2024-03-03") with { Calendar = new WorkCalendar(onShifts ? [.. shifts] : [], []) };
        var workingHours = Enumerable.Range(0, 96).Where(hour => !onShifts || hour % 24 is >= 6 and < 22).ToList();
        var random = new Random(12);
        for (var run = 0; run < 400; run++)
        {
            var jobs = Enumerable.Range(0, random.Next(1, 14)).Select(_ => random.Next(90))
                .Select(from => (Kind: random.Next(3), From: from, To: from + random.Next(1, 20))).ToList();
            var log = new TestLog { Files = [TestLog.File(null, "2024-02", "2024-03")] };
            jobs.ForEach(job => log.Add("Saw", Monday.AddDays(-5).AddHours(job.From), job.To - job.From, categories[job.Kind]));

            var kinds = KindByHour(jobs);
            double? Hours(int? kind) => workingHours.Count(hour => kinds[hour] == kind);
            var counted = log.Count(time);
            var whole = counted.Whole;
            Assert.Equal(
                [Hours(0), Hours(1), Hours(2), Hours(null)],
                [whole.RepairHours, whole.PlannedHours, whole.OperationalHours, whole.UpHours]);
            Assert.Equal(whole.DownHours, counted.Months.Sum(month => month.Figures?.DownHours));
            Assert.Equal(workingHours.Count - whole.UpHours, counted.Categories.Sum(category => category.Hours));
            Assert.Equal(
                Enumerable.Range(1, 95).Count(hour => kinds[hour] == 0 && kinds[hour - 1] != 0) + (kinds[0] == 0 ? 1 : 0), whole.Failures);
            Assert.Equal(jobs.Count, whole.Events);
        }
    }

    [Fact]
    public void Rows_that_name_no_asset_never_merge_and_are_no_machine()
    {
        var log = new TestLog().Add("Saw", "2024-03-02 08:00", 4).Add(LogEntry.NoAsset, "2024-03-04 08:00", 40)
            .Add(LogEntry.NoAsset, "2024-03-04 09:00", 20).Add(LogEntry.NoAsset, "2024-03-04 07:00", 50, "major-pm");
        StationPatch[] listed = [new("Saw", default), new(LogEntry.NoAsset, default)];
        foreach (var plant in new[] { null, new PlantPatch(), new PlantPatch { Stations = listed } })
        {
            var found = log.Analyse(new() { Time = March, Draws = 20, Plant = plant }).OrThrow();
            var unnamed = found.Log.Assets.Single(asset => !asset.IsMachine).Figures;

            Assert.Equal(
                (2, 110.0, null, null), (unnamed.Failures, unnamed.DownHours, unnamed.Availability.Value, unnamed.MtbfHours.Value));
            Assert.Equal((3, 744 - 114.0, 1), (found.Log.Whole.Failures, found.Log.Whole.UpHours, found.Log.Machines));
            Assert.Equal(["Saw"], found.Stations.Select(station => station.Name));
            Assert.Equal(["Saw"], found.Studies.Single().Policies[0].Plant.Stations.Select(station => station.Name));
        }
    }

    [Fact]
    public void A_log_of_unnamed_rows_alone_is_counted_and_gets_no_advice()
    {
        var found = new TestLog()
            .Add(LogEntry.NoAsset, "2023-03-04 08:00", 4)
            .Add(LogEntry.NoAsset, "2024-03-04 08:00", 2)
            .Analyse()
            .OrThrow();

        Assert.Equal((2, 3.0, null), (found.Log.Whole.Failures, found.Log.Whole.MttrHours.Value, found.Advice.Policy));
    }

    [Fact]
    public void Jobs_with_only_a_month_count_with_their_hours_and_give_no_life_and_no_trend()
    {
        var log = new TestLog();
        for (var job = 0; job < 12 * 40; job++)
        {
            log.Add("Truck", $"2023-{(job % 12) + 1:00}-01", 2, job < 48 ? "minor-pm" : "mechanical")
                .With(entry => entry with { HasMonthOnly = true });
        }

        var found = log.Analyse().OrThrow();
        var (repairs, pm) = (found.Stations[0].Activities[0].Life, found.Stations[0].Activities[1].Life);

        Assert.Equal((432, 960.0, 8760 - 960.0), (found.Log.Whole.Failures, found.Log.Whole.DownHours, found.Log.Whole.UpHours));
        Assert.Equal((432, 0.0), (repairs.Count, repairs.LongestHours));
        Assert.All([repairs.Law, pm.Law], law => Assert.IsType<ExponentialLaw>(law));
        Assert.Equal(TrendDirection.Steady, found.Stations[0].Trend?.Direction);
    }

    [Fact]
    public void Jobs_whose_end_is_estimated_never_merge_and_count_toward_mttr()
    {
        var pelle = new TestLog().Add("Pelle", "2024-03-04 00:00", 12).With(job => job with { EndIsEstimated = true })
            .Add("Pelle", "2024-03-04", 12)
                .With(job => job with { EndIsEstimated = true })
                .Add("Pelle", "2024-03-04 00:00", 48)
                .Count(March)
                .Whole;

        Assert.Equal((3, 24.0), (pelle.Failures, pelle.MttrHours.Value));
    }

    [Theory]
    [InlineData(1, 1500, "MW508")]
    [InlineData(70, 20, "MW509")]
    [InlineData(1, 500, null)]
    public void An_availability_under_a_half_is_pointed_out_with_the_stop_that_it_rests_on(int stops, double hours, string? code)
    {
        var log = new TestLog().Add("Saw", "2024-01-01 08:00", 1).Add("Saw", "2024-03-31 08:00", 1);
        Enumerable.Range(0, stops).ToList().ForEach(day => log.Add("Saw", Monday.AddDays(day - 60), hours, "mechanical"));
        var warning = LowAvailability.Of(log.Timeline(), log.Count()).SingleOrDefault();

        Assert.Equal((code, code == "MW508" ? 4 : null), (warning?.Code, warning?.Place.Row));
    }

    /// <summary>The rules, hour by hour: 0 is corrective, 1 planned, 2 operational, and null running.</summary>
    private static int?[] KindByHour(List<(int Kind, int From, int To)> jobs)
    {
        bool Stands(int kind, int hour) => jobs.Exists(job => job.Kind == kind && job.From <= hour && hour < job.To);
        bool IsInside((int Kind, int From, int To) job, int kind) =>
            Enumerable.Range(job.From, job.To - job.From)
                .All(hour => Stands(kind, hour)) && (Stands(kind, job.From - 1) || Stands(kind, job.To));
        var counting = jobs.FindAll(job => job.Kind > 0 || !(IsInside(job, 1) || IsInside(job, 2)));
        int? KindAt(int hour) => counting.Where(job => job.From <= hour && hour < job.To).Min(job => (int?)job.Kind);
        return [.. Enumerable.Range(0, 96).Select(KindAt)];
    }
}
