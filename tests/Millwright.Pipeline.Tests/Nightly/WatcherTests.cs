using Millwright.Core;
using Millwright.Pipeline.Nightly;
using Millwright.Pipeline.Publishing;

namespace Millwright.Pipeline.Tests;

public sealed class WatcherTests : IDisposable
{
    private readonly ScratchFolder _scratch = new();
    private readonly SetClock _clock = new(DateTimeOffset.UtcNow.AddHours(1));
    private readonly List<PipelineSettings> _runs = [];
    private readonly Watcher _watcher;
    private Func<RunOutcome> _ending = () => new RunOutcome(RunStatus.Unchanged, []);

    public WatcherTests()
    {
        _scratch.Write("logs/2024-01.csv", SmallLog.Month(1));
        var file = _scratch.Write("plant.yaml", "logs: {folder: logs}\nreports: logs/reports");
        _watcher = new Watcher(PipelineFile.Load(file).OrThrow(), () => PipelineFile.Load(file), TimeSpan.FromSeconds(10), _clock, settings =>
        {
            _runs.Add(settings);
            return _ending();
        });
        _watcher.Poll();
    }

    public void Dispose() => _scratch.Dispose();

    [Fact]
    public void Files_at_rest_are_run_at_once_and_then_once_an_hour()
    {
        Assert.Single(_runs);
        Assert.Empty(Pass(seconds: 3599, step: 3599));
        Assert.Single(_runs);
        Assert.Empty(Pass(seconds: 1));
        Assert.Equal(2, _runs.Count);
    }

    [Fact]
    public void A_file_is_not_read_until_it_has_stopped_growing()
    {
        for (var rows = 1; rows <= 5; rows++)
        {
            _scratch.Write("logs/2024-02.csv", SmallLog.Month(2, rows));
            Pass(seconds: 9);
        }

        Assert.Single(_runs);
        Pass(seconds: 2);
        Assert.Equal(2, _runs.Count);
    }

    [Fact]
    public void Its_own_output_and_lock_files_are_no_change()
    {
        _scratch.Write("logs/reports/latest/events.csv", SmallLog.Month(2));
        _scratch.Write("logs/reports/run-logs/2024-02-01_02-00-00.log", "text");
        _scratch.Write("logs/~$2024-02.xlsx", "Excel's lock");
        _scratch.Write("logs/.~lock.2024-02.xlsx#", "LibreOffice's lock");

        Pass(seconds: 30);

        Assert.Single(_runs);
    }

    [Fact]
    public void A_broken_pipeline_file_is_told_of_once_and_its_repair_takes_effect()
    {
        _scratch.Write("plant.yaml", "logs: [");
        Assert.Equal(RunStatus.WrongSettings, Assert.Single(Pass(seconds: 60)).Status);

        _scratch.Write("plant.yaml", "name: Mended\nlogs: {folder: logs}\nreports: logs/reports");
        Pass(seconds: 12);

        Assert.Equal("Mended", _runs[^1].Name);
    }

    [Fact]
    public void A_held_lock_is_tried_again_with_no_further_change()
    {
        _ending = () => new RunOutcome(RunStatus.Locked, [new Diagnostic("MW901", Severity.Error, "Held.")]);
        _scratch.Write("logs/2024-02.csv", SmallLog.Month(2));

        Assert.Single(Pass(seconds: 45));

        Assert.Equal(4, _runs.Count);
    }

    [Fact]
    public void A_run_that_throws_is_not_repeated_until_something_changes()
    {
        _ending = () => throw new InvalidOperationException();
        _scratch.Write("logs/2024-02.csv", SmallLog.Month(2));
        Assert.Throws<InvalidOperationException>(() => Pass(seconds: 12));

        Assert.Empty(Pass(seconds: 60));
    }

    [Fact]
    public void A_share_that_goes_away_and_comes_back_is_run_again()
    {
        Directory.Move(_scratch.Path("logs"), _scratch.Path("away"));
        Pass(seconds: 12);
        Directory.Move(_scratch.Path("away"), _scratch.Path("logs"));
        Pass(seconds: 12);

        Assert.Equal(3, _runs.Count);
    }

    private List<RunOutcome> Pass(int seconds, int step = 1) => [.. Enumerable.Range(0, seconds / step).Select(_ =>
    {
        _clock.Now = _clock.Now.AddSeconds(step);
        return _watcher.Poll();
    }).OfType<RunOutcome>()];
}
