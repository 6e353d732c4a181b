using System.IO.Compression;
using System.Text.RegularExpressions;
using System.Xml.Linq;

namespace Millwright.EndToEnd.Tests.Reading;

/// <summary>The commands read, check and init. Expected values are read off the small logs by hand.</summary>
public sealed partial class SetupCommandTests : IDisposable
{
    private const string Log = """
        Breakdowns
        Date;Machine;From;Minutes;Type;Problem;Fitter
        20/03/2024;Press #2;09:00;30;Tooling;punch chipped;Ann
        14/03/2024;Saw: big;08:00;90;Mech.;belt worn, replaced;Bob
        22/03/2024;Press 2;09:00;60;MPM;greased;Ann
        """;

    private const string Doubtful = "Machine,Start,Hours\nSaw,05/03/2024,1";
    private readonly ScratchFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void Read_prints_the_events_in_order_of_start()
    {
        var call = Call.Of("read", _folder.Write("a.csv", Log),
            _folder.Write("b.csv", "Machine,Start,End,Type\nSaw,2024-03-01 06:30,,Elec."));
        Assert.Equal(0, call.Exit);
        Assert.Equal(
            """
            asset,start,end,hours,category,text
            Saw,2024-03-01T06:30:00,,,electrical,
            Saw: big,2024-03-14T08:00:00,2024-03-14T09:30:00,1.5,mechanical,"belt worn, replaced"
            """.Split('\n'),
            call.Out.Split('\n').Take(3));
    }

    [Fact]
    public void Read_takes_its_settings_from_a_pipeline_file_and_exits_as_a_run_would()
    {
        var log = _folder.Write("logs/log.csv", Doubtful);
        var pipeline = _folder.Write("plant.yaml", "logs: {folder: logs, dates: month-first}");
        Assert.Equal((1, ""), (Call.Of("read", log).Exit, Call.Of("read", log).Out));
        Assert.Contains("Saw,2024-05-03T00:00:00", Call.Of("read", pipeline).Out);
        Assert.Contains("Saw,2024-05-03T00:00:00", Call.Of("read", log, pipeline).Out);
        Assert.Equal(2, Call.Of("read", _folder.Write("bad.yaml", "logs: {fodler: logs}")).Exit);
        _folder.Write("logs/broken.xlsx", "PK\u0003\u0004");
        Assert.Equal(3, Call.Of("read", pipeline).Exit);
    }

    [Fact]
    public void Check_says_what_it_chose_with_rows_as_read_and_writes_nothing()
    {
        _folder.Write("logs/log.csv", Log);
        var call = Call.Of("check", _folder.Path("logs"));
        string[] said =
        [
            "log.csv: UTF-8 text separated by \";\", header in row 2", "\"Date\" + \"From\"", "tags       \"Fitter\"",
                "day first, as days past the 12th show",
            "minutes, as the header says", "Saw: big | 14 Mar 2024 08:00 | 1.5 h | Mech. | belt worn, replaced", "3 used",
        ];
        Assert.Equal(0, call.Exit);
        Assert.All(said, line => Assert.Contains(line, call.Out));
        Assert.Single(Directory.GetFiles(_folder.Root, "*", SearchOption.AllDirectories));
    }

    [Fact]
    public void What_init_writes_runs_as_written_and_with_every_example_in_use()
    {
        _folder.Write("logs/log.csv", Log);
        var pipeline = _folder.Path("setup/plant.yaml");
        Assert.Equal(0, Call.Of("init", _folder.Path("logs"), "--out", pipeline).Exit);
        Assert.True(File.Exists(_folder.Path("setup/policies.xlsx")));
        var run = Call.Of("run", pipeline, "--out", _folder.Path("as written"));
        Assert.True(run.Exit == 0, run.Error);

        // The suggested alias would take away a station that the other examples name.
        var text = Example().Replace(File.ReadAllText(pipeline), "$1");
        Assert.Contains("\"Press #2\": [Press 2]", text);
        Assert.Contains("\neconomics:", text);
        run = Call.Of("run", _folder.Write("setup/full.yaml", text.Replace("\"Press #2\": [Press 2]", "\"Press #2\": [P2]")), "--out",
            _folder.Path("full"));
        Assert.True(run.Exit == 0, text + run.Error);
    }

    [Fact]
    public void Init_overwrites_neither_file()
    {
        _folder.Write("logs/log.csv", Log);
        var (pipeline, policies) = (_folder.Write("a.yaml", "mine"), _folder.Write("policies.xlsx", "mine"));
        var refused = Call.Of("init", _folder.Path("logs"), "--out", pipeline);
        Assert.Equal((2, "MW290"), (refused.Exit, refused.Error[..5]));
        Assert.Equal(0, Call.Of("init", _folder.Path("logs"), "--out", _folder.Path("b.yaml")).Exit);
        Assert.Equal(("mine", "mine"), (File.ReadAllText(pipeline), File.ReadAllText(policies)));
    }

    [Fact]
    public void Init_puts_an_open_question_into_the_file()
    {
        _folder.Write("logs/log.csv", Doubtful);
        var pipeline = _folder.Path("plant.yaml");
        Assert.Equal(1, Call.Of("init", _folder.Path("logs"), "--out", pipeline).Exit);
        File.WriteAllText(pipeline, File.ReadAllText(pipeline).Replace("# dates:", "dates:"));
        Assert.Contains("Saw,2024-03-05T00:00:00", Call.Of("read", pipeline).Out);
    }

    [Fact]
    public void Init_lists_every_answer_assumes_none_and_merges_those_that_it_has_ready()
    {
        var starts = Enumerable.Range(0, 600).Select(job => new DateTime(2024, 1, 1).AddHours(7 * job))
            .Where(at => at.Month != 3 && at.DayOfWeek is not (DayOfWeek.Saturday or DayOfWeek.Sunday));
        _folder.Write("logs/log.csv", "Machine,Start,Hours,Type\n" + string.Concat(starts.Select(at => $"Saw,{at:yyyy-MM-dd HH:mm},1,Mech.\n")));
        var pipeline = _folder.Path("plant.yaml");
        Assert.Contains("2 questions", Call.Of("init", _folder.Path("logs"), "--out", pipeline).Out);

        var text = File.ReadAllText(pipeline);
        Assert.All(["unlogged: [2024-03]", " logged: [2024-03]", "mon-sun: 00:00-24:00"], line => Assert.Contains(line, text));
        Assert.Contains("# calendar:\n#   mon-fri: 00:00-24:00\n#   closed: [2024-03-01..2024-03-31]\n", text);
        Assert.Equal(2, Answering.Questions(pipeline).Count);
        var answered = Answering.Check(_folder.Write("full.yaml", Example().Replace(text, "$1")));
        Assert.NotNull(answered["rows"]);
        Assert.Empty(answered["questions"]!.AsArray());
    }

    [Fact]
    public void A_thousand_rows_with_one_fault_are_one_line_in_the_terminal_and_all_in_the_Data_sheet()
    {
        var bad = Enumerable.Range(0, 1000).Select(i => $"Saw,2024-03-14 13:40,2024-03-14 13:10,job {i}");
        _folder.Write("logs/log.csv", string.Join('\n', ["Machine,Start,End,Problem", "Saw,2024-03-01 08:00,2024-03-01 09:00,jam", .. bad]));
        var call = Call.Of("run", _folder.Path("logs"), "--out", _folder.Path("out"));
        Assert.Contains("999 more", Assert.Single(call.Error.Split('\n'), line => line.Contains("MW104")));
        using var workbook = ZipFile.OpenRead(_folder.Path("out/latest/report.xlsx"));
        var texts = workbook.Entries.Where(part => part.Name.EndsWith(".xml", StringComparison.Ordinal))
            .SelectMany(part => XDocument.Load(part.Open()).Descendants());
        Assert.Equal(1000,
            texts.Where(text => text.Name.LocalName == "t" && text.Value.Contains("13:10 | job ")).Select(text => text.Value)
                .Distinct().Count());
    }

    /// <summary>The "# " of a commented setting: a key in small letters, or an indented line.</summary>
    [GeneratedRegex(@"^( *)# (?=[a-z-]+:|  )", RegexOptions.Multiline)]
    private static partial Regex Example();
}
