using System.Text;
using Millwright.Core;

namespace Millwright.Pipeline.Publishing;

/// <summary>A run's log file, written line by line so that a run that dies leaves its last step. It never makes a run fail.</summary>
internal sealed class RunLog : IDisposable
{
    private const string FirstWords = "Millwright run log";
    private const int MostOfOneCode = 20;

    private readonly Lock gate = new();
    private readonly ReportsFolder folder;
    private readonly TimeProvider clock;
    private readonly string path;
    private readonly ProgressThrottle steps;
    private BoundedFile? file;

    public RunLog(ReportsFolder folder, string stamp, TimeProvider clock)
    {
        this.folder = folder;
        this.clock = clock;
        path = Path.Combine(folder.RunLogs, stamp + ".log");
        steps = new ProgressThrottle(clock);
        Disk.Try(() =>
        {
            Directory.CreateDirectory(folder.RunLogs);
            file = new BoundedFile(path, FileMode.CreateNew);
        });
        Append($"{FirstWords}, {clock.GetLocalNow():yyyy-MM-dd HH:mm:ss zzz}");
    }

    public void Step(string step)
    {
        if (steps.Passes(step))
        {
            Write(step);
        }
    }

    public void Write(string text)
    {
        var time = $"{clock.GetLocalNow():HH:mm:ss.fff}  ";
        var indent = new string(' ', time.Length);
        Append(time + PlainText.Of(text).Replace("\n", "\n" + indent));
    }

    public void Write(IEnumerable<Diagnostic> diagnostics)
    {
        foreach (var group in diagnostics.GroupBy(diagnostic => diagnostic.Code))
        {
            foreach (var diagnostic in group.Take(MostOfOneCode))
            {
                Write(diagnostic.ToString());
            }

            var more = group.Count() - MostOfOneCode;
            if (more > 0)
            {
                Write($"{group.Key} {more:N0} more like these.");
            }
        }
    }

    /// <summary>Deletes old log files: those of the runs that are kept stay, and so do the newest of the rest.</summary>
    public void Prune(int keep) => Disk.Try(() =>
    {
        var own = new DirectoryInfo(folder.RunLogs).GetFiles("*.log").Where(IsOwn);
        var oldestFirst = own.OrderBy(log => log.LastWriteTimeUtc).ThenBy(log => log.Name);
        bool HasRun(FileInfo log) => Directory.Exists(folder.Run(Path.GetFileNameWithoutExtension(log.Name)));
        foreach (var old in oldestFirst.SkipLast(keep).Where(log => !HasRun(log)))
        {
            old.Delete();
        }
    });

    /// <summary>Removes the file, and its folder if that is then empty.</summary>
    public void Discard()
    {
        Dispose();
        Disk.Try(() => File.Delete(path));
        Disk.Try(() => Directory.Delete(folder.RunLogs));
    }

    public void Dispose()
    {
        lock (gate)
        {
            file?.Dispose();
            file = null;
        }
    }

    private static bool IsOwn(FileInfo log)
    {
        if (!RunStamp.Is(Path.GetFileNameWithoutExtension(log.Name)))
        {
            return false;
        }

        using var text = new StreamReader(log.Open(FileMode.Open, FileAccess.Read, FileShare.ReadWrite));
        return text.ReadLine()?.StartsWith(FirstWords, StringComparison.Ordinal) ?? true;
    }

    private void Append(string line)
    {
        lock (gate)
        {
            Disk.Try(() => file?.Write(Encoding.UTF8.GetBytes(line.ReplaceLineEndings() + Environment.NewLine)));
        }
    }
}
