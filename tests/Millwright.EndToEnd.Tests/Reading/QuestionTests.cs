using System.Text;
using System.Text.Json.Nodes;

namespace Millwright.EndToEnd.Tests.Reading;

/// <summary>Questions, from the log to the answer. Observed hours are counted by hand from the calendar.</summary>
public sealed class QuestionTests : IDisposable
{
    private readonly ScratchFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Theory]
    [InlineData("cable-plant")]
    [InlineData("rodding-anode")]
    [InlineData("wire-drawing")]
    public void No_sample_is_provisional(string sample) =>
        Assert.False((bool)Answering.Check(Repository.Path($"pipelines/{sample}.yaml"))["provisional"]!);

    [Fact]
    public void Every_answer_about_time_is_accepted_and_closes_its_question()
    {
        var random = new Random(3);
        var asked = new HashSet<string>();
        for (var plant = 0; plant < 12; plant++)
        {
            var (opens, hours, firstDay, days) = (random.Next(24), random.Next(8, 25), random.Next(7), random.Next(5, 8));
            var (season, seasonMonths) = (random.Next(12), plant % 4 == 0 ? random.Next(4, 9) : 12);
            bool Works(DateTime at) => at.AddHours(-opens) is var shifted && shifted.Hour < hours
                && ((int)shifted.DayOfWeek - firstDay + 7) % 7 < days && (at.Month + 11 - season) % 12 < seasonMonths;
            var byAsset = plant % 2 == 0;
            foreach (var asset in byAsset ? new[] { "Saw #1", "Drill" } : ["Press"])
            {
                HashSet<(int, int)> lost = [.. Enumerable.Range(0, random.Next(4)).Select(_ => (random.Next(2021, 2024), random.Next(1, 13)))];
                folder.Write($"{plant}/{asset}.csv", Log(asset, random, at => Works(at) && !lost.Contains((at.Year, at.Month))));
            }

            asked.UnionWith(Answering.EveryOptionCloses(folder.Path($"{plant}")).Select(question => (string)question["id"]!));
        }

        Assert.Superset(new HashSet<string> { "working-time", "empty-months", "empty-months-of-Saw #1" }, asked);
    }

    /// <summary>The three years have 1,095 days, and June and July 61.</summary>
    [Theory]
    [InlineData(0, 1034)]
    [InlineData(1, 1034)]
    [InlineData(2, 1095)]
    public void Each_answer_about_empty_months_gives_the_hours_that_it_says(int option, int observedDays)
    {
        folder.Write("logs/log.csv", Log("Press", new Random(1), at => at is not { Year: 2022, Month: 6 or 7 }));
        var pipeline = folder.Write("plant.yaml", "logs: {folder: logs}\nperiod: {from: 2021-01-01, to: 2024-01-01}\ndraws: 20");
        var question = Assert.Single(Answering.Questions(pipeline));

        var run = Call.Of("run", Answering.Answered(pipeline, question["options"]![option]!, folder), "--out", folder.Path("out"));
        var results = JsonNode.Parse(File.ReadAllText(folder.Path("out/latest/results.json")))!;

        Near.Equal(observedDays * 24, (double)results["all-assets"]!["up-hours"]! + (double)results["all-assets"]!["down-hours"]!, 1e-9);
        Assert.DoesNotContain("MW50", run.Error);
    }

    [Fact]
    public void Run_and_check_show_a_question_with_its_lines_and_let_no_escape_through()
    {
        folder.Write("logs/a.csv", Log("Saw\u001B[31m", new Random(1), at => at is not { Year: 2022, Month: 6 or 7 }));
        folder.Write("logs/b.csv", Log("Drill", new Random(2), _ => true));
        var pipeline = folder.Write("plant.yaml", "logs: {folder: logs}\ndraws: 20");

        foreach (var call in new[] { Call.Of("check", pipeline), Call.Of("run", pipeline, "--out", folder.Path("out")) })
        {
            var questions = call.Out[call.Out.IndexOf("\nQuestions", StringComparison.Ordinal)..];
            Assert.Equal(0, call.Exit);
            Assert.Contains("{unlogged: [2022-06..2022-07]}", questions);
            Assert.DoesNotContain('\u001B', questions);
        }
    }

    [Fact]
    public void A_provisional_run_opens_with_its_question_exits_with_0_and_is_firm_once_answered()
    {
        string[] labels = ["Mechanical", "Electrical", "Changeover", "QX7"];
        var rows = Log("Press", new Random(1), at => at.Year == 2021).Split('\n').Select((row, i) => row.Replace("Mechanical", labels[i % 4]));
        folder.Write("logs/log.csv", string.Join('\n', rows));
        var pipeline = folder.Write("plant.yaml", "logs: {folder: logs}\ndraws: 20");

        var (run, quiet) = (Call.Of("run", pipeline, "--out", folder.Path("out")), Call.Of("run", pipeline, "--out", folder.Path("out"), "--quiet"));
        Assert.Equal((0, 0, ""), (run.Exit, quiet.Exit, quiet.Out));
        Assert.StartsWith("PROVISIONAL.", run.Out);
        Assert.Contains("QX7", quiet.Error[quiet.Error.IndexOf("PROVISIONAL.", StringComparison.Ordinal)..]);

        var answered = Answering.Answered(pipeline, Answering.Questions(pipeline)[0]["options"]![0]!, folder);
        Assert.DoesNotContain("provisional", Call.Of("run", answered, "--out", folder.Path("firm")).Out, StringComparison.OrdinalIgnoreCase);
    }

    /// <summary>A press is repaired for an hour on each of 60 days, or on the 6 outside one job of 54 days that begins on the fourth.</summary>
    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void A_long_job_is_doubted_only_where_its_machine_went_on_failing(bool goesOnFailing)
    {
        var days = Enumerable.Range(0, 60).Where(day => goesOnFailing || day is < 3 or >= 57).Select(new DateOnly(2024, 1, 1).AddDays);
        var repairs = string.Concat(days.Select(day => $"Press,{day:yyyy-MM-dd} 08:00,{day:yyyy-MM-dd} 09:00,Mechanical\n"));
        folder.Write("logs/log.csv", $"Machine,Start,End,Category\n{repairs}Press,2024-01-04 00:30,2024-02-27 00:30,Electrical\n");
        var pipeline = folder.Write("plant.yaml", "logs: {folder: logs}\ndraws: 20");

        var questions = Answering.EveryOptionCloses(pipeline).FindAll(question => (string?)question["id"] == "long-stops");
        Assert.Equal(goesOnFailing ? 1 : 0, questions.Count);
        foreach (var question in questions)
        {
            var run = Call.Of("run", Answering.Answered(pipeline, question["options"]![1]!, folder), "--out", folder.Path("out"));
            var whole = JsonNode.Parse(File.ReadAllText(folder.Path("out/latest/results.json")))!["all-assets"]!;
            Assert.Equal((61, 60.0), ((int)whole["failures"]!, (double)whole["down-hours"]!));
            Assert.Contains("MW510", run.Error);
        }
    }

    [Fact]
    public void A_refused_run_gives_its_question_and_so_does_check()
    {
        folder.Write("logs/log.csv", "Machine,Start,Hours\nSaw,05/03/2024,1");

        var run = Call.Of("run", folder.Path("logs"), "--out", folder.Path("out"));

        Assert.Equal(1, run.Exit);
        Assert.Contains("dates: month-first", run.Error[run.Error.IndexOf("without an answer", StringComparison.Ordinal)..]);
        Assert.Contains("dates", Answering.EveryOptionCloses(folder.Path("logs")).Select(question => (string?)question["about"]));
    }

    [Theory]
    [InlineData("period: {unlogged: [2024-13]}")]
    [InlineData("period: {logged: 2024-05..2024-02}")]
    [InlineData("period: {logged: 2024-01..2024-03, unlogged: 2024-03}")]
    public void Wrong_months_are_refused_and_check_still_prints_json(string line)
    {
        var call = Call.Of("check", folder.Write("plant.yaml", $"logs: {{folder: logs}}\n{line}"), "--json");

        Assert.Equal((2, "MW222"), (call.Exit, (string?)JsonNode.Parse(call.Out)!["diagnostics"]![0]!["code"]));
    }

    /// <summary>From 2021 to 2023, a breakdown of six minutes about every 15 hours, in the time that is logged.</summary>
    private static string Log(string asset, Random random, Func<DateTime, bool> isLogged)
    {
        var log = new StringBuilder("Machine,Start,End,Category\n");
        for (var at = new DateTime(2021, 1, 1, 0, 10, 0); at < new DateTime(2023, 12, 31); at = at.AddMinutes(random.Next(10, 1800)))
        {
            log.Append(isLogged(at) ? $"{asset},{at:yyyy-MM-dd HH:mm},{at.AddMinutes(6):yyyy-MM-dd HH:mm},Mechanical\n" : "");
        }

        return log.ToString();
    }
}
