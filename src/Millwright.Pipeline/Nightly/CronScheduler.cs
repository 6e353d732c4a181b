using System.Text;

namespace Millwright.Pipeline.Nightly;

/// <summary>One line of the user's crontab, known by the comment at its end. Every other line stays, byte for byte.</summary>
internal sealed class CronScheduler(string? folder, Func<string[], ProgramResult> call) : Scheduler(folder, call)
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

    private protected override string? Obstacle(NightlyJob job)
    {
        var isTooLong = Encoding.UTF8.GetByteCount(Text(job)) > LongestLineBytes;
        return base.Obstacle(job) ?? (isTooLong ? $"its paths make a line longer than cron's {LongestLineBytes} bytes" : null);
    }

    private protected override string Add(NightlyJob job)
    {
        // Lines are held as Latin-1, one character for each byte, so that those in any encoding survive.
        var ownLine = Encoding.Latin1.GetString(Encoding.UTF8.GetBytes(Text(job)));
        Save([.. Load().Where(line => !IsOf(job.Name, line)), ownLine]);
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
    private static string Quote(string word)
    {
        static string Escaped(char character) => character switch
        {
            '\'' => @"'\''",
            '%' => @"'\%'",
            '\\' => @"\''",
            _ => character.ToString(),
        };

        var isPlain = word.Length > 0 && word.All(character => char.IsAsciiLetterOrDigit(character) || "/._-".Contains(character));
        return isPlain ? word : $"'{string.Concat(word.Select(Escaped))}'";
    }

    private static string Saved(string file) => File.Exists(file) ? Encoding.Latin1.GetString(File.ReadAllBytes(file)) : "";

    private List<string> Load()
    {
        var text = CrontabFile is null ? Installed() : Saved(CrontabFile);
        if (text.Length == 0)
        {
            return [];
        }

        var withoutLastBreak = text.EndsWith('\n') ? text[..^1] : text;
        return [.. withoutLastBreak.Split('\n')];
    }

    private string Installed()
    {
        string[] command = ["crontab", "-l"];
        var result = Call(command);
        if (result.Exit == 0)
        {
            return result.Out;
        }

        // Only its words tell a missing crontab from other failures. Any other, taken for an empty crontab, would wipe the user's jobs.
        var hasNone = result.Error.Contains("no crontab", StringComparison.OrdinalIgnoreCase)
            || result.Error.Contains("No such file", StringComparison.Ordinal);
        return hasNone ? "" : throw Refusal(command, result);
    }

    private void Save(List<string> lines)
    {
        var bytes = Encoding.Latin1.GetBytes(string.Concat(lines.Select(line => line + '\n')));
        if (CrontabFile is null)
        {
            WithFile(bytes, path => CallOrThrow("crontab", path));
        }
        else
        {
            new FileInfo(CrontabFile).Directory?.Create();
            File.WriteAllBytes(CrontabFile, bytes);
        }
    }
}
