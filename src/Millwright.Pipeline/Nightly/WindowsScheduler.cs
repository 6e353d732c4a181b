using System.Text;
using System.Text.RegularExpressions;
using System.Xml.Linq;

namespace Millwright.Pipeline.Nightly;

/// <summary>
/// A task of the Windows Task Scheduler, given as XML: <c>schtasks /TR</c> takes 262 characters at most, and mangles quotes.
/// </summary>
internal sealed class WindowsScheduler(string? folder, Func<string[], ProgramResult> call) : Scheduler(folder, call)
{
    private static readonly XNamespace Schema = "http://schemas.microsoft.com/windows/2004/02/mit/task";

    public override string Caution =>
        "The task runs while you are logged on, and catches up on a missed night. For a server, open it in Task Scheduler and choose "
        + @"""Run whether user is logged on or not""; name a share as \\server\share, not by a drive letter.";

    /// <summary>Joins arguments so that a Windows program splits them as they were.</summary>
    internal static string CommandLine(IEnumerable<string> arguments) => string.Join(' ', arguments.Select(Quote));

    private protected override string Text(NightlyJob job)
    {
        var (program, arguments) = Action(job);
        return Element(
            "Task",
            new XAttribute("version", "1.2"),
            Element("RegistrationInfo", Element("Description", $"Reliability reports ({job.Name})")),
            Element(
                "Triggers",
                Element("CalendarTrigger", Element("StartBoundary", $"2020-01-01T{job.At:HH:mm}:00"),
                    Element("ScheduleByDay", Element("DaysInterval", 1)))),
            Element(
                "Settings",
                Element("MultipleInstancesPolicy", "IgnoreNew"),
                Element("DisallowStartIfOnBatteries", false),
                Element("StopIfGoingOnBatteries", false),
                Element("StartWhenAvailable", true)),
            Element("Actions", Element("Exec", Element("Command", program), Element("Arguments", arguments)))).ToString();
    }

    private protected override string Add(NightlyJob job)
    {
        var xml = $"<?xml version=\"1.0\" encoding=\"UTF-16\"?>\r\n{Text(job)}";
        byte[] bytes = [.. Encoding.Unicode.Preamble, .. Encoding.Unicode.GetBytes(xml)];
        if (FileOf(job.Name) is { } file)
        {
            file.Directory?.Create();
            File.WriteAllBytes(file.FullName, bytes);
            return file.FullName;
        }

        WithFile(bytes, path => CallOrThrow("schtasks", "/Create", "/F", "/TN", job.Name, "/XML", path));
        return "Task Scheduler";
    }

    private protected override bool Delete(string name)
    {
        if (FileOf(name) is { } file)
        {
            var wasSaved = file.Exists;
            if (wasSaved)
            {
                file.Delete();
            }

            return wasSaved;
        }

        var wasScheduled = Call(["schtasks", "/Query", "/TN", name]).Exit == 0;
        if (wasScheduled)
        {
            CallOrThrow("schtasks", "/Delete", "/F", "/TN", name);
        }

        return wasScheduled;
    }

    private static string Quote(string argument)
    {
        if (argument.Length > 0 && !argument.Any(character => char.IsWhiteSpace(character) || character == '"'))
        {
            return argument;
        }

        // Backslashes are special only before a quote, and the closing quote is one.
        var doubled = Regex.Replace(argument, @"\\+(?=""|\z)", "$0$0");
        return '"' + doubled.Replace("\"", "\\\"") + '"';
    }

    /// <summary>Task Scheduler replaces %NAME% and $(NAME), and has no escape: such a command goes through PowerShell, encoded.</summary>
    private static (string Program, string Arguments) Action(NightlyJob job)
    {
        var (program, arguments) = (job.Command[0], CommandLine(job.Command.Skip(1)));
        if (!job.Command.Any(word => word.Contains('%') || word.Contains("$(", StringComparison.Ordinal)))
        {
            return (CommandLine([program]), arguments);
        }

        var script = $"$ErrorActionPreference = 'Stop'; $s = New-Object Diagnostics.ProcessStartInfo; $s.FileName = {Literal(program)}; "
            + $"$s.Arguments = {Literal(arguments)}; $s.UseShellExecute = $false; "
            + "$p = [Diagnostics.Process]::Start($s); $p.WaitForExit(); exit $p.ExitCode";
        return (
            @"%SystemRoot%\System32\WindowsPowerShell\v1.0\powershell.exe",
            $"-NoProfile -NonInteractive -EncodedCommand {Convert.ToBase64String(Encoding.Unicode.GetBytes(script))}");
    }

    /// <summary>PowerShell takes the curly single quotes for quotes too.</summary>
    private static string Literal(string text) => $"'{Regex.Replace(text, "['\u2018-\u201B]", "$0$0")}'";

    private static XElement Element(string name, params object[] content) => new(Schema + name, content);

    private FileInfo? FileOf(string name) => Folder is null ? null : new FileInfo(Path.Combine(Folder, name + ".xml"));
}
