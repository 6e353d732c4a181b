using System.Text;
using Millwright.Core;

namespace Millwright.Pipeline.Publishing;

/// <summary>A run's log file, written line by line so that a run that dies leaves its last step. It never makes a run fail.</summary>
internal sealed class RunLog : IDisposable
{
    private const string FirstWords = "Millwright run log";
    private const int MostOfOneCode = 20;

    private readonly Lock _gate = new();
    private readonly ReportsFolder _folder;
    private readonly TimeProvider _clock;
    private readonly string _path;
    private readonly ProgressThrottle _steps;
    private BoundedFile? _file;

    public RunLog(ReportsFolder folder, string stamp, TimeProvider clock)
    {
        _folder = folder;
        _clock = clock;
        _path = Path.Combine(folder.RunLogs, stamp + ".log");
        _steps = new ProgressThrottle(clock);
        Disk.Try(() =>
        {
            Directory.CreateDirectory(folder.RunLogs);
            _file = new BoundedFile(_path, FileMode.CreateNew);
        });
        Append($"{FirstWords}, {clock.GetLocalNow():yyyy-MM-dd HH:mm:ss zzz}");
    }

    public void Step(string step)
    {
        if (_steps.Passes(step))
        {
            Write(step);
        }
    }

    public void Write(string text)
    {
        var time = $"{_clock.GetLocalNow():HH:mm:ss.fff}  ";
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
        var own = new DirectoryInfo(_folder.RunLogs).GetFiles("*.log").Where(IsOwn);
        var oldestFirst = own.OrderBy(log => log.LastWriteTimeUtc).ThenBy(log => log.Name);
        bool HasRun(FileInfo log) => Directory.Exists(_folder.Run(Path.GetFileNameWithoutExtension(log.Name)));
        foreach (var old in oldestFirst.SkipLast(keep).Where(log => !HasRun(log)))
        {
            old.Delete();
        }
    });

    /// <summary>Removes the file, and its folder if that is then empty.</summary>
    public void Discard()
    {
        Dispose();
        Disk.Try(() => File.Delete(_path));
        Disk.Try(() => Directory.Delete(_folder.RunLogs));
    }

    public void Dispose()
    {
        lock (_gate)
        {
            _file?.Dispose();
            _file = null;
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
        lock (_gate)
        {
            Disk.Try(() => _file?.Write(Encoding.UTF8.GetBytes(line.ReplaceLineEndings() + Environment.NewLine)));
        }
    }
}
