using Millwright.Analysis;
using Millwright.Core;
using Millwright.Logs;
using Millwright.Models;

namespace Millwright.Pipeline.Tests;

public sealed class PipelineFileTests : IDisposable
{
    private const string Whole = """
        name: Wire drawing
        logs:
          folder: ../logs
          columns: {asset: Machine, start: [Date, From]}
          dates: day-first
          duration-unit: minutes
          time-zone: asia/muscat
          keep: {Status: [Stop, ""]}
        period: {from: 2019-01-01, to: 2026-01-01, assets: {DRW-1: {from: 2020-06-01}}}
        calendar: {mon-fri: 06:00-22:00, sat-sun: 22:00-02:00, closed: [2024-08-05..2024-08-16, 2024-12-25]}
        assets: {Drawing 1: [DRW-1, "Drawing #1"]}
        categories:
          forced: {kind: corrective, labels: [U1], keywords: [trip]}
        plant:
          stations:
            drawing:
              assets: [Drawing 1, Drawing 2]
              share: 1/2
              maintenance: {major-pm: {renews: [mechanical]}}
        economics: {currency: OMR, revenue: 400, per-job: {drawing.mechanical: 900}}
        policies:
          - name: No PM
            stations: {drawing: {maintenance: {minor-pm: off}}}
          - name: Second crew
            crews: 2
            queue: preemptive
            economics: {fixed: 12}
          - name: Best interval
            stations: {drawing: {maintenance: {major-pm: {every: best, cooling: 0.5}}}}
        models: [models/line.yaml, tile-line]
        reports: ../out
        """;

    private readonly ScratchFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void Paths_are_relative_to_the_file()
    {
        var settings = Load(Whole).OrThrow();

        Assert.Equal((_folder.Path("logs"), _folder.Path("out"), _folder.Path("out/corrections.xlsx")),
            (settings.LogFolder, settings.ReportsFolder, settings.CorrectionsFile));
        Assert.Equal([_folder.Path("pipelines/models/line.yaml"), "tile-line"], settings.Models);
    }

    [Fact]
    public void A_path_written_on_windows_works_anywhere() =>
        Assert.Equal(_folder.Path("data/logs"), Load(@"logs: {folder: ..\data\logs}").OrThrow().LogFolder);

    [Fact]
    public void What_it_says_of_the_logs_reaches_the_reader()
    {
        var logs = Load(Whole).OrThrow().Logs;

        Assert.Equal(["Date", "From"], logs.Columns[ColumnRole.Start]);
        Assert.Equal(["Stop", ""], logs.Keep["Status"]);
        Assert.Equal((DateOrder.DayFirst, DurationUnit.Minutes, "Asia/Muscat"), (logs.Dates, logs.DurationUnit, logs.TimeZone));
        Assert.True(logs.IsCategory("U1"));
    }

    [Fact]
    public void A_calendar_has_night_shifts_and_closures_and_a_period_follows_an_alias()
    {
        var time = Load(Whole).OrThrow().Analysis.Time;

        Assert.Equal(7, time.Calendar.Shifts.Count);
        Assert.Contains(new Shift(DayOfWeek.Sunday, TimeSpan.FromHours(22), TimeSpan.FromHours(26)), time.Calendar.Shifts);
        Assert.Equal([(new(2024, 8, 5), new(2024, 8, 16)), (new DateOnly(2024, 12, 25), new DateOnly(2024, 12, 25))], time.Calendar.Closed);
        Assert.Equal(new DateOnly(2020, 6, 1), time.AssetPeriods["drawing 1"].From);
    }

    [Fact]
    public void Policies_are_patches_in_the_keys_of_a_model()
    {
        var analysis = Load(Whole).OrThrow().Analysis;
        var (crew, best) = (analysis.Policies[1].Patch, analysis.Policies[2].Patch.Stations[0].Maintenance[0]);

        Assert.Equal(0.5, analysis.Plant?.Stations[0].Share);
        Assert.True(analysis.Policies[0].Patch.Stations[0].Maintenance[0].Off);
        Assert.Equal((2, QueueRule.Preemptive, 12.0), (crew.Crews, crew.Queue, crew.Prices?.Fixed));
        Assert.Equal((true, new FixedLaw(0.5)), (best.EveryBest, best.Cooling));
    }

    [Fact]
    public void Categories_may_stand_in_a_file_of_their_own()
    {
        _folder.Write("pipelines/words.yaml", "forced: {labels: [Z2]}");

        Assert.True(Load("logs: {folder: x}\ncategories: words.yaml").OrThrow().Categories.Knows("Z2"));
    }

    [Theory]
    [InlineData("polices: []", "MW204", "Did you mean \"policies\"")]
    [InlineData("default-kind: operatonal", "MW208", "operational")]
    [InlineData("reports: x/", "MW221", "among the logs")]
    [InlineData("period: {from: 01/02/2024}", "MW222", "year first")]
    [InlineData("period: {from: 2024-02-01, to: 2024-02-01}", "MW222", "no days")]
    [InlineData("calendar: {mon-fri: 6 till late}", "MW223", "06:00-22:00")]
    [InlineData("calendar: {weekdays: 06:00-22:00}", "MW223", "mon-fri")]
    [InlineData("calendar: {sun: off}", "MW223", "no working time")]
    [InlineData("calendar: {closed: [2024-08-16..2024-08-05]}", "MW223", "ends before")]
    [InlineData("assets: {A: [x], B: [X]}", "MW225", "both A and B")]
    [InlineData("plant: {stations: {a: {maintenance: {pm: {every: best}}}}}", "MW226", "into a policy")]
    [InlineData("format: 2", "MW227", "later Millwright")]
    [InlineData("policies: [{crews: 2}]", "MW205", "name")]
    public void A_wrong_line_is_named_with_its_remedy(string line, string code, string words)
    {
        var error = Assert.Single(Load("logs: {folder: x}\n" + line).Diagnostics);

        Assert.Equal((code, 2), (error.Code, error.Place.Row));
        Assert.Contains(words, error.ToString());
    }

    [Fact]
    public void An_unknown_time_zone_gets_the_nearest() =>
        Assert.Contains(Load("logs: {folder: x, time-zone: Berlin}").Diagnostics, d =>
            d.Code == "MW224" && d.Remedy.Contains("Did you mean \"Europe/Berlin\""));

    [Fact]
    public void A_log_file_is_no_pipeline() =>
        Assert.Equal("MW220", Assert.Single(PipelineFile.Load(_folder.Write("log.csv", "a,b")).Diagnostics).Code);

    [Fact]
    public void A_mangled_file_gives_diagnostics_and_never_throws()
    {
        var random = new Random(1);
        string[] scraps =
            ["", "{", "}", "[", "]", ": ", "\n", "-", "..", "off", "best", "1e999", "-1", "~", "\"", "*", "&a ", "99999999999", "\t", "é"];
        for (var i = 0; i < 1500; i++)
        {
            var at = random.Next(Whole.Length - 12);
            var loaded = Load(Whole[..at] + scraps[random.Next(scraps.Length)] + Whole[(at + random.Next(12))..]);

            Assert.True(loaded.Succeeded || loaded.Diagnostics.Any(d => d.Severity == Severity.Error));
        }
    }

    private Outcome<PipelineSettings> Load(string text) => PipelineFile.Load(_folder.Write("pipelines/plant.yaml", text));
}
