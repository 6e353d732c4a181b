using Millwright.Analysis;
using Millwright.Core;
using Millwright.Models;
using Millwright.Yaml;

namespace Millwright.Pipeline;

/// <summary>Loads a pipeline file, or makes the settings for a folder that has none.</summary>
public static class PipelineFile
{
    private const int Format = 1;

    // A 95% interval needs at least twenty draws. Each draw solves every policy, so the upper limit bounds a run's time.
    private const int FewestDraws = 20;
    private const int MostDraws = 5000;

    // A century: the day on which a log falls overdue must be a valid date.
    private const int MostOverdueDays = 36_500;

    // Well within every file system's limit on a name.
    private const int LongestSlug = 80;

    private static readonly string[] Keys =
    [
        "format", "name", "logs", "period", "calendar", "assets", "categories", "plant", "economics", "policies", "models",
        "corrections", "reports", "seed", "draws", "keep-runs", "after-run", "overdue-days", "longest-stop", "default-kind",
    ];

    public static Outcome<PipelineSettings> Load(string pipelineOrFolder)
    {
        if (string.IsNullOrWhiteSpace(pipelineOrFolder) || (File.Exists(pipelineOrFolder) && !IsPipelineFile(pipelineOrFolder)))
        {
            return Outcome.Failure<PipelineSettings>(new Diagnostic(
                PipelineCodes.WrongPath,
                Severity.Error,
                $"\"{pipelineOrFolder}\" is neither a folder nor a pipeline file (.yaml).",
                "Name the folder that holds the logs, or a pipeline file."));
        }

        var full = Path.TrimEndingDirectorySeparator(Path.GetFullPath(pipelineOrFolder));
        if (!IsPipelineFile(full))
        {
            var folder = Path.GetFileName(full) is { Length: > 0 } last ? last : "plant";
            return CheckReportsFolder(
                new PipelineSettings { Name = Title(folder, full), LogFolder = full, ReportsFolder = DefaultReports(folder) });
        }

        var loaded = YamlFile.Load(pipelineOrFolder);
        if (!loaded.Succeeded)
        {
            return Outcome.Failure<PipelineSettings>(loaded.Diagnostics);
        }

        var reader = new YamlReader();
        reader.Add(loaded.Diagnostics);
        var root = reader.Map(loaded.Value, Keys);
        if (root is null)
        {
            return reader.Result<PipelineSettings>(null);
        }

        var settings = Read(reader, root, full);
        if (!reader.HasErrors)
        {
            var faults = CheckReportsFolder(settings).Diagnostics;
            reader.Add(faults.Select(fault => fault with { Place = root["reports"]?.Place ?? fault.Place }));
        }

        return reader.Result(settings);
    }

    /// <summary>Whether a path is named as a pipeline file is, and is no folder.</summary>
    public static bool IsPipelineFile(string path) =>
        Path.GetExtension(path).ToLowerInvariant() is ".yaml" or ".yml" && !Directory.Exists(path);

    private static Outcome<PipelineSettings> CheckReportsFolder(PipelineSettings settings) =>
        settings.WithReportsFolder(settings.ReportsFolder);

    private static PipelineSettings Read(YamlReader reader, YamlMap root, string file)
    {
        var home = Path.GetDirectoryName(file) ?? file;
        string? PathAt(YamlNode? node) => reader.Text(node) is { } path ? FullPath(path, home) : null;
        if (root["format"] is { } format && reader.Whole(format, min: 1) > Format)
        {
            reader.Error(
                PipelineCodes.NewerFormat, format, $"This file is of a later format than {Format}.", "Install a later Millwright.");
        }

        var name = reader.Text(root["name"]) ?? Title(Path.GetFileNameWithoutExtension(file), file);
        var logs = reader.Map(reader.Required(root, "logs"), LogsSection.Keys);
        var aliases = LogsSection.Aliases(reader, root["assets"]);
        var names = new NameComparer(aliases);
        var time = TimeSection.Read(reader, root, logs?["time-zone"], names);
        var categoriesFile = root["categories"] is YamlScalar { IsEmpty: false } ? PathAt(root["categories"]) : null;
        var policiesFile = root["policies"] is YamlScalar { IsEmpty: false } ? PathAt(root["policies"]) : null;
        var economics = reader.Map(root["economics"], ["currency", .. PatchReader.PriceKeys]);
        var patches = new PatchReader(reader);
        return new PipelineSettings
        {
            Name = name,
            File = file,
            Text = File.ReadAllText(file),
            LogFolder = PathAt(reader.Required(logs, "folder")) ?? home,
            ReportsFolder = PathAt(root["reports"]) ?? DefaultReports(Slug(name)),
            Logs = LogsSection.Read(reader, logs, time) with { Aliases = aliases },
            Categories = CategoriesSection.Read(reader, root["categories"], categoriesFile, root["default-kind"]),
            CategoriesFile = categoriesFile,
            PoliciesFile = policiesFile,
            Analysis = new AnalysisSettings
            {
                Time = time,
                Plant = patches.Plant(root["plant"]),
                Prices = patches.Prices(economics),
                Currency = reader.Text(economics?["currency"]) ?? "",
                Policies = policiesFile is null ? patches.Policies(root["policies"]) : [],
                Draws = reader.Whole(root["draws"], min: FewestDraws, max: MostDraws) ?? new AnalysisSettings().Draws,
                Seed = reader.Whole(root["seed"], min: 0, max: int.MaxValue) ?? 1,
                Names = names,
            },
            Models = [.. reader.Texts(root["models"]).Select(model => Path.HasExtension(model) ? FullPath(model, home) : model)],
            NamedCorrectionsFile = PathAt(root["corrections"]),
            KeepRuns = reader.Whole(root["keep-runs"], min: 1) ?? PipelineSettings.DefaultKeepRuns,
            AfterRun = reader.Texts(root["after-run"]),
            OverdueDays = reader.Whole(root["overdue-days"], min: 1, max: MostOverdueDays),
        };
    }

    private static string FullPath(string path, string home)
    {
        path = path.Replace("\0", "");
        var full = Path.GetFullPath(path, home);
        if (!Path.Exists(full))
        {
            // A file written on Windows keeps working on a server that is not.
            full = Path.GetFullPath(path.Replace('\\', '/'), home);
        }

        return Path.TrimEndingDirectorySeparator(full);
    }

    /// <summary>A name that any plant's file or folder might have says less than that of the folder above.</summary>
    private static string Title(string name, string path)
    {
        var isGeneric = name.ToLowerInvariant() is "pipeline" or "millwright" or "logs" or "log" or "data";
        var folderAbove = Path.GetFileName(Path.GetDirectoryName(path));
        return isGeneric && !string.IsNullOrEmpty(folderAbove) ? folderAbove : name;
    }

    private static string DefaultReports(string name) => Path.GetFullPath(Path.Combine("reports", name));

    private static string Slug(string name)
    {
        var letters = string.Concat(name.Take(LongestSlug).Select(c => char.IsLetterOrDigit(c) ? char.ToLowerInvariant(c) : ' '));
        return string.Join('-', letters.Split(' ', StringSplitOptions.RemoveEmptyEntries).DefaultIfEmpty("plant"));
    }
}
