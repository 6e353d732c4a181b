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
        var existing = named.OfType<string>().Where(File.Exists).Distinct();
        var others = existing.Select(path => (Path: path, Name: NameIn(home, path))).ToList();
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
        Parallel.For(0, files.Count, i =>
        {
            var (path, name) = files[i];
            inputs[i] = new InputFile(name, FileStamp.Of(path).Bytes, Fingerprint.OfFile(path));
        });
        return [.. inputs.Where(input => input.Fingerprint != blank)];
    }

    /// <summary>One fingerprint of everything that a run depends on.</summary>
    public static string Key(PipelineSettings settings, RunRecord record)
    {
        var files = record.Inputs.SelectMany(input => new[] { input.Name, input.Fingerprint });
        return Fingerprint.OfText(string.Join('\0', [record.Version, settings.Name, record.Settings, .. files]));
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
