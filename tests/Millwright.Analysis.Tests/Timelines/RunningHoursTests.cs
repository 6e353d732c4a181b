using Millwright.Models;

namespace Millwright.Analysis.Tests;

/// <summary>Ten days, 240 hours. Every expected figure is a hand calculation.</summary>
public class RunningHoursTests
{
    private static readonly TimeSettings TenDays = TestLog.Period("2024-03-01", "2024-03-11");

    private static TestLog TwoMachines => new TestLog().Add("A", "2024-03-02 00:00", 10).Add("B", "2024-03-05 00:00", 4);

    [Theory]
    [InlineData(WhileStopped.Idle, 0, 226, 86)]
    [InlineData(WhileStopped.Idle, 3, 229, 89)]
    [InlineData(WhileStopped.Running, 0, 236, 96)]
    public void A_machine_in_series_ages_only_while_the_plant_runs(WhileStopped rule, double buffer, double running, double atFailure)
    {
        var b = Machines(TwoMachines, rule, new("A", default) { BufferHours = buffer }, new("B", default))[1];

        Assert.Equal((running, atFailure), (b.RunningHours, b.Jobs[0].AtRunningHours));
    }

    [Fact]
    public void Machines_in_parallel_run_on_through_each_others_stops()
    {
        var machines = Machines(TwoMachines, WhileStopped.Idle, new StationPatch("pair", default) { Assets = ["A", "B"] });

        Assert.Equal([230.0, 236.0], machines.Select(m => m.RunningHours));
    }

    [Fact]
    public void A_cold_spare_runs_from_the_others_stop_until_its_own()
    {
        var machines =
            Machines(TwoMachines, WhileStopped.Idle, new StationPatch("pair", default) { Assets = ["A", "B"], Standby = Standby.Cold });

        Assert.Equal([(168.0, 24.0), (72.0, 72.0)], machines.Select(m => (m.RunningHours, m.Jobs[0].AtRunningHours)));
    }

    [Fact]
    public void A_pm_inside_a_breakdown_is_kept_to_renew()
    {
        var jobs = Machines(new TestLog().Add("A", "2024-03-02 00:00", 10).Add("A", "2024-03-02 02:00", 3, "major-pm"), default,
            new StationPatch("A", default))[0].Jobs;

        Assert.Equal(
            [("mechanical", false, 24.0), ("major-pm", true, 24.0)], jobs.Select(j => (j.Category, j.IsInsideStop, j.AtRunningHours)));
    }

    [Theory]
    [InlineData("2024-03-09 00:00", 48.0)]
    [InlineData("2024-03-02 00:00", null)]
    public void A_last_job_with_no_end_is_censored_only_in_the_logs_last_week(string start, double? hours)
    {
        var job = Machines(new TestLog().Add("A", start, null), default, new StationPatch("A", default))[0].Jobs[0];

        Assert.Equal((hours, hours is not null), (job.Hours, job.IsOpen));
    }

    private static List<MachineHistory> Machines(TestLog log, WhileStopped rule, params StationPatch[] stations)
    {
        var timeline = log.Timeline(TenDays);
        var layout = StationAssets.Of(timeline, new PlantPatch { Stations = stations }, StringComparer.Ordinal).OrThrow();
        return [.. Histories.Of(new PlantTime(layout, rule), timeline).SelectMany(h => h.Machines)];
    }
}
