using System.Text.Json.Nodes;

namespace Millwright.EndToEnd.Tests;

public sealed class RunCommandTests : IDisposable
{
    private readonly ScratchFolder scratch = new();

    public RunCommandTests() => scratch.Write("logs/2024-01.csv", SmallLog.Month(1));

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void A_run_prints_page_one_and_where_the_reports_are_and_the_same_logs_give_the_same_figures()
    {
        var first = Run();
        var figures = Figures();

        Assert.Equal(0, first.Exit);

        // Four stops of 2 h in the 96 h from 1 to 4 January: 88 ÷ 96 is 91.7%.
        Assert.Matches(@"Availability +9(1\.7|2)%", first.Out);
        Assert.Contains(scratch.Path("out/latest"), first.Out);
        Assert.DoesNotContain(first.Error, character => character is '\e' or '\b');
        Assert.StartsWith("Nothing has changed", Run("--if-changed").Out);
        Assert.Equal("", Run("--quiet").Out);
        Assert.Equal(figures, Figures());
    }

    [Fact]
    public void A_file_that_is_left_out_gives_3_and_the_rest_is_published()
    {
        scratch.Write("logs/2024-02.xlsx", "PK\u0003\u0004 and no more");
        var call = Run();

        Assert.Equal(3, call.Exit);
        Assert.Contains("2024-02.xlsx", call.Error);
        Assert.True(File.Exists(scratch.Path("out/latest/report.pdf")));
    }

    [Fact]
    public void An_empty_folder_gives_1_and_leaves_nothing_behind()
    {
        File.Delete(scratch.Path("logs/2024-01.csv"));
        var call = Call.Of("run", scratch.Path("logs"), "--out", scratch.Path("new/out"));

        Assert.Equal((1, ""), (call.Exit, call.Out));
        Assert.Equal([scratch.Path("logs")], Directory.GetFileSystemEntries(scratch.Root));
    }

    [Fact]
    public void A_reports_folder_that_cannot_be_made_is_named()
    {
        scratch.Write("out", "a file");
        var call = Run();

        Assert.Equal(1, call.Exit);
        Assert.Contains($"MW902 {scratch.Path("out")}", call.Error);
    }

    [Fact]
    public void The_log_folder_and_an_empty_path_are_refused_for_the_reports()
    {
        Assert.All([scratch.Path("logs"), ""], folder => Assert.Equal(2, Call.Of("run", scratch.Path("logs"), "--out", folder).Exit));
        Assert.Single(Directory.GetFileSystemEntries(scratch.Path("logs")));
    }

    private Call Run(params string[] options) => Call.Of(["run", scratch.Path("logs"), "--out", scratch.Path("out"), .. options]);

    private string Figures()
    {
        var results = Assert.IsType<JsonObject>(JsonNode.Parse(File.ReadAllText(scratch.Path("out/latest/results.json"))));
        Assert.True(results.Remove("run"));
        return results.ToJsonString() + File.ReadAllText(scratch.Path("out/latest/events.csv"));
    }
}
