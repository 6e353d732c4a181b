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
    private readonly ReportsFolder _folder;
    private readonly Ledger _ledger;
    private readonly LatestFolder _latest;

    public Publisher(ReportsFolder folder, Func<string, string, bool> exchange)
    {
        _folder = folder;
        _ledger = new Ledger(folder);
        _latest = new LatestFolder(folder, _ledger, exchange);
    }

    /// <summary>The last run that was published, if any.</summary>
    public PublishedRun? Newest => _ledger.Runs.LastOrDefault(run => Directory.Exists(_folder.Run(run.Stamp)) || _latest.Shows(run));

    private string RunDraft => Path.Combine(_folder.Scratch, "run");

    private string LatestDraft => Path.Combine(_folder.Scratch, "latest");

    public bool IsLatest(PublishedRun run) => _latest.Shows(run);

    /// <summary>Whether a run's own folder still holds all that it wrote.</summary>
    public bool IsIntact(PublishedRun run) => run.Files.Keys.All(name => run.Wrote(Path.Combine(_folder.Run(run.Stamp), name)));

    /// <summary>Clears away what an interrupted run left.</summary>
    public IReadOnlyList<Diagnostic> Tidy()
    {
        if (Directory.Exists(_folder.Scratch))
        {
            Disk.Try(() => Directory.Delete(_folder.Scratch, recursive: true));
        }

        return _latest.Tidy();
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
        Directory.CreateDirectory(_folder.Runs);
        _ledger.Add(stamp, fingerprints, digest);
        Directory.Move(RunDraft, _folder.Run(stamp));
        UnixFolders.Flush(_folder.Runs);
        return ShowDraft(stamp);
    }

    /// <summary>Copies a published run to <c>latest/</c>, which could not be replaced when the run was made.</summary>
    public IReadOnlyList<Diagnostic> MakeLatest(PublishedRun run)
    {
        Directory.CreateDirectory(LatestDraft);
        foreach (var name in run.Files.Keys)
        {
            Disk.Copy(Path.Combine(_folder.Run(run.Stamp), name), Path.Combine(LatestDraft, name));
        }

        return ShowDraft(run.Stamp);
    }

    /// <summary>Deletes all runs but the newest and the one in <c>latest/</c>. Files that someone added or changed stay.</summary>
    public void Prune(int keep)
    {
        var whole = _ledger.Runs.Where(run => Directory.Exists(_folder.Run(run.Stamp))).TakeLast(keep);
        foreach (var run in _ledger.Runs.Except(whole).Where(run => !_latest.Shows(run)).ToList())
        {
            Disk.Try(() => Delete(run));
        }
    }

    private IReadOnlyList<Diagnostic> ShowDraft(string stamp)
    {
        try
        {
            UnixFolders.Flush(LatestDraft);
            return _latest.ReplaceWith(LatestDraft);
        }
        catch (Exception error) when (Disk.IsFault(error))
        {
            return [RunDiagnostics.LatestNotReplaced(_folder.Latest, _folder.Run(stamp), error), .. _latest.Tidy()];
        }
    }

    private void Delete(PublishedRun run)
    {
        var path = _folder.Run(run.Stamp);
        if (Directory.Exists(path) && new DirectoryInfo(path).LinkTarget is null)
        {
            var entries = Directory.GetFileSystemEntries(path);
            var own = entries.Where(run.Wrote).ToList();
            if (own.Count == entries.Length)
            {
                // Out of sight first, so that a kill leaves no part of a run in runs/.
                Directory.CreateDirectory(_folder.Scratch);
                var doomed = Path.Combine(_folder.Scratch, run.Stamp);
                Directory.Move(path, doomed);
                Directory.Delete(doomed, recursive: true);
            }
            else
            {
                own.ForEach(File.Delete);
            }
        }

        _ledger.Remove(run);
    }
}
