using System.Text;
using System.Xml.Linq;
using Millwright.Pipeline.Nightly;

namespace Millwright.Pipeline.Tests;

/// <summary>The schedulers' own programs are stood in for here: no test touches this machine's crontab or systemd.</summary>
public sealed class SchedulerTests : IDisposable
{
    private static readonly NightlyJob Job = new("millwright-plant-1", new TimeOnly(2, 5), ["/opt/millwright", "run", "/srv/plant.yaml"]);

    private readonly ScratchFolder _scratch = new();

    public void Dispose() => _scratch.Dispose();

    [Fact]
    public void Installing_twice_leaves_one_crontab_line_and_removing_it_leaves_the_rest_byte_for_byte()
    {
        const string Others = "MAILTO=me\n\n# caf\u00E9, in Latin-1\n0 3 * * * backup # millwright-plant-10\n";
        var crontab = Others;
        var cron = Scheduler.Of(SchedulerKind.Cron, null, command =>
            new ProgramResult(0, command[1] == "-l" ? crontab : crontab = Encoding.Latin1.GetString(File.ReadAllBytes(command[1])), ""));

        cron.Install(Job with { At = new TimeOnly(4, 0) }).OrThrow();
        cron.Install(Job).OrThrow();
        Assert.Equal(Others + "5 2 * * * /opt/millwright run /srv/plant.yaml # millwright-plant-1\n", crontab);

        Assert.StartsWith("Removed", cron.Remove(Job.Name).OrThrow());
        Assert.Equal(Others, crontab);
        Assert.EndsWith("was not scheduled.", cron.Remove(Job.Name).OrThrow());
    }

    [Theory]
    [InlineData("no crontab for me", true)]
    [InlineData("crontabs/me: Permission denied", false)]
    public void A_crontab_that_cannot_be_listed_is_not_taken_for_an_empty_one(string complaint, bool installs)
    {
        var written = false;
        var cron = Scheduler.Of(SchedulerKind.Cron, null, command =>
        {
            written |= command[1] != "-l";
            return command[1] == "-l" ? new ProgramResult(1, "", complaint) : new ProgramResult(0, "", "");
        });

        Assert.Equal(installs ? [] : ["MW921"], cron.Install(Job).Diagnostics.Select(diagnostic => diagnostic.Code));
        Assert.Equal(installs, written);
    }

    [Theory]
    [InlineData(SchedulerKind.Systemd)]
    [InlineData(SchedulerKind.Cron)]
    [InlineData(SchedulerKind.Windows)]
    public void Installing_into_a_folder_calls_no_scheduler_and_is_undone_by_removing(SchedulerKind kind)
    {
        var scheduler = Scheduler.Of(kind, _scratch.Path("units"), _ => throw new InvalidOperationException());

        scheduler.Install(Job).OrThrow();
        Assert.Contains(Directory.GetFiles(_scratch.Path("units")), file => File.ReadAllText(file).Contains("/srv/plant.yaml"));

        scheduler.Remove(Job.Name).OrThrow();
        Assert.All(Directory.GetFiles(_scratch.Path("units")), file => Assert.Empty(File.ReadAllText(file)));
    }

    [Theory]
    [InlineData(SchedulerKind.Systemd)]
    [InlineData(SchedulerKind.Cron)]
    [InlineData(SchedulerKind.Windows)]
    public void A_path_with_a_line_break_is_refused(SchedulerKind kind) => Assert.Equal(
        "MW920", Assert.Single(Scheduler.Of(kind, _scratch.Root).Install(Job with { Command = ["/opt/millwright", "/srv/a\nb"] }).Diagnostics).Code);

    // The escapes are those of systemd.service(5), "Command lines", and systemd.unit(5), "Specifiers".
    [Fact]
    public void A_unit_escapes_quotes_backslashes_specifiers_and_variables() => Assert.Contains(
        """ExecStart="/opt/millwright" "/a b/\"c\" 5%% $$HOME \\n" """.TrimEnd() + "\n",
        Scheduler.Of(SchedulerKind.Systemd, _scratch.Root)
            .Describe(Job with { Command = ["/opt/millwright", """/a b/"c" 5% $HOME \n"""] })
            .OrThrow());

    // The rules are those of CommandLineToArgvW: backslashes double only before a quote.
    [Theory]
    [InlineData(@"C:\logs\", @"C:\logs\")]
    [InlineData(@"C:\my logs\", @"""C:\my logs\\""")]
    [InlineData(@"a\""b", @"""a\\\""b""")]
    [InlineData("", "\"\"")]
    public void A_Windows_argument_is_quoted_so_that_it_splits_as_it_was(string argument, string quoted) =>
        Assert.Equal(quoted, WindowsScheduler.CommandLine([argument]));

    [Fact]
    public void A_Windows_task_is_registered_from_XML_that_holds_its_time_and_command()
    {
        XDocument task = new();
        var windows = Scheduler.Of(SchedulerKind.Windows, null, command =>
        {
            Assert.Equal(["schtasks", "/Create", "/F", "/TN", Job.Name, "/XML"], command[..^1]);
            task = XDocument.Load(command[^1]);
            return new ProgramResult(0, "", "");
        });

        windows.Install(Job with { Command = [@"C:\Program Files\millwright.exe", "run", @"D:\R&D <logs>"] }).OrThrow();

        Assert.EndsWith("T02:05:00", Value(task, "StartBoundary"));
        Assert.Equal(@"""C:\Program Files\millwright.exe""", Value(task, "Command"));
        Assert.Equal(@"run ""D:\R&D <logs>""", Value(task, "Arguments"));
    }

    [Fact]
    public void A_percent_sign_is_hidden_from_Task_Scheduler()
    {
        var job = Job with { Command = [@"C:\millwright.exe", "run", @"D:\%TEMP%\Jo's"] };
        var arguments = Value(XDocument.Parse(Scheduler.Of(SchedulerKind.Windows, _scratch.Root).Describe(job).OrThrow()), "Arguments");

        Assert.DoesNotContain('%', arguments);
        Assert.Contains(@"'run D:\%TEMP%\Jo''s'", Encoding.Unicode.GetString(Convert.FromBase64String(arguments.Split(' ')[^1])));
    }

    [Fact]
    public void Pipelines_of_one_name_in_two_folders_get_two_schedules()
    {
        Assert.Matches("^millwright-wire-drawing-[0-9a-f]{8}$", NightlyJob.NameFor("a/Wire drawing.yaml"));
        Assert.NotEqual(NightlyJob.NameFor("a/plant.yaml"), NightlyJob.NameFor("b/plant.yaml"));
        Assert.Equal(NightlyJob.NameFor("a/logs"), NightlyJob.NameFor("./a/logs/"));
    }

    private static string Value(XDocument task, string name) => task.Descendants().Single(element => element.Name.LocalName == name).Value;
}
