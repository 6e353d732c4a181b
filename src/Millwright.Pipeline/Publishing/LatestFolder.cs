using Millwright.Core;

namespace Millwright.Pipeline.Publishing;

/// <summary>Replaces <c>latest/</c> as a whole, never file by file, and saves what people left in it.</summary>
/// <param name="folder">The reports folder, whose lock the caller holds.</param>
/// <param name="ledger">Tells the files that runs wrote from all others.</param>
/// <param name="exchange">Swaps two folders in one step, or says that it cannot.</param>
internal sealed class LatestFolder(ReportsFolder folder, Ledger ledger, Func<string, string, bool> exchange)
{
    private string Incoming => Path.Combine(folder.State, "incoming");

    private string Outgoing => Path.Combine(folder.State, "outgoing");

    /// <summary>Whether all of a run's files are there. Someone may have saved changes to its workbook since.</summary>
    public bool Shows(PublishedRun run) =>
        run.Files.Keys.All(name => File.Exists(Path.Combine(folder.Latest, name)))
        && run.Wrote(Path.Combine(folder.Latest, ReportsFolder.Results));

    /// <summary>Puts a folder of finished files in its place. Where that is refused, it stays as it was.</summary>
    public IReadOnlyList<Diagnostic> ReplaceWith(string finished)
    {
        if (new DirectoryInfo(folder.Latest).LinkTarget is not null || File.Exists(folder.Latest))
        {
            throw new IOException("It is a file or a link, not a folder");
        }

        Directory.Move(finished, Incoming);
        if (!Directory.Exists(folder.Latest))
        {
            Directory.Move(Incoming, folder.Latest);
        }
        else if (!exchange(Incoming, folder.Latest))
        {
            // Windows refuses the first of these while any file in the folder is open.
            Directory.Move(folder.Latest, Outgoing);
            Directory.Move(Incoming, folder.Latest);
        }

        UnixFolders.Flush(folder.Root);
        return Tidy();
    }

    /// <summary>Finishes or undoes a replacement, wherever it was cut short.</summary>
    public IReadOnlyList<Diagnostic> Tidy()
    {
        if (Directory.Exists(Outgoing) && !Path.Exists(folder.Latest))
        {
            Directory.Move(Outgoing, folder.Latest);
        }

        List<Diagnostic> notes = [];
        foreach (var retired in new[] { Incoming, Outgoing }.Where(Directory.Exists))
        {
            Disk.Try(() => ClearAway(retired, notes));
        }

        return notes;
    }

    /// <summary>Deletes a former <c>latest/</c>. What people added goes to the new one, and what they changed to <c>kept/</c>.</summary>
    private void ClearAway(string retired, List<Diagnostic> notes)
    {
        foreach (var entry in new DirectoryInfo(retired).GetFileSystemInfos())
        {
            var fingerprint = Fingerprint.OfFile(entry.FullName);
            var home = Path.Combine(folder.Latest, entry.Name);
            if (ledger.Runs.Any(run => run.Files.GetValueOrDefault(entry.Name) == fingerprint))
            {
                entry.Delete();
            }
            else if (Path.Exists(home))
            {
                var kept = FreeName(entry);
                Move(entry, kept);
                notes.Add(RunDiagnostics.ChangedReportKept(home, kept));
            }
            else
            {
                Move(entry, home);
            }
        }

        Directory.Delete(retired);
    }

    private string FreeName(FileSystemInfo entry)
    {
        var stem = Path.Combine(folder.Kept, $"{Path.GetFileNameWithoutExtension(entry.Name)}_{RunStamp.Of(entry.LastWriteTime)}");
        var path = stem + entry.Extension;
        for (var number = 2; Path.Exists(path); number++)
        {
            path = $"{stem}_{number}{entry.Extension}";
        }

        return path;
    }

    private static void Move(FileSystemInfo entry, string to)
    {
        new FileInfo(to).Directory?.Create();

        // This renames files and links as well as folders.
        Directory.Move(entry.FullName, to);
    }
}
