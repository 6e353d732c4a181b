using System.Collections.Concurrent;
using System.Runtime.ExceptionServices;
using Millwright.Core;

namespace Millwright.Pipeline.Publishing;

/// <summary>One file of a run, and how to write it.</summary>
internal sealed record ReportFile(string Name, Action<Stream> Write);

/// <summary>
/// Publishes to a folder whose lock the caller holds. Every byte is written out of sight and flushed before anything is renamed
/// into view, so a kill, a full disk or a power cut leaves whole runs only.
/// </summary>
internal sealed class Publisher
{
    private readonly ReportsFolder folder;
    private readonly Ledger ledger;
    private readonly LatestFolder latest;

    public Publisher(ReportsFolder folder, Func<string, string, bool> exchange)
    {
        this.folder = folder;
        ledger = new Ledger(folder);
        latest = new LatestFolder(folder, ledger, exchange);
    }

    /// <summary>The last run that was published, if any.</summary>
    public PublishedRun? Newest => ledger.Runs.LastOrDefault(run => Directory.Exists(folder.Run(run.Stamp)) || latest.Shows(run));

    private string RunDraft => Path.Combine(folder.Scratch, "run");

    private string LatestDraft => Path.Combine(folder.Scratch, "latest");

    public bool IsLatest(PublishedRun run) => latest.Shows(run);

    /// <summary>Whether a run's own folder still holds all that it wrote.</summary>
    public bool IsIntact(PublishedRun run) => run.Files.Keys.All(name => run.Wrote(Path.Combine(folder.Run(run.Stamp), name)));

    /// <summary>Clears away what an interrupted run left.</summary>
    public IReadOnlyList<Diagnostic> Tidy()
    {
        if (Directory.Exists(folder.Scratch))
        {
            Disk.Try(() => Directory.Delete(folder.Scratch, recursive: true));
        }

        return latest.Tidy();
    }

    /// <summary>Writes the files side by side, and publishes them to <c>runs/STAMP/</c> and <c>latest/</c>.</summary>
    /// <exception cref="IOException">Nothing was published.</exception>
    public IReadOnlyList<Diagnostic> Publish(string stamp, IReadOnlyList<ReportFile> files, RunDigest digest)
    {
        Directory.CreateDirectory(RunDraft);
        Directory.CreateDirectory(LatestDraft);
        var fingerprints = new ConcurrentDictionary<string, string>();
        try
        {
            Parallel.ForEach(Partitioner.Create(files, EnumerablePartitionerOptions.NoBuffering), file =>
            {
                var draft = Path.Combine(RunDraft, file.Name);
                Disk.Write(draft, file.Write);
                Disk.Copy(draft, Path.Combine(LatestDraft, file.Name));
                fingerprints[file.Name] = Fingerprint.OfFile(draft);
            });
        }
        catch (AggregateException errors)
        {
            ExceptionDispatchInfo.Throw(errors.Flatten().InnerExceptions[0]);
        }

        UnixFolders.Flush(RunDraft);
        Directory.CreateDirectory(folder.Runs);
        ledger.Add(stamp, fingerprints, digest);
        Directory.Move(RunDraft, folder.Run(stamp));
        UnixFolders.Flush(folder.Runs);
        return ShowDraft(stamp);
    }

    /// <summary>Copies a published run to <c>latest/</c>, which could not be replaced when the run was made.</summary>
    public IReadOnlyList<Diagnostic> MakeLatest(PublishedRun run)
    {
        Directory.CreateDirectory(LatestDraft);
        foreach (var name in run.Files.Keys)
        {
            Disk.Copy(Path.Combine(folder.Run(run.Stamp), name), Path.Combine(LatestDraft, name));
        }

        return ShowDraft(run.Stamp);
    }

    /// <summary>Deletes all runs but the newest and the one in <c>latest/</c>. Files that someone added or changed stay.</summary>
    public void Prune(int keep)
    {
        var whole = ledger.Runs.Where(run => Directory.Exists(folder.Run(run.Stamp))).TakeLast(keep);
        foreach (var run in ledger.Runs.Except(whole).Where(run => !latest.Shows(run)).ToList())
        {
            Disk.Try(() => Delete(run));
        }
    }

    private IReadOnlyList<Diagnostic> ShowDraft(string stamp)
    {
        try
        {
            UnixFolders.Flush(LatestDraft);
            return latest.ReplaceWith(LatestDraft);
        }
        catch (Exception error) when (Disk.IsFault(error))
        {
            return [RunDiagnostics.LatestNotReplaced(folder.Latest, folder.Run(stamp), error), .. latest.Tidy()];
        }
    }

    private void Delete(PublishedRun run)
    {
        var path = folder.Run(run.Stamp);
        if (Directory.Exists(path) && new DirectoryInfo(path).LinkTarget is null)
        {
            var entries = Directory.GetFileSystemEntries(path);
            var own = entries.Where(run.Wrote).ToList();
            if (own.Count == entries.Length)
            {
                // Out of sight first, so that a kill leaves no part of a run in runs/.
                Directory.CreateDirectory(folder.Scratch);
                var doomed = Path.Combine(folder.Scratch, run.Stamp);
                Directory.Move(path, doomed);
                Directory.Delete(doomed, recursive: true);
            }
            else
            {
                own.ForEach(File.Delete);
            }
        }

        ledger.Remove(run);
    }
}
