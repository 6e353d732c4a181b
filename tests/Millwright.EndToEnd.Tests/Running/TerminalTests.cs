using System.Text;
using Millwright.Cli;
using Millwright.Core;

namespace Millwright.EndToEnd.Tests;

public sealed class TerminalTests : IDisposable
{
    private static readonly Diagnostic Odd = new("MW100", Severity.Warning, "Odd.");

    private readonly StringWriter screen = new() { NewLine = "\n" };

    public void Dispose() => screen.Dispose();

    [Fact]
    public void Many_diagnostics_of_one_code_become_one_line_and_errors_come_last()
    {
        On(default).Show([Odd with { Severity = Severity.Error, Code = "MW101" }, .. Enumerable.Repeat(Odd, 1500)]);
        Assert.Equal("MW100 Odd. (1,499 more like it.)\nMW101 Odd.\n", screen.ToString());
    }

    [Fact]
    public void Control_characters_from_a_log_are_shown_and_not_obeyed()
    {
        var terminal = On(new Display(OutIsScreen: true, 0, false));
        terminal.Show([Odd with { Message = "a\e[2Jb\rc\u202Ed" }]);
        terminal.Out.Write("\e]0;title\a");
        Assert.Equal("MW100 a\\u001B[2Jb\\u000Dc\\u202Ed\n\\u001B]0;title\\u0007", screen.ToString());
    }

    [Fact]
    public void On_a_terminal_progress_is_one_line_that_is_erased_before_anything_else_is_written()
    {
        var terminal = On(new Display(OutIsScreen: true, ProgressWidth: 10, false));
        terminal.Progress("Reading the logs");
        terminal.Progress("Fitting");
        terminal.Out.WriteLine("Done");
        Assert.Equal("\rReading th\rFitting   \r          \rDone\n", screen.ToString());
    }

    [Fact]
    public void Elsewhere_progress_is_a_plain_line_for_each_step()
    {
        var terminal = On(default);
        Array.ForEach(["Reading 1 of 3", "Reading 2 of 3", "Reading 3 of 3", "Fitting"], terminal.Progress);
        Assert.Equal("Reading 1 of 3\nFitting\n", screen.ToString());
    }

    [Theory]
    [InlineData(true, "NO_COLOR", "", true)]
    [InlineData(true, "NO_COLOR", "1", false)]
    [InlineData(true, "TERM", "dumb", false)]
    [InlineData(false, "TERM", "xterm", false)]
    public void Colour_needs_a_terminal_and_no_NO_COLOR(bool isScreen, string variable, string value, bool coloured)
    {
        On(Display.Of(isScreen, isScreen, name => name == variable ? value : name == "WT_SESSION" ? "1" : null, () => 80)).Show([Odd]);
        Assert.Equal(coloured ? "\e[33mMW100\e[0m Odd.\n" : "MW100 Odd.\n", screen.ToString());
    }

    [Fact]
    public void A_bug_gives_70_and_a_short_message()
    {
        Assert.Equal(70, CommandLine.Guarded(On(default), () => throw new AggregateException(new InvalidOperationException("No state."))));
        Assert.Matches("^MW999 .*InvalidOperationException: No state.\n.*MILLWRIGHT_TRACE.*\n$", screen.ToString());
    }

    [Fact]
    public void Output_that_cannot_be_written_is_no_bug()
    {
        Assert.Equal(1, CommandLine.Guarded(On(default), () => throw new IOException("No space left on device")));
        Assert.StartsWith("MW990", screen.ToString());
    }

    [Fact]
    public void Progress_that_cannot_be_written_does_not_stop_the_work()
    {
        var room = new byte[4];
        using var full = new LossyWriter(new FillingStream(room), Encoding.UTF8);
        var terminal = new Terminal(screen, full);

        terminal.Progress("Read");
        terminal.Show([Odd]);

        Assert.Equal("Read"u8, room);
    }

    [UnixFact]
    public void A_closed_pipe_ends_quietly()
    {
        using var piped = new Started(["/bin/sh", "-c", "{ \"$@\"; echo \"exit $?\" >&2; } | true", "sh", .. ThisProgram.Command, "--help"]);
        piped.Exit();
        Assert.Equal("exit 0\n", piped.Said);
    }

    [Fact]
    public void Help_lists_run_first_and_the_version_is_the_programs()
    {
        Assert.Matches(@"millwright \[command\](?s:.*)Commands:\s+run ", Call.Of("--help").Out);
        Assert.Contains("--if-changed", Call.Of("run", "--help").Out);
        Assert.Equal($"millwright {typeof(Terminal).Assembly.GetName().Version?.ToString(3)}", Call.Of("--version").Out.Trim());
    }

    [Theory]
    [InlineData("Commands:")]
    [InlineData("\"rnu\" is not a command", "rnu", "logs")]
    [InlineData("millwright run --help", "run")]
    [InlineData("--stritc", "run", "logs", "--stritc")]
    [InlineData("number of seconds", "watch", "logs", "--poll", "0")]
    public void A_wrong_call_gives_2_and_says_where_to_look(string hint, params string[] arguments)
    {
        var call = Call.Of(arguments);
        Assert.Equal((2, ""), (call.Exit, call.Out));
        Assert.Contains(hint, call.Error);
    }

    private Terminal On(Display display) => new(screen, screen, display);

    private sealed class FillingStream(byte[] room) : MemoryStream(room)
    {
        public override void Write(byte[] buffer, int offset, int count)
        {
            var fits = (int)Math.Min(count, Length - Position);
            base.Write(buffer, offset, fits);
            if (fits < count)
            {
                throw new IOException("No space left on device");
            }
        }
    }
}
