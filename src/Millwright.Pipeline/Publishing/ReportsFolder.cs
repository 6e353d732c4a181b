namespace Millwright.Pipeline.Publishing;

/// <summary>Where things stand in the folder that runs publish to.</summary>
public sealed record ReportsFolder(string Root)
{
    public const string Pdf = "report.pdf";
    public const string Workbook = "report.xlsx";
    public const string Events = "events.csv";
    public const string Results = "results.json";

    public string Latest => Path.Combine(Root, "latest");

    internal string Runs => Path.Combine(Root, "runs");

    internal string RunLogs => Path.Combine(Root, "run-logs");

    /// <summary>Reports that someone changed and saved in <see cref="Latest"/>.</summary>
    internal string Kept => Path.Combine(Root, "kept");

    /// <summary>The program's own bookkeeping.</summary>
    internal string State => Path.Combine(Root, ".millwright");

    /// <summary>Files being written. Whatever a run finds here, a dead one left.</summary>
    internal string Scratch => Path.Combine(State, "scratch");

    internal string Run(string stamp) => Path.Combine(Runs, stamp);
}
