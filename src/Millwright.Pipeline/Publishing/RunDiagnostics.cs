using Millwright.Core;

namespace Millwright.Pipeline.Publishing;

/// <summary>What can go wrong around a run, as opposed to in its input.</summary>
public static class RunDiagnostics
{
    internal const string LatestNotReplacedCode = "MW903";

    internal static Diagnostic Locked(string folder) => new(
        "MW901", Severity.Error, "Another run is writing to this folder.",
        "Nothing was done. Wait for it to end, or publish elsewhere with --out. "
            + "The lock ends with its process: there is no file to delete.",
        new Place(folder));

    internal static Diagnostic CannotPublish(string folder, Exception error) => new(
        "MW902", Severity.Error, $"The reports cannot be written: {Cause(error)}.",
        "Nothing was published, and earlier reports are as they were. "
            + "Free some space, allow writing there, or choose another folder with --out.",
        new Place(folder));

    internal static Diagnostic LatestNotReplaced(string latest, string run, Exception error) => new(
        LatestNotReplacedCode,
        Severity.Warning,
        $"The folder cannot be replaced, most often because a report in it is open: {Cause(error)}.",
        $"The new reports are in {run}. Close the old ones, and the next run brings the folder up to date.", new Place(latest));

    internal static Diagnostic ChangedReportKept(string report, string kept) => new(
        "MW904", Severity.Info, "This file is not as a run wrote it.",
        $"It was moved to {kept}, where no run will delete it.", new Place(report));

    internal static Diagnostic AfterRunFailed(string program, string how) => new(
        "MW905", Severity.Warning, $"The after-run command \"{program}\" {how}.",
        "The reports are published. Check `after-run` in the pipeline file: a list, the program first, which no shell reads.");

    internal static Diagnostic CorrectionsNotWritten(string path, Exception error) => new(
        "MW906", Severity.Warning, $"The empty corrections workbook cannot be written: {Cause(error)}.",
        "The reports are published. Allow writing there, or name another place under `corrections`.", new Place(path));

    internal static Diagnostic Overdue(DateOnly newest, int days, int allowed) => new(
        "MW910", Severity.Warning, $"A log is overdue: the newest entry is of {newest:d MMMM yyyy}, {days:N0} days ago.",
        $"The figures leave out everything since. Add the missing log, or raise `overdue-days` from {allowed}.");

    internal static Diagnostic OldLogs(DateOnly newest) => new(
        "MW911", Severity.Info, $"The logs end on {newest:d MMMM yyyy}, and the figures describe the plant as it was then.",
        "If logs are still kept, the next one is overdue: add it to the folder.");

    /// <summary>For a file system's refusal that no stage put in its own words.</summary>
    public static Diagnostic FileFault(Exception error) => new(
        "MW990", Severity.Error, $"A file cannot be read or written: {Cause(error)}.",
        "Check the path, its permissions and the free space.");

    /// <summary>The system's words as a clause. .NET puts " : " between them and the path.</summary>
    internal static string Cause(Exception error) => error.Message.Replace(" : ", ", at ", StringComparison.Ordinal).TrimEnd('.', ' ');
}
