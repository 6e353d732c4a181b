using System.Text;

namespace Millwright.Pipeline.Nightly;

/// <summary>One line of the user's crontab, known by the comment at its end. Every other line stays, byte for byte.</summary>
internal sealed class CronScheduler(string? folder, Func<string[], Answer> call) : Scheduler(folder, call)
{
    /// <summary>Vixie cron, and Debian's, take no longer command.</summary>
    private const int LongestLineBytes = 998;

    public override string Caution => "Cron skips a night on which the computer is off, and mails errors only if mail is set up.";

    private string? CrontabFile => Folder is null ? null : Path.Combine(Folder, "crontab");

    private protected override string Text(NightlyJob job)
    {
        var root = job.DotnetRoot is null ? "" : $"DOTNET_ROOT={Quote(job.DotnetRoot)} ";
        return $"{job.At.Minute} {job.At.Hour} * * * {root}{string.Join(' ', job.Command.Select(Quote))}{Mark(job.Name)}";
    }

    private protected override string? Obstacle(NightlyJob job) =>
        base.Obstacle(job) ?? (Encoding.UTF8.GetByteCount(Text(job)) > LongestLineBytes
            ? $"its paths make a line longer than cron's {LongestLineBytes} bytes" : null);

    private protected override string Add(NightlyJob job)
    {
        Save([.. Load().Where(line => !IsOf(job.Name, line)), Encoding.Latin1.GetString(Encoding.UTF8.GetBytes(Text(job)))]);
        return CrontabFile ?? "your crontab";
    }

    private protected override bool Delete(string name)
    {
        var lines = Load();
        var found = lines.RemoveAll(line => IsOf(name, line)) > 0;
        if (found)
        {
            Save(lines);
        }

        return found;
    }

    private static string Mark(string name) => $" # {name}";

    private static bool IsOf(string name, string line) => line.TrimEnd().EndsWith(Mark(name), StringComparison.Ordinal);

    /// <summary>
    /// Cron ends a command at a bare %, and some crons halve a double backslash. With each % escaped outside the quotes, and
    /// backslashes kept apart, the line means the same whether cron or a person hands it to sh.
    /// </summary>
    private static string Quote(string word) => word.Length > 0 && word.All(c => char.IsAsciiLetterOrDigit(c) || "/._-".Contains(c))
        ? word
        : $"'{string.Concat(word.Select(c => c switch { '\'' => @"'\''", '%' => @"'\%'", '\\' => @"\''", _ => c.ToString() }))}'";

    private List<string> Load()
    {
        var text = CrontabFile is null ? Installed() : File.Exists(CrontabFile) ? Encoding.Latin1.GetString(File.ReadAllBytes(CrontabFile)) : "";
        return text.Length == 0 ? [] : [.. (text.EndsWith('\n') ? text[..^1] : text).Split('\n')];
    }

    private string Installed()
    {
        // Any other failure, taken for an empty crontab, would wipe the user's jobs.
        string[] command = ["crontab", "-l"];
        var answer = Call(command);
        return answer.Exit == 0 ? answer.Out
            : answer.Error.Contains("no crontab", StringComparison.OrdinalIgnoreCase)
                || answer.Error.Contains("No such file", StringComparison.Ordinal) ? ""
            : throw Refusal(command, answer);
    }

    private void Save(List<string> lines)
    {
        var bytes = Encoding.Latin1.GetBytes(string.Concat(lines.Select(line => line + '\n')));
        if (CrontabFile is null)
        {
            WithFile(bytes, path => Demand("crontab", path));
        }
        else
        {
            new FileInfo(CrontabFile).Directory?.Create();
            File.WriteAllBytes(CrontabFile, bytes);
        }
    }
}
