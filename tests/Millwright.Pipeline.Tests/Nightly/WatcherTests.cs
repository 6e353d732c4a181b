using Millwright.Core;
using Millwright.Pipeline.Nightly;
using Millwright.Pipeline.Publishing;

namespace Millwright.Pipeline.Tests;

public sealed class WatcherTests : IDisposable
{
    private readonly ScratchFolder scratch = new();
    private readonly SetClock clock = new(DateTimeOffset.UtcNow.AddHours(1));
    private readonly List<PipelineSettings> runs = [];
    private readonly Watcher watcher;
    private Func<RunOutcome> ending = () => new RunOutcome(RunStatus.Unchanged, []);

    public WatcherTests()
    {
        scratch.Write("logs/2024-01.csv", SmallLog.Month(1));
        var file = scratch.Write("plant.yaml", "logs: {folder: logs}\nreports: logs/reports");
        watcher = new Watcher(PipelineFile.Load(file).OrThrow(), () => PipelineFile.Load(file), TimeSpan.FromSeconds(10), clock, settings =>
        {
            runs.Add(settings);
            return ending();
        });
        watcher.Poll();
    }

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void Files_at_rest_are_run_at_once_and_then_once_an_hour()
    {
        Assert.Single(runs);
        Assert.Empty(Pass(seconds: 3599, step: 3599));
        Assert.Single(runs);
        Assert.Empty(Pass(seconds: 1));
        Assert.Equal(2, runs.Count);
    }

    [Fact]
    public void A_file_is_not_read_until_it_has_stopped_growing()
    {
        for (var rows = 1; rows <= 5; rows++)
        {
            scratch.Write("logs/2024-02.csv", SmallLog.Month(2, rows));
            Pass(seconds: 9);
        }

        Assert.Single(runs);
        Pass(seconds: 2);
        Assert.Equal(2, runs.Count);
    }

    [Fact]
    public void Its_own_output_and_lock_files_are_no_change()
    {
        scratch.Write("logs/reports/latest/events.csv", SmallLog.Month(2));
        scratch.Write("logs/reports/run-logs/2024-02-01_02-00-00.log", "text");
        scratch.Write("logs/~$2024-02.xlsx", "Excel's lock");
        scratch.Write("logs/.~lock.2024-02.xlsx#", "LibreOffice's lock");

        Pass(seconds: 30);

        Assert.Single(runs);
    }

    [Fact]
    public void A_broken_pipeline_file_is_told_of_once_and_its_repair_takes_effect()
    {
        scratch.Write("plant.yaml", "logs: [");
        Assert.Equal(RunStatus.WrongSettings, Assert.Single(Pass(seconds: 60)).Status);

        scratch.Write("plant.yaml", "name: Mended\nlogs: {folder: logs}\nreports: logs/reports");
        Pass(seconds: 12);

        Assert.Equal("Mended", runs[^1].Name);
    }

    [Fact]
    public void A_held_lock_is_tried_again_with_no_further_change()
    {
        ending = () => new RunOutcome(RunStatus.Locked, [new Diagnostic("MW901", Severity.Error, "Held.")]);
        scratch.Write("logs/2024-02.csv", SmallLog.Month(2));

        Assert.Single(Pass(seconds: 45));

        Assert.Equal(4, runs.Count);
    }

    [Fact]
    public void A_run_that_throws_is_not_repeated_until_something_changes()
    {
        ending = () => throw new InvalidOperationException();
        scratch.Write("logs/2024-02.csv", SmallLog.Month(2));
        Assert.Throws<InvalidOperationException>(() => Pass(seconds: 12));

        Assert.Empty(Pass(seconds: 60));
    }

    [Fact]
    public void A_share_that_goes_away_and_comes_back_is_run_again()
    {
        Directory.Move(scratch.Path("logs"), scratch.Path("away"));
        Pass(seconds: 12);
        Directory.Move(scratch.Path("away"), scratch.Path("logs"));
        Pass(seconds: 12);

        Assert.Equal(3, runs.Count);
    }

    private List<RunOutcome> Pass(int seconds, int step = 1) => [.. Enumerable.Range(0, seconds / step).Select(_ =>
    {
        clock.Now = clock.Now.AddSeconds(step);
        return watcher.Poll();
    }).OfType<RunOutcome>()];
}
