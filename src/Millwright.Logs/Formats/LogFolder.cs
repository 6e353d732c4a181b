using Millwright.Core;

namespace Millwright.Logs;

/// <summary>Lists the files of a log folder that may be logs.</summary>
internal static class LogFolder
{
    private const string NoTables =
        "md pdf yaml yml json png jpg jpeg gif bmp tif tiff svg webp heic ico doc docx odt rtf ppt pptx odp msg eml "
        + "mp3 mp4 mov avi dwg dxf exe dll bat cmd ps1 sh py r js css ini cfg toml db lnk url "
        + "lock tmp temp bak part partial crdownload swp xlk xltx xlt pbix";

    private static readonly StringComparer Paths = OperatingSystem.IsLinux() ? StringComparer.Ordinal : StringComparer.OrdinalIgnoreCase;

    /// <summary>
    /// The files that several paths stand for, those in zips too. Where there are several, each file's name begins with its path as given.
    /// </summary>
    public static Outcome<List<LogPath>> ListAll(IReadOnlyList<string> paths, LogSettings settings)
    {
        var (all, faults) = (new List<LogPath>(), new List<Diagnostic>());
        foreach (var path in paths)
        {
            if (Directory.Exists(path))
            {
                var (files, closed) = List(path, settings);
                var prefix = paths.Count == 1 ? "" : path.Replace('\\', '/').TrimEnd('/') + "/";
                all.AddRange(files.Select(file => file with { Name = prefix + file.Name }));
                faults.AddRange(closed.Select(folder => new Diagnostic(
                    Codes.NoSuchPath, Severity.Error, $"the folder {folder} cannot be listed.",
                        "Check its permissions, or move it out of the log folder.")));
            }
            else if (File.Exists(path))
            {
                var file = new FileInfo(path);
                var isNameShared = paths.Count(other => Path.GetFileName(other) == file.Name) > 1;
                all.Add(new LogPath(file.FullName, isNameShared ? path.Replace('\\', '/') : file.Name, file.Directory?.Name ?? "",
                    IsNamed: true));
            }
            else
            {
                faults.Add(new Diagnostic(Codes.NoSuchPath, Severity.Error, $"there is no file or folder {path}.", "Check the path."));
            }
        }

        return faults.Count > 0
            ? Outcome.Failure<List<LogPath>>(faults)
            : Outcome.Success(all.DistinctBy(file => file.FullPath, Paths).SelectMany(ZippedLogs.FilesIn).ToList());
    }

    /// <summary>The files, in order of name, and the subfolders that may not be listed.</summary>
    public static (List<LogPath> Files, List<string> ClosedFolders) List(string folder, LogSettings settings)
    {
        var root = new DirectoryInfo(Path.TrimEndingDirectorySeparator(Path.GetFullPath(folder)));
        var passOver = settings.PassOver.Select(path => Path.TrimEndingDirectorySeparator(Path.GetFullPath(path))).ToHashSet(Paths);
        var (files, closed) = (new List<LogPath>(), new List<string>());
        var seen = new HashSet<string>(Paths);
        var waiting = new Queue<(DirectoryInfo Folder, string Prefix)>([(root, "")]);
        while (waiting.TryDequeue(out var next))
        {
            try
            {
                // Links are followed, but a folder that two of them lead to is listed once.
                var real = next.Folder.ResolveLinkTarget(returnFinalTarget: true) as DirectoryInfo ?? next.Folder;
                var entries = seen.Add(Path.TrimEndingDirectorySeparator(real.FullName)) ? real.GetFileSystemInfos() : [];
                var isPublished = entries.Any(entry => entry.Name == "results.json");
                foreach (var entry in entries.OrderBy(entry => entry.LinkTarget is not null)
                    .ThenBy(entry => entry.Name, StringComparer.Ordinal))
                {
                    if (IsHidden(entry.Name) || passOver.Contains(entry.FullName)
                        || passOver.Contains(Path.Combine(root.FullName, next.Prefix + entry.Name)))
                    {
                        continue;
                    }

                    if (entry is DirectoryInfo subfolder)
                    {
                        waiting.Enqueue((subfolder, $"{next.Prefix}{entry.Name}/"));
                    }
                    else if (!HasExtension(entry.Name, NoTables) && !IsOurs(entry.Name, isPublished))
                    {
                        files.Add(new LogPath(entry.FullName, next.Prefix + entry.Name, root.Name));
                    }
                }
            }
            catch (Exception exception) when (exception is IOException or UnauthorizedAccessException)
            {
                closed.Add(next.Prefix.Length == 0 ? folder : next.Prefix);
            }
        }

        files.Sort((a, b) => string.CompareOrdinal(a.Name, b.Name));
        return (files, closed);
    }

    /// <summary>Whether a path inside a zip would be listed if the zip were a folder with these <paramref name="paths"/>.</summary>
    public static bool MayBeLog(string path, HashSet<string> paths)
    {
        var steps = path.Split('/');
        var isPublished = paths.Contains(path[..^steps[^1].Length] + "results.json");
        return !Array.Exists(steps, IsHidden) && !HasExtension(path, NoTables) && !IsOurs(steps[^1], isPublished);
    }

    public static bool HasExtension(string name, string extensions) =>
        $" {extensions} ".Contains($" {Path.GetExtension(name).TrimStart('.')} ", StringComparison.OrdinalIgnoreCase);

    /// <summary>Whether a document is one of our reports under another name.</summary>
    public static bool IsReport(LogDocument document) =>
        document.Grids.Count(grid => grid.Sheet is "Summary" or "Assets" or "Categories" or "Months" or "Events" or "Data") == 6
        || (document.Grids is [{ RowCount: > 0 } only] && only.Filled(0).Exists(header => header.Cell.Text is "category-from"));

    private static bool IsHidden(string name) => name[0] is '.' or '~' || name[^1] == '~'
        || name is "__MACOSX" or "lost+found" or "System Volume Information" or "$RECYCLE.BIN" or "@eaDir";

    private static bool IsOurs(string name, bool isBesideResults) =>
        name.ToLowerInvariant() is "policies.xlsx" or "corrections.xlsx" || (isBesideResults && name is "report.xlsx" or "events.csv");
}
