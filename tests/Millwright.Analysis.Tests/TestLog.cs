using System.Globalization;
using Millwright.Core;

namespace Millwright.Analysis.Tests;

/// <summary>A log that a test writes job by job, as one file that covers its months.</summary>
internal sealed class TestLog
{
    private static readonly Category[] Categories =
    [
        new("mechanical", JobKind.Corrective), new("electrical", JobKind.Corrective), new("minor-pm", JobKind.Planned),
        new("major-pm", JobKind.Planned), new("operational", JobKind.Operational),
    ];

    private readonly List<MaintenanceEvent> _events = [];

    public IReadOnlyList<MaintenanceEvent> Events => [.. _events.OrderBy(e => e.Entry.Start)];

    /// <summary>The files; by default one, from the first event's month to the last's.</summary>
    public IReadOnlyList<LogFile>? Files { get; init; }

    private LogAccount Account => new(
        new RowCounts(_events.Count, 0, 0, 0),
        Files ?? [File(null) with { Months = [.. Months] }],
        []);

    private IEnumerable<DateOnly> Months =>
        FileCoverage.Months(Day(_events.Min(e => e.Entry.Start)), Day(_events.Max(e => e.Entry.Start)).AddDays(1));

    public static TimeSettings Period(string from, string to) => new() { Period = new(DateOnly.Parse(from), DateOnly.Parse(to)) };

    public static LogFile File(string? asset, params string[] months) =>
        new("log.csv", new RowCounts(1, 0, 0, 0)) { Asset = asset, Months = [.. months.Select(month => DateOnly.Parse(month + "-01"))] };

    /// <summary>Adds a job. A start of ten characters is a date alone; one with no offset is in UTC.</summary>
    public TestLog Add(string asset, string start, double? hours, string category = "mechanical") =>
        Add(asset, DateTimeOffset.Parse(start, null, DateTimeStyles.AssumeUniversal), hours, category, start.Length > 10);

    public TestLog Add(string asset, DateTimeOffset start, double? hours, string category, bool hasTimeOfDay = true)
    {
        var entry = new LogEntry
        {
            Asset = asset,
            Start = start,
            End = hours is { } h ? start.AddHours(h) : null,
            HasTimeOfDay = hasTimeOfDay,
            File = "log.csv",
            Row = _events.Count + 2,
        };
        var known = Categories.First(c => c.Name == category);
        _events.Add(new MaintenanceEvent($"e{_events.Count}", entry, known, known.Kind, CategorySource.Log, 1));
        return this;
    }

    /// <summary>Changes the job that was added last.</summary>
    public TestLog With(Func<LogEntry, LogEntry> change)
    {
        _events[^1] = _events[^1] with { Entry = change(_events[^1].Entry) };
        return this;
    }

    public IReadOnlyList<Question> Questions(TimeSettings? time = null) =>
        Counted.Of(Events, Account, time ?? new TimeSettings()).OrThrow().Questions;

    public Timeline Timeline(TimeSettings? time = null) => new(Events, Account.Files, time ?? new TimeSettings());

    public LogFigures Count(TimeSettings? time = null) => LogCount.Of(Timeline(time));

    public Outcome<Analysed> Analyse(AnalysisSettings? settings = null)
    {
        settings ??= new AnalysisSettings { Draws = 60 };
        var counted = Counted.Of(Events, Account, settings.Time);
        if (!counted.Succeeded)
        {
            return Outcome.Failure<Analysed>(counted.Diagnostics);
        }

        var found = Analyser.Analyse("Plant", counted.Value, Categories, settings, Noted, _ => { });
        return found.Succeeded ? Outcome.Success(found.Value, [.. counted.Diagnostics, .. found.Diagnostics]) : found;
    }

    private static Diagnostic Noted(FindingWarning warning) => new(warning.Code, Severity.Warning, $"{warning}", "", warning.Place);

    private static DateOnly Day(DateTimeOffset moment) => DateOnly.FromDateTime(moment.DateTime);
}
