using Millwright.Core;

namespace Millwright.Logs.Tests;

/// <summary>Writes a log folder, reads it, and gives what came of it in a form that a test can spell out.</summary>
internal sealed class Plant
{
    private static readonly string[] Trades = ["mech", "mech.", "mechanical", "elec", "electrical", "changeover"];
    private static readonly Dictionary<string, JobKind> Kinds = new(StringComparer.OrdinalIgnoreCase)
    {
        ["breakdown"] = JobKind.Corrective,
        ["breakdowns"] = JobKind.Corrective,
        ["corrective"] = JobKind.Corrective,
        ["CM"] = JobKind.Corrective,
        ["PM01"] = JobKind.Corrective,
        ["PM"] = JobKind.Planned,
        ["PM02"] = JobKind.Planned,
        ["planned"] = JobKind.Planned,
    };

    private Plant(LogSurvey survey) => Survey = survey;

    /// <summary>Settings that know a few labels, as the pipeline's do.</summary>
    public static LogSettings Settings { get; } = new()
    {
        IsCategory = word => Trades.Contains(word, StringComparer.OrdinalIgnoreCase) || (Kinds.ContainsKey(word) && word != "CM"),
        KindOf = word => Kinds.TryGetValue(word, out var kind) ? kind : null,
    };

    public LogSurvey Survey { get; }

    public IReadOnlyList<Diagnostic> Diagnostics => Survey.Reading.Diagnostics;

    public bool Failed => !Survey.Reading.Succeeded;

    public IReadOnlyList<LogEntry> Entries => Survey.Reading.OrThrow().Entries;

    public LogAccount Account => Survey.Reading.OrThrow().Account;

    public RowCounts Rows => Account.Rows;

    /// <summary>Each job as "Saw 2024-03-14 08:00 1.5", with "-" for unknown hours.</summary>
    public string[] Jobs =>
        [.. Entries.Select(
            job => $"{job.Asset} {job.Start.ToString(job.HasTimeOfDay ? "yyyy-MM-dd HH:mm" : "yyyy-MM-dd")} {job.Hours?.ToString("0.###") ?? "-"}")];

    public string[] Texts => [.. Entries.Select(job => job.Text)];

    /// <summary>The codes of the warnings and errors.</summary>
    public string[] Complaints => [.. Diagnostics.Where(note => note.Severity != Severity.Info).Select(note => note.Code).Distinct().Order()];

    public static LogSettings Naming(params (ColumnRole Role, string Headers)[] roles) =>
        Settings with { Columns = roles.ToDictionary(role => role.Role, IReadOnlyList<string> (role) => role.Headers.Split('+')) };

    public static Plant Of(string text, LogSettings? settings = null) => Of(settings ?? Settings, ("log.csv", text));

    public static Plant Of(params (string Name, object Content)[] files) => Of(Settings, files);

    /// <summary>A file's content is its text or its bytes.</summary>
    public static Plant Of(LogSettings settings, params (string Name, object Content)[] files)
    {
        using var folder = new ScratchFolder();
        Directory.CreateDirectory(folder.Path("logs"));
        foreach (var (name, content) in files)
        {
            _ = content is byte[] bytes ? folder.Write($"logs/{name}", bytes) : folder.Write($"logs/{name}", (string)content);
        }

        return new Plant(LogReader.Survey([folder.Path("logs")], settings));
    }

    /// <summary>The one diagnostic with this code.</summary>
    public Diagnostic Note(string code) => Assert.Single(Diagnostics, note => note.Code == code);

    public string MonthsOf(string file) =>
        string.Join(' ', Account.Files.Single(log => log.Path == file).Months.Select(month => $"{month:yyyy-MM}"));
}
