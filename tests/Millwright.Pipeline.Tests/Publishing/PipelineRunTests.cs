using System.Text.Json;
using Millwright.Analysis;
using Millwright.Core;
using Millwright.Pipeline.Publishing;

namespace Millwright.Pipeline.Tests;

public sealed class PipelineRunTests : IDisposable
{
    private readonly ScratchFolder _scratch = new();
    private readonly SetClock _clock = new(new DateTimeOffset(2024, 2, 1, 2, 0, 0, TimeSpan.Zero));

    public PipelineRunTests()
    {
        _scratch.Write("logs/2024-01.csv", SmallLog.Month(1));
        Configure("");
    }

    public void Dispose() => _scratch.Dispose();

    [Theory]
    [InlineData("calendar: {closed: [2023-01-01..2025-01-01]}", RunStatus.UnusableInput)]
    [InlineData("period: {from: 2001-01-01, to: 2002-01-01}", RunStatus.UnusableInput)]
    [InlineData("policies: missing.xlsx", RunStatus.WrongSettings)]
    [InlineData("plant: {stations: {line: {assets: [Unheard of]}}}", RunStatus.WrongSettings)]
    [InlineData("models: [missing.yaml]", RunStatus.WrongSettings)]
    public void The_stage_that_fails_decides_whether_the_logs_or_the_settings_are_at_fault(string line, RunStatus status)
    {
        Configure(line);

        Assert.Equal(status, Run().Status);
    }

    [Fact]
    public void A_run_records_its_inputs_settings_seed_and_version_and_leaves_a_log()
    {
        var record = Published(Run()).Run;

        Assert.Equal(["2024-01.csv", "plant.yaml"], record.Inputs.Select(input => input.Name));
        Assert.Equal(SmallLog.Month(1).Length, record.Inputs[0].Bytes);
        Assert.Equal(File.ReadAllText(_scratch.Path("plant.yaml")), record.Settings);
        Assert.Empty(record.Changes);
        using var json = JsonDocument.Parse(File.ReadAllText(_scratch.Path("out/latest/results.json")));
        Assert.Contains(record.Inputs[0].Fingerprint, json.RootElement.GetProperty("run").GetRawText());
        Assert.Contains("Published to", File.ReadAllText(_scratch.Path("out/run-logs/2024-02-01_02-00-00.log")));
    }

    [Fact]
    public void If_changed_goes_by_contents_and_the_blank_corrections_workbook_is_no_change()
    {
        Run();
        Assert.True(File.Exists(_scratch.Path("out/corrections.xlsx")));
        _scratch.Write("logs/2024-01.csv", SmallLog.Month(1));
        _scratch.Write("logs/~$2024-02.xlsx", "Excel's lock");
        var before = Directory.GetFileSystemEntries(_scratch.Path("out"), "*", SearchOption.AllDirectories);

        Assert.Equal(RunStatus.Unchanged, Run(ifChanged: true).Status);
        Assert.Equal(before.Order(), Directory.GetFileSystemEntries(_scratch.Path("out"), "*", SearchOption.AllDirectories).Order());

        var written = File.GetLastWriteTimeUtc(_scratch.Path("logs/2024-01.csv"));
        File.SetLastWriteTimeUtc(_scratch.Write("logs/2024-01.csv", SmallLog.Month(1).Replace("10:00", "11:00")), written);
        Assert.Equal("Changed file: 2024-01.csv.", Published(Run(ifChanged: true)).Run.Changes[0]);
    }

    [Fact]
    public void If_changed_puts_back_a_report_that_was_deleted()
    {
        Run();
        File.Delete(_scratch.Path("out/latest/events.csv"));

        Run(ifChanged: true);

        Assert.Equal(
            File.ReadAllBytes(_scratch.Path("out/runs/2024-02-01_02-00-00/events.csv")), File.ReadAllBytes(
                _scratch.Path("out/latest/events.csv")));
    }

    [Fact]
    public void A_run_says_what_changed_since_the_last()
    {
        Run();
        Assert.Equal(["Nothing has changed since the run of 1 February 2024."], Published(Run()).Run.Changes);

        _scratch.Write("logs/2024-02.csv", SmallLog.Month(2, rows: 3));
        Assert.Equal(["New file: 2024-02.csv.", "3 more events."], Published(Run()).Run.Changes.Take(2));
    }

    [Fact]
    public void The_users_corrections_are_never_written_over_and_count_as_a_change()
    {
        Run();
        File.AppendAllText(_scratch.Path("out/corrections.xlsx"), " ");
        var saved = File.ReadAllBytes(_scratch.Path("out/corrections.xlsx"));

        Assert.NotEqual(RunStatus.Unchanged, Run(ifChanged: true).Status);

        Assert.Equal(saved, File.ReadAllBytes(_scratch.Path("out/corrections.xlsx")));
    }

    [Fact]
    public void Logs_that_stop_arriving_get_one_fresh_report_with_a_warning()
    {
        Assert.DoesNotContain(Run().Diagnostics, diagnostic => diagnostic.Code is "MW910" or "MW911");

        // The last event is of 4 January, and 18 February is 45 days on.
        _clock.Now = new DateTimeOffset(2024, 2, 18, 2, 0, 0, TimeSpan.Zero);
        Assert.Equal(RunStatus.Unchanged, Run(ifChanged: true).Status);
        _clock.Now = _clock.Now.AddDays(1);
        Assert.Equal(Severity.Warning, Assert.Single(Published(Run(ifChanged: true)).Diagnostics, d => d.Code == "MW910").Severity);
        _clock.Now = _clock.Now.AddDays(1);
        Assert.Equal(RunStatus.Unchanged, Run(ifChanged: true).Status);
        Assert.Contains(Run().Diagnostics, diagnostic => diagnostic.Code == "MW910");
    }

    [Fact]
    public void An_archive_is_not_overdue_however_often_it_is_run_unless_the_pipeline_file_expects_logs()
    {
        _clock.Now = _clock.Now.AddYears(3);
        Run();
        Assert.Equal(Severity.Info, Assert.Single(Run().Diagnostics, d => d.Code is "MW910" or "MW911").Severity);

        Configure("overdue-days: 10");
        Assert.Contains(Run().Diagnostics, diagnostic => diagnostic.Code == "MW910");
        Assert.Equal(RunStatus.PublishedInPart, Run(strict: true).Status);
    }

    [Fact]
    public void A_mistyped_year_does_not_make_the_logs_look_recent_and_an_empty_month_does()
    {
        DateOnly[] days = [new(2024, 1, 4), new(2042, 1, 5)];
        var today = new DateOnly(2024, 6, 1);
        Assert.Equal(days[0], Freshness.NewestDay(days, [new(2024, 1, 1), new(2042, 1, 1)], today));
        Assert.Equal(new DateOnly(2024, 4, 30), Freshness.NewestDay(days, [new(2024, 4, 1)], today));
    }

    [Fact]
    public void A_first_run_that_fails_leaves_no_folder_and_a_later_one_leaves_only_its_log()
    {
        File.Delete(_scratch.Path("logs/2024-01.csv"));
        Assert.Equal(RunStatus.UnusableInput, Run().Status);
        Assert.False(Path.Exists(_scratch.Path("out")));

        _scratch.Write("logs/2024-01.csv", SmallLog.Month(1));
        Run();
        File.Delete(_scratch.Path("logs/2024-01.csv"));
        Assert.Equal(RunStatus.UnusableInput, Run().Status);
        Assert.Single(Directory.GetDirectories(_scratch.Path("out/runs")));
        Assert.Contains("Nothing was published.", File.ReadAllText(_scratch.Path("out/run-logs/2024-02-01_02-00-00_02.log")));
    }

    [Fact]
    public void Only_the_stated_number_of_runs_and_their_logs_are_kept()
    {
        Configure("keep-runs: 2");
        _scratch.Write("out/run-logs/2001-01-01_00-00-00.log", "someone else's");
        for (var night = 0; night < 3; night++, _clock.Now = _clock.Now.AddDays(1))
        {
            Run();
        }

        Assert.Equal(
            ["2024-02-02_02-00-00", "2024-02-03_02-00-00"], Directory.GetDirectories(_scratch.Path("out/runs"))
                .Select(Path.GetFileName)
                .Order());
        Assert.Equal(
            ["2001-01-01_00-00-00.log", "2024-02-02_02-00-00.log", "2024-02-03_02-00-00.log"],
            Directory.GetFiles(_scratch.Path("out/run-logs")).Select(Path.GetFileName).Order());
    }

    [Fact]
    public void A_name_that_the_PDF_cannot_print_is_a_warning_of_the_run()
    {
        _scratch.Write("logs/2024-01.csv", SmallLog.Month(1).Replace("Press", "प्रेस"));
        Assert.Contains(Run().Diagnostics, diagnostic => diagnostic.Code is "MW800" or "MW801");
    }

    [Fact]
    public void A_run_that_is_asked_to_stop_publishes_nothing()
    {
        using var stop = new CancellationTokenSource();
        var run = new PipelineRun(Settings, new RunOptions(), _clock, _ => stop.Cancel());

        Assert.Throws<OperationCanceledException>(() => run.Execute(stop.Token));

        Assert.False(Path.Exists(_scratch.Path("out")));
    }

    [UnixFact]
    public void The_after_run_command_gets_its_arguments_as_written_and_finds_the_reports()
    {
        _scratch.Write("note.sh", "test -s \"$1\" && printf '%s\\n' \"$@\" \"$MILLWRIGHT_FOLDER\" > called.txt");
        Configure("after-run: [sh, note.sh, '{results}', '$HOME; two  words *', '{other}']");

        Assert.DoesNotContain(Run().Diagnostics, diagnostic => diagnostic.Code == "MW905");

        var run = _scratch.Path("out/runs/2024-02-01_02-00-00");
        Assert.Equal([$"{run}/results.json", "$HOME; two  words *", "{other}", run], File.ReadAllLines(_scratch.Path("called.txt")));
    }

    [UnixTheory]
    [InlineData("cannot be started", "./absent")]
    [InlineData("exit code 7, saying \"no mail server\"", "sh", "-c", "echo no mail server >&2; exit 7")]
    public void An_after_run_command_that_fails_is_a_warning(string cause, params string[] command)
    {
        var warning = Assert.Single(new AfterRun(command, _scratch.Root, AfterRun.DefaultLimit).Call(_scratch.Root, _ => { }, default));
        Assert.Equal(("MW905", Severity.Warning), (warning.Code, warning.Severity));
        Assert.Contains(cause, warning.Message);
    }

    [UnixFact]
    public void An_after_run_command_that_hangs_is_stopped() => Assert.Contains(
        "was stopped", Assert.Single(new AfterRun(["sleep", "600"], _scratch.Root, TimeSpan.FromMilliseconds(50))
            .Call(_scratch.Root, _ => { }, default)).Message);

    private PipelineSettings Settings => PipelineFile.Load(_scratch.Path("plant.yaml")).OrThrow();

    private static Results Published(RunOutcome outcome) =>
        outcome.Results ?? throw new InvalidOperationException(string.Join('\n', outcome.Diagnostics));

    private void Configure(string more) => _scratch.Write("plant.yaml", $"logs: {{folder: logs}}\nreports: out\n{more}\n");

    private RunOutcome Run(bool ifChanged = false, bool strict = false) =>
        new PipelineRun(Settings, new RunOptions(strict, ifChanged), _clock, _ => { }).Execute();
}
