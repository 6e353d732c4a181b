using System.Text;
using Millwright.Analysis;
using Millwright.Core;
using Millwright.Logs;

namespace Millwright.Pipeline.Setup;

/// <summary>What <c>init</c> wrote.</summary>
/// <param name="Files">The pipeline file, then the workbook of policies if it is new.</param>
/// <param name="Reading">Null where the logs cannot be read until the user answers a question in the pipeline file.</param>
public sealed record Starter(IReadOnlyList<string> Files, LogReading? Reading)
{
    private const string CannotWrite = "MW290";

    /// <summary>The workbook lists the levers of the assets with the most jobs. Rows for others can be added to it.</summary>
    private const int MostStations = 30;

    /// <summary>The questions at the head of the pipeline file.</summary>
    public OpenQuestions Questions { get; init; } = OpenQuestions.None;

    /// <summary>Writes a pipeline file for a log folder, and policies.xlsx beside it. Neither is ever overwritten.</summary>
    public static Outcome<Starter> Write(string folder, string file, Action<string> progress)
    {
        if (Refusal(folder, file) is { } refusal)
        {
            return Outcome.Failure<Starter>(refusal);
        }

        var loaded = PipelineFile.Load(folder);
        if (!loaded.Succeeded)
        {
            return Outcome.Failure<Starter>(loaded.Diagnostics);
        }

        var settings = loaded.Value;
        var inquiry = Stages.Check([folder], settings, progress);
        var reading = inquiry.Survey.Reading;
        if (!reading.Succeeded && inquiry.Questions.All.Count == 0)
        {
            return Outcome.Failure<Starter>(reading.Diagnostics);
        }

        var named = (inquiry.Logs.Value?.Categorised.Events ?? []).Where(job => job.Entry.Asset != LogEntry.NoAsset);
        var stations = named.GroupBy(job => job.Entry.Asset).OrderByDescending(asset => asset.Count()).Take(MostStations)
            .Select(StationOf).ToList();
        try
        {
            var files = Save(file, new StarterText(settings, inquiry, stations), stations);
            return Outcome.Success(new Starter(files, reading.Value) { Questions = inquiry.Questions }, reading.Diagnostics);
        }
        catch (Exception exception) when (exception is IOException or UnauthorizedAccessException)
        {
            return Outcome.Failure<Starter>(new Diagnostic(CannotWrite, Severity.Error, $"{file} cannot be written: {exception.Message}",
                "Name another place with --out."));
        }
    }

    private static Diagnostic? Refusal(string folder, string file) =>
        File.Exists(folder) || PipelineFile.IsPipelineFile(folder)
            ? new Diagnostic(PipelineCodes.WrongPath, Severity.Error, $"\"{folder}\" is not a folder.",
                "Name the folder that holds the logs.")
        : !PipelineFile.IsPipelineFile(file)
            ? new Diagnostic(PipelineCodes.WrongPath, Severity.Error, $"\"{file}\" is no name for a pipeline file.",
                "Give --out a name that ends in .yaml.")
        : Path.Exists(file)
            ? new Diagnostic(CannotWrite, Severity.Error, $"{file} exists already, and was left as it is.",
                "Name another file with --out, or move this one away.")
        : null;

    private static StarterStation StationOf(IGrouping<string, MaintenanceEvent> asset)
    {
        List<string> Of(JobKind kind) =>
            [.. asset.Where(job => job.Kind == kind && job.Category.Kind == kind).CountBy(job => job.Category.Name)
                .OrderByDescending(category => category.Value).Select(category => category.Key)];
        return new StarterStation(asset.Key, Of(JobKind.Corrective), Of(JobKind.Planned));
    }

    private static List<string> Save(string file, StarterText text, List<StarterStation> stations)
    {
        var home = Directory.CreateDirectory(Path.GetDirectoryName(Path.GetFullPath(file)) ?? ".").FullName;
        var policies = Path.Combine(Path.GetDirectoryName(file) ?? "", "policies.xlsx");

        // A workbook that is there already may be another plant's, so it is neither touched nor named.
        using var workbook = new MemoryStream();
        var hasPolicies = stations.Count > 0 && !Path.Exists(policies);
        if (hasPolicies)
        {
            UserPolicies.WriteStarter(workbook, stations);
            Create(policies, workbook.ToArray());
        }

        Create(file, Encoding.UTF8.GetBytes(text.For(home, hasPolicies)));
        return hasPolicies ? [file, policies] : [file];
    }

    private static void Create(string path, byte[] bytes)
    {
        using var stream = new FileStream(path, FileMode.CreateNew);
        stream.Write(bytes);
    }
}
