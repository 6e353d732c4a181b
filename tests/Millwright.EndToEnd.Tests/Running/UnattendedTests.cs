using System.IO.Compression;
using System.Text.Json;
using ClosedXML.Excel;
using UglyToad.PdfPig;

namespace Millwright.EndToEnd.Tests;

/// <summary>Real runs that are killed, crowded and starved.</summary>
public sealed class UnattendedTests : IDisposable
{
    private static readonly string[] Reports = ["events.csv", "report.pdf", "report.xlsx", "results.json"];

    private readonly ScratchFolder scratch = new();
    private readonly string pipeline;

    public UnattendedTests()
    {
        scratch.Write("logs/2024-01.csv", SmallLog.Month(1));
        pipeline = scratch.Write("plant.yaml", "logs: {folder: logs}\nreports: out\nkeep-runs: 1\n");
    }

    public void Dispose() => scratch.Dispose();

    [UnixFact]
    public void A_run_killed_at_any_moment_leaves_whole_runs_and_the_next_tidies_up()
    {
        Assert.Equal(0, Call.Of("run", pipeline).Exit);
        Func<Started, Func<bool>>[] moments =
        [
            run => () => run.Said.Length > 0,
            _ => () => File.Exists(scratch.Path("out/.millwright/scratch/run/report.xlsx")),
            _ => () => File.Exists(scratch.Path("out/.millwright/scratch/latest/report.xlsx")),
            _ => Changes(() => string.Join(',', Directory.GetFiles(scratch.Path("out/.millwright"), "*.json"))),
            _ => Changes(() => string.Join(',', Directory.GetDirectories(scratch.Path("out/runs")))),
            _ => Changes(() => File.GetLastWriteTimeUtc(scratch.Path("out/latest/results.json"))),
        ];
        var rows = 4;
        foreach (var moment in moments)
        {
            var log = scratch.Write("logs/2024-01.csv", SmallLog.Month(1, ++rows));
            using var run = Started.Millwright("run", pipeline);
            var isTime = moment(run);
            run.Await(() => isTime() || run.HasExited);
            run.Kill();

            Assert.InRange(AssertWhole("out/latest"), 4, rows);
            Assert.All(Directory.GetDirectories(scratch.Path("out/runs")), folder => AssertWhole(folder));
            Assert.Equal(SmallLog.Month(1, rows), File.ReadAllText(log));
        }

        Assert.Equal(0, Call.Of("run", pipeline).Exit);
        Assert.Equal(rows, AssertWhole("out/latest"));
        Assert.Single(Directory.GetDirectories(scratch.Path("out/runs")));
        Assert.Empty(Directory.GetDirectories(scratch.Path("out/.millwright")));
        Assert.False(Path.Exists(scratch.Path("out/kept")));
        Assert.Single(Directory.GetFileSystemEntries(scratch.Path("logs")));
    }

    [UnixFact]
    public void Of_two_runs_at_once_the_second_exits_with_4_and_the_first_is_unharmed()
    {
        using var first = Started.Millwright("run", pipeline);
        first.Await(() => first.Said.Length > 0);
        first.Signal("STOP");

        var second = Call.Of("run", pipeline);
        first.Signal("CONT");

        Assert.Equal(4, second.Exit);
        Assert.Contains("MW901", second.Error);
        Assert.Equal(0, first.Exit());
        Assert.Equal(4, AssertWhole("out/latest"));
    }

    [UnixFact]
    public void An_output_that_fills_is_reported_and_the_last_reports_stand()
    {
        Call.Of("run", pipeline);
        scratch.Write("logs/2024-02.csv", SmallLog.Month(2));
        File.Delete(scratch.Path("out/corrections.xlsx"));

        // No file may pass 4 KiB.
        using var run = new Started(["/bin/sh", "-c", "ulimit -f 8; exec \"$@\"", "sh", .. Cli.ThisProgram.Command, "run", pipeline]);

        Assert.True(run.Exit() == 1, run.Said);
        Assert.Contains("MW902", run.Said);
        Assert.Equal(4, AssertWhole("out/latest"));
        Assert.Single(Directory.GetDirectories(scratch.Path("out/runs")));
        Assert.Empty(Directory.GetDirectories(scratch.Path("out/.millwright")));
    }

    [UnixFact]
    public void Watch_survives_a_failed_run_and_a_half_copied_workbook_and_stops_on_SIGTERM()
    {
        File.Delete(scratch.Path("logs/2024-01.csv"));
        using var watch = Started.Millwright("watch", pipeline, "--poll", "0.05", "--settle", "0.3");
        watch.Await(() => watch.Said.Contains("Nothing was published."));

        var workbook = Workbook();
        scratch.Write("logs/2024-01.csv", SmallLog.Month(1));
        scratch.Write("logs/2024-02.xlsx", workbook[..(workbook.Length / 2)]);
        watch.Await(() => watch.Said.Contains("The reports are in") && watch.Said.Contains("2024-02.xlsx"));
        Assert.Equal(4, AssertWhole("out/latest"));

        scratch.Write("logs/2024-02.xlsx", workbook);
        watch.Await(() => watch.Said.Contains("Changed file: 2024-02.xlsx."));
        watch.Signal("TERM");

        Assert.Equal(0, watch.Exit());
        Assert.Contains("Stopped.", watch.Said);
        Assert.Equal(5, AssertWhole("out/latest"));
        Assert.Equal(workbook, File.ReadAllBytes(scratch.Path("logs/2024-02.xlsx")));
    }

    private static Func<bool> Changes<T>(Func<T> look)
    {
        var before = look();
        return () => !Equals(look(), before);
    }

    private static byte[] Workbook()
    {
        using var book = new XLWorkbook();
        book.AddWorksheet().FirstCell().InsertData(SmallLog.Month(2, rows: 1).TrimEnd().Split('\n').Select(line => line.Split(',')));
        using var bytes = new MemoryStream();
        book.SaveAs(bytes);
        return bytes.ToArray();
    }

    /// <summary>Fails unless the folder holds the four files, each whole and all of one run; gives that run's rows.</summary>
    private int AssertWhole(string folder)
    {
        var files = Directory.GetFileSystemEntries(scratch.Path(folder)).Order(StringComparer.Ordinal).ToArray();
        Assert.Equal(Reports, files.Select(Path.GetFileName));
        using var results = JsonDocument.Parse(File.ReadAllBytes(files[3]));
        var rows = results.RootElement.GetProperty("rows").GetProperty("used").GetInt32();
        Assert.Equal(rows + 1, File.ReadAllLines(files[0]).Length);
        using var pdf = PdfDocument.Open(files[1], new ParsingOptions { UseLenientParsing = false });
        Assert.True(pdf.NumberOfPages > 0);
        using var workbook = ZipFile.OpenRead(files[2]);
        Assert.NotNull(workbook.GetEntry("xl/workbook.xml"));
        Assert.Contains(Directory.GetDirectories(scratch.Path("out/runs")), run => files.All(
            file => File.ReadAllBytes(file).AsSpan().SequenceEqual(File.ReadAllBytes(Path.Combine(run, Path.GetFileName(file))))));
        return rows;
    }
}
