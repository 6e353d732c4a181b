using System.Text.RegularExpressions;
using Millwright.Pipeline.Nightly;

namespace Millwright.EndToEnd.Tests;

/// <summary>Every schedule here goes into a temporary folder.</summary>
public sealed class ScheduleCommandTests : IDisposable
{
    private const string Awkward = """Jo's "50%" $HOME `x` \\ \% é;&#""";

    private readonly ScratchFolder scratch = new();

    public void Dispose() => scratch.Dispose();

    [UnixFact]
    public void The_crontab_line_run_by_sh_in_an_empty_environment_builds_a_report()
    {
        var line = Call.Of("schedule", Plant(Awkward), "--at", "2:30", "--with", "cron").Out.TrimEnd();

        Assert.StartsWith("30 2 * * * ", line);
        using var night = new Started(["/bin/sh", "-c", AsCronPassesIt(line.Split(' ', 6)[5])], emptyEnvironment: true);
        Assert.True(night.Exit() == 0, night.Said);
        Assert.True(File.Exists(scratch.Path($"{Awkward}/out/latest/report.pdf")));
    }

    [UnixFact]
    public void The_crontab_line_gives_the_same_arguments_from_cron_and_from_a_prompt()
    {
        var job = new NightlyJob("millwright-a", new TimeOnly(2, 0), ["printf", "%s\\n", Awkward]);
        var command = Scheduler.Of(SchedulerKind.Cron, scratch.Root).Describe(job).OrThrow().Split(' ', 6)[5];

        Assert.All([command, AsCronPassesIt(command)], text =>
        {
            using var shell = new Started(["/bin/sh", "-c", text]);
            shell.Exit();
            Assert.Equal(Awkward + "\n", shell.Said);
        });
    }

    [UnixFact("systemd-analyze")]
    public void The_units_pass_systemd_analyze_wherever_the_program_and_the_pipeline_are()
    {
        var units = scratch.Path("units");
        Assert.Equal(0, Call.Of("schedule", Plant(Awkward), "--with", "systemd", "--install", "--into", units).Exit);
        var moved = new NightlyJob("millwright-moved", new TimeOnly(23, 59), [scratch.Path($"{Awkward}/millwright"), "run"], scratch.Path(Awkward));
        Scheduler.Of(SchedulerKind.Systemd, units).Install(moved).OrThrow();

        using var verify = new Started(["systemd-analyze", "verify", "--man=no", .. Directory.GetFiles(units)]);

        Assert.True(verify.Exit() == 0, verify.Said);
        Assert.DoesNotContain("millwright-", verify.Said);
        Assert.Equal(4, Directory.GetFiles(units).Length);
    }

    [Fact]
    public void A_schedule_can_be_removed_after_its_pipeline_is_gone()
    {
        string[] call = ["schedule", Plant("plant"), "--with", "systemd", "--into", scratch.Path("units")];
        Call.Of([.. call, "--install"]);
        Assert.Contains("OnCalendar=*-*-* 02:00:00", File.ReadAllText(Directory.GetFiles(scratch.Path("units"), "*.timer").Single()));
        File.Delete(call[1]);

        Assert.StartsWith("Removed", Call.Of([.. call, "--remove"]).Out);

        Assert.Empty(Directory.GetFiles(scratch.Path("units")));
    }

    [Fact]
    public void A_bare_folder_is_scheduled_with_its_reports_folder_in_full()
    {
        Plant("plant");
        Assert.Contains("--out", Call.Of("schedule", scratch.Path("plant/logs"), "--with", "cron").Out);
        Assert.DoesNotContain("--out", Call.Of("schedule", scratch.Path("plant/plant.yaml"), "--with", "cron").Out);
    }

    [Theory]
    [InlineData("00:00 to 23:59", "--at", "24:00")]
    [InlineData("00:00 to 23:59", "--at", "2am")]
    [InlineData("one of --install and --remove", "--install", "--remove", "--into", "nowhere")]
    [InlineData("systemd", "--with", "anacron")]
    public void A_wrong_call_says_what_is_wanted(string wanted, params string[] options)
    {
        var call = Call.Of(["schedule", Plant("plant"), .. options]);
        Assert.Equal((2, ""), (call.Exit, call.Out));
        Assert.Contains(wanted, call.Error);
    }

    /// <summary>By crontab(5), a bare % ends the command, and \% stands for %. Some crons also halve a double backslash.</summary>
    private static string AsCronPassesIt(string command) =>
        Regex.Replace(Regex.Match(command, @"^(\\.|[^%])*").Value, @"\\(.)",
            escape => escape.Groups[1].Value is "%" or @"\" ? escape.Groups[1].Value : escape.Value);

    private string Plant(string folder)
    {
        scratch.Write($"{folder}/logs/2024-01.csv", SmallLog.Month(1));
        return scratch.Write($"{folder}/plant.yaml", "logs: {folder: logs}\nreports: out\n");
    }
}
