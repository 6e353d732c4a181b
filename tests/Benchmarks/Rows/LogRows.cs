namespace Millwright.Benchmarks;

/// <summary>
/// <c>read</c> and <c>run</c>, as whole processes, on generated logs. Both sides must find the same rows and the same minutes.
/// </summary>
internal sealed class LogRows(Bench bench)
{
    private const double MostGrowth = 12;

    private readonly Dictionary<string, Measured> _measured = [];
    private readonly int _csvRows = bench.Scaled(1_000_000);

    private string Csv => Log("csv", _csvRows, assets: 200);

    public IEnumerable<Comparison> ReadCsv() =>
        [Beside($"read, CSV of {_csvRows:N0} rows", Read(Csv), "pandas: read, sort, write", PandasOnCsv(), 0.5)];

    public IEnumerable<Comparison> ReadWorkbook()
    {
        var rows = bench.Scaled(100_000);
        var log = Log("xlsx", rows, assets: 200);
        var work = $"read, xlsx of {rows:N0} rows";
        yield return Beside(work, Read(log), "pandas read_excel", Peer("read.py", log), 0.5);
        yield return Beside(work, Read(log), "R readxl", Peer("read.R", Path.Combine(log, "log.xlsx")), null);
    }

    public IEnumerable<Comparison> RunCsv()
    {
        yield return Beside($"run, CSV of {_csvRows:N0} rows, 200 assets", Run(Csv), "pandas: read, sort, write", PandasOnCsv(), 3);
        yield return new Comparison("  its peak memory", "1.5 GiB", Run(Csv).Timing.MiB, 1536, "MiB", 1);
    }

    public IEnumerable<Comparison> RunMonthly()
    {
        var rows = bench.Scaled(50_000);
        var log = Log("monthly", rows, assets: 100);
        return [Beside($"run, 120 workbooks, {rows:N0} rows, 100 assets", Run(log), "pandas: read only", Peer("read.py", log), 2)];
    }

    public IEnumerable<Comparison> Scaling()
    {
        var tenth = Log("csv", _csvRows / 10, assets: 200);
        foreach (var (name, measure) in new (string, Func<string, Measured>)[] { ("read", Read), ("run", Run) })
        {
            var (large, small) = (measure(Csv), measure(tenth));
            Bench.Agree("Rows", [large.Answer[0], small.Answer[0]], [_csvRows, _csvRows / 10], 0);
            yield return new Comparison(
                $"{name}, ten times the rows", $"itself on {_csvRows / 10:N0}", large.Timing.Seconds, small.Timing.Seconds, "s", MostGrowth);
            yield return new Comparison(
                "  its peak memory", $"itself on {_csvRows / 10:N0}", large.Timing.MiB, small.Timing.MiB, "MiB", MostGrowth);
        }
    }

    private static Comparison Beside(string work, Measured ours, string peer, Measured theirs, double? mostRatio)
    {
        Bench.Agree("Rows and minutes", ours.Answer, theirs.Answer, 0);
        return new Comparison(work, peer, ours.Timing.Seconds, theirs.Timing.Seconds, "s", mostRatio);
    }

    /// <summary>The rows of a CSV of events, and the sum of their minutes. No column before the times holds a comma.</summary>
    private static double[] Digest(string events)
    {
        var header = File.ReadLines(events).First().Split(',');
        var (start, end) = (Array.IndexOf(header, "start"), Array.IndexOf(header, "end"));
        var minutes = File.ReadLines(events).Skip(1).Select(line => line.Split(',', end + 2))
            .Select(cells => (DateTime.Parse(cells[end]) - DateTime.Parse(cells[start])).TotalMinutes).ToList();
        return [minutes.Count, Math.Round(minutes.Sum())];
    }

    private string Log(string form, int rows, int assets)
    {
        var folder = bench.PathOf($"{form}-{rows}");
        if (!Directory.Exists(folder))
        {
            bench.Run(Bench.Peer("generate.py", form, rows, assets, folder + ".part"));
            Directory.Move(folder + ".part", folder);
        }

        return folder;
    }

    private Measured PandasOnCsv() => Peer("read.py", Csv, bench.PathOf("pandas.csv"));

    private Measured Peer(string script, params object[] arguments) => Once(Bench.Peer(script, arguments), timing => timing.Numbers);

    private Measured Read(string log) => Once([bench.Millwright, "read", log], timing => Digest(timing.Output));

    private Measured Run(string log)
    {
        var reports = bench.PathOf("reports");
        return Once(
            [bench.Millwright, "run", log, "--out", reports],
            _ => Digest(Path.Combine(reports, "latest", "events.csv")),
            () => Directory.CreateDirectory(reports).Delete(recursive: true));
    }

    /// <summary>Several rows share a measurement.</summary>
    private Measured Once(string[] command, Func<Timing, double[]> answer, Action? before = null)
    {
        var key = string.Join(' ', command);
        if (!_measured.TryGetValue(key, out var found))
        {
            var timing = bench.TimeProcess(command, before);
            _measured[key] = found = new Measured(timing, answer(timing));
        }

        return found;
    }

    private sealed record Measured(Timing Timing, double[] Answer);
}
