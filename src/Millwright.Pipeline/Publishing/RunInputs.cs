using Millwright.Analysis;
using Millwright.Logs;

namespace Millwright.Pipeline.Publishing;

/// <summary>The files that decide a run's figures.</summary>
internal static class RunInputs
{
    /// <summary>Each file's full path, and its name: a log's is relative to the log folder, any other's to the pipeline file.</summary>
    public static List<(string Path, string Name)> Of(PipelineSettings settings)
    {
        var home = Path.GetDirectoryName(settings.File) ?? settings.ReportsFolder;
        string?[] named = [settings.File, .. settings.OtherInputs];
        var others = named.OfType<string>().Where(File.Exists).Distinct().Select(path => (Path: path, Name: NameIn(home, path))).ToList();
        if (File.Exists(settings.CorrectionsFile))
        {
            others.Add((settings.CorrectionsFile, Path.GetFileName(settings.CorrectionsFile)));
        }

        return [.. LogsOf(settings).Select(path => (path, NameIn(settings.LogFolder, path))), .. others];
    }

    /// <summary>Their sizes and fingerprints. The corrections workbook is no input until someone has changed it.</summary>
    public static IReadOnlyList<InputFile> Record(PipelineSettings settings)
    {
        var blank = BlankCorrections.FingerprintIn(new ReportsFolder(settings.ReportsFolder));
        var files = Of(settings);
        var inputs = new InputFile[files.Count];
        Parallel.For(0, files.Count, i => inputs[i] = new InputFile(files[i].Name, Look(files[i].Path).Bytes, Fingerprint.OfFile(files[i].Path)));
        return [.. inputs.Where(input => input.Fingerprint != blank)];
    }

    /// <summary>One fingerprint of everything that a run depends on.</summary>
    public static string Key(PipelineSettings settings, RunRecord record) => Fingerprint.OfText(string.Join(
        '\0', [record.Version, settings.Name, record.Settings, .. record.Inputs.SelectMany(input => new[] { input.Name, input.Fingerprint })]));

    /// <summary>A file's size and time of change, without opening it; zeros where it cannot be reached.</summary>
    public static (long Bytes, DateTime Changed) Look(string path)
    {
        (long, DateTime) found = default;
        Disk.Try(() =>
        {
            var file = Disk.Target(path);
            found = (file.Length, file.LastWriteTimeUtc);
        });
        return found;
    }

    private static List<string> LogsOf(PipelineSettings settings)
    {
        // A folder that cannot be listed is the reader's to report.
        List<string> logs = [];
        Disk.Try(() => logs.AddRange(LogReader.FilesIn(settings.LogFolder, settings.Logs)));
        logs.Sort(StringComparer.Ordinal);
        return logs;
    }

    private static string NameIn(string folder, string path) =>
        path == folder ? Path.GetFileName(path) : Path.GetRelativePath(folder, path).Replace(Path.DirectorySeparatorChar, '/');
}
