using Millwright.Analysis;
using Millwright.Categories;
using Millwright.Core;
using Millwright.Logs;

namespace Millwright.Pipeline;

/// <summary>A pipeline file as read, or the defaults for a bare folder. Every path is full.</summary>
public sealed record PipelineSettings
{
    /// <summary>A month of nightly runs.</summary>
    internal const int DefaultKeepRuns = 30;

    private readonly LogSettings _logs = new();

    public required string Name { get; init; }

    /// <summary>The pipeline file; null for a bare folder.</summary>
    public string? File { get; init; }

    /// <summary>The pipeline file's text.</summary>
    public string Text { get; init; } = "";

    public required string LogFolder { get; init; }

    public required string ReportsFolder { get; init; }

    /// <summary>How the logs are read, knowing the categories' labels and which files are our own.</summary>
    public LogSettings Logs
    {
        get => _logs with
        {
            IsCategory = Categories.Knows,
            KindOf = Categories.KindOf,
            PassOver = [.. OwnFolders, CorrectionsFile, .. OtherInputs],
        };
        init => _logs = value;
    }

    public CategoryBook Categories { get; init; } = CategoryBook.BuiltIn;

    /// <summary>Its policies are those listed in the pipeline file; those of <see cref="PoliciesFile"/> are read by each run.</summary>
    public AnalysisSettings Analysis { get; init; } = new() { Names = NameComparer.Plain };

    public string? PoliciesFile { get; init; }

    public string? CategoriesFile { get; init; }

    /// <summary>Model files, or names of library models.</summary>
    public IReadOnlyList<string> Models { get; init; } = [];

    /// <summary>Where the pipeline file puts the corrections; null for the reports folder.</summary>
    public string? NamedCorrectionsFile { get; init; }

    public string CorrectionsFile => NamedCorrectionsFile ?? Path.Combine(ReportsFolder, "corrections.xlsx");

    /// <summary>The files that the pipeline file names, other than the logs and the corrections.</summary>
    public IReadOnlyList<string> OtherInputs =>
        [.. new[] { PoliciesFile, CategoriesFile }.OfType<string>(), .. Models.Where(Path.IsPathRooted)];

    public int Seed => Analysis.Seed;

    /// <summary>How many runs stay under <c>runs/</c>.</summary>
    public int KeepRuns { get; init; } = DefaultKeepRuns;

    /// <summary>A program to call after a run, and its arguments.</summary>
    public IReadOnlyList<string> AfterRun { get; init; } = [];

    /// <summary>The days after the newest event at which a log is overdue; null to judge from the logs.</summary>
    public int? OverdueDays { get; init; }

    private string[] OwnFolders => Holds(ReportsFolder, LogFolder) ? PublishedFolders(ReportsFolder) : [ReportsFolder];

    /// <summary>The same settings, published elsewhere; never onto the logs.</summary>
    public Outcome<PipelineSettings> WithReportsFolder(string folder)
    {
        var full = string.IsNullOrWhiteSpace(folder) ? LogFolder : Path.TrimEndingDirectorySeparator(Path.GetFullPath(folder));
        var isLogFolder = Holds(LogFolder, full) && Holds(full, LogFolder);
        var wouldReplaceLogs = PublishedFolders(full).Any(published => Holds(published, LogFolder));
        return isLogFolder || wouldReplaceLogs
            ? Outcome.Failure<PipelineSettings>(new Diagnostic(
                PipelineCodes.ReportsOnLogs,
                Severity.Error,
                $"The reports cannot go to \"{folder}\": they would be written among the logs.",
                "Name a folder of their own, with `reports:` or --out.",
                new Place(File)))
            : Outcome.Success(this with { ReportsFolder = full });
    }

    private static string[] PublishedFolders(string reports) => [Path.Combine(reports, "latest"), Path.Combine(reports, "runs")];

    /// <summary>Whether a path is the folder, or lies inside it, once links are followed.</summary>
    private static bool Holds(string folder, string path)
    {
        var relative = Path.GetRelativePath(Target(folder), Target(path));
        var isOnAnotherDrive = Path.IsPathRooted(relative);
        return !isOnAnotherDrive && relative.Split(Path.DirectorySeparatorChar)[0] != "..";
    }

    private static string Target(string folder) =>
        Directory.Exists(folder) ? Directory.ResolveLinkTarget(folder, returnFinalTarget: true)?.FullName ?? folder : folder;
}
