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
    public static StageResult<Starter> Write(string folder, string file, Action<string> progress)
    {
        if (Refusal(folder, file) is { } refusal)
        {
            return Failure(InputKind.Settings, refusal);
        }

        var loaded = PipelineFile.Load(folder);
        if (!loaded.Succeeded)
        {
            return Failure(InputKind.Settings, loaded.Diagnostics);
        }

        var settings = loaded.Value;
        var inquiry = Stages.Check([folder], settings, progress);
        var reading = inquiry.Survey.Reading;
        if (!reading.Succeeded && inquiry.Questions.All.Count == 0)
        {
            return Failure(InputKind.Logs, reading.Diagnostics);
        }

        var stations = BusiestStations(inquiry.Logs.Outcome.Value?.Categorised.Events ?? []);
        try
        {
            var files = Save(file, new StarterText(settings, inquiry, stations), stations);
            var starter = new Starter(files, reading.Value) { Questions = inquiry.Questions };
            return new StageResult<Starter>(Outcome.Success(starter, reading.Diagnostics), AtFault: null);
        }
        catch (Exception exception) when (exception is IOException or UnauthorizedAccessException)
        {
            var cause = $"{file} cannot be written: {exception.Message}";
            return Failure(InputKind.Settings, new Diagnostic(CannotWrite, Severity.Error, cause, "Name another place with --out."));
        }
    }

    private static StageResult<Starter> Failure(InputKind atFault, params IEnumerable<Diagnostic> diagnostics) =>
        new(Outcome.Failure<Starter>(diagnostics), atFault);

    private static Diagnostic? Refusal(string folder, string file)
    {
        static Diagnostic Error(string code, string message, string remedy) => new(code, Severity.Error, message, remedy);

        if (File.Exists(folder) || PipelineFile.IsPipelineFile(folder))
        {
            return Error(PipelineCodes.WrongPath, $"\"{folder}\" is not a folder.", "Name the folder that holds the logs.");
        }

        if (!PipelineFile.IsPipelineFile(file))
        {
            return Error(PipelineCodes.WrongPath, $"\"{file}\" is no name for a pipeline file.", "Give --out a name that ends in .yaml.");
        }

        return Path.Exists(file)
            ? Error(CannotWrite, $"{file} exists already, and was left as it is.", "Name another file with --out, or move this one away.")
            : null;
    }

    private static List<StarterStation> BusiestStations(IEnumerable<MaintenanceEvent> events) =>
    [
        .. events.Where(job => job.Entry.Asset != LogEntry.NoAsset)
            .GroupBy(job => job.Entry.Asset)
            .OrderByDescending(asset => asset.Count())
            .Take(MostStations)
            .Select(StationOf),
    ];

    private static StarterStation StationOf(IGrouping<string, MaintenanceEvent> asset)
    {
        List<string> CommonestFirst(JobKind kind) =>
        [
            .. asset.Where(job => job.Kind == kind && job.Category.Kind == kind)
                .CountBy(job => job.Category.Name)
                .OrderByDescending(category => category.Value)
                .Select(category => category.Key),
        ];
        return new StarterStation(asset.Key, CommonestFirst(JobKind.Corrective), CommonestFirst(JobKind.Planned));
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
