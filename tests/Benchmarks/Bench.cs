using System.Diagnostics;
using System.Runtime.InteropServices;

namespace Millwright.Benchmarks;

/// <summary>A whole process's wall time, its peak resident memory, and the file that holds its standard output.</summary>
internal sealed record Timing(double Seconds, double MiB, string Output)
{
    public double[] Numbers =>
        [.. File.ReadAllText(Output).Split((char[])[' ', '\n'], StringSplitOptions.RemoveEmptyEntries).Select(double.Parse)];
}

/// <summary>What every row needs: the program, a folder for data, and ways to time.</summary>
/// <param name="Millwright">The built program.</param>
/// <param name="Folder">Holds generated data, which later runs use again.</param>
/// <param name="Scale">1 for the full sizes.</param>
internal sealed record Bench(string Millwright, string Folder, double Scale)
{
    public const int Repeats = 3;

    public int Scaled(int size) => Math.Max(1, (int)(size * Scale));

    public string PathOf(string name) => Path.Combine(Directory.CreateDirectory(Folder).FullName, name);

    public string Write(string name, ReadOnlySpan<double> numbers)
    {
        File.WriteAllBytes(PathOf(name), MemoryMarshal.AsBytes(numbers));
        return PathOf(name);
    }

    /// <summary>
    /// The command for one of the peers' scripts. Debian's packages are for Debian's Python, whatever comes first on the PATH.
    /// </summary>
    public static string[] Peer(string script, params object[] arguments) =>
    [
        script.EndsWith(".py", StringComparison.Ordinal) ? "/usr/bin/python3" : "Rscript",
        Path.Combine(AppContext.BaseDirectory, "Peers", script),
        .. arguments.Select(argument => $"{argument}"),
    ];

    /// <summary>The best time of several calls, after one that lets the runtime compile them.</summary>
    public static (double Seconds, T Result) Time<T>(Func<T> work)
    {
        var result = work();
        var best = double.PositiveInfinity;

        // The runtime optimises in the background, so short work is repeated until that has had time to finish.
        var began = Stopwatch.StartNew();
        for (var turn = 0; turn < Repeats || began.Elapsed.TotalSeconds < 1; turn++)
        {
            var watch = Stopwatch.StartNew();
            result = work();
            best = Math.Min(best, watch.Elapsed.TotalSeconds);
        }

        return (best, result);
    }

    /// <summary>The best time and the largest peak of several runs of a process.</summary>
    public Timing TimeProcess(string[] command, Action? before = null)
    {
        var runs = Enumerable.Range(0, Repeats).Select(_ =>
        {
            before?.Invoke();
            return Run(command);
        }).ToList();
        return runs[^1] with { Seconds = runs.Min(run => run.Seconds), MiB = runs.Max(run => run.MiB) };
    }

    /// <exception cref="InvalidDataException">It failed.</exception>
    public Timing Run(string[] command)
    {
        var (output, errors, peak) = (PathOf("output"), PathOf("errors"), PathOf("peak"));
        File.Delete(output);
        const string Script = """out=$1 errors=$2 peak=$3; shift 3; exec /usr/bin/time -f %M -o "$peak" "$@" >"$out" 2>"$errors" """;
        var watch = Stopwatch.StartNew();
        using var process = Process.Start("/bin/sh", ["-c", Script, "sh", output, errors, peak, .. command]);
        process.WaitForExit();
        return process.ExitCode == 0
            ? new Timing(watch.Elapsed.TotalSeconds, double.Parse(File.ReadAllText(peak)) / 1024, output)
            : throw new InvalidDataException($"{string.Join(' ', command)} ended with {process.ExitCode}: {File.ReadAllText(errors)}");
    }

    /// <exception cref="InvalidDataException">A pair differs by more than the relative tolerance.</exception>
    public static void Agree(string what, IReadOnlyList<double> ours, IReadOnlyList<double> theirs, double tolerance)
    {
        if (ours.Count != theirs.Count || ours.Count == 0)
        {
            throw new InvalidDataException($"{what}: {ours.Count} figures against {theirs.Count}.");
        }

        foreach (var (one, other) in ours.Zip(theirs).Where(
            pair => !(Math.Abs(pair.First - pair.Second) <= tolerance * Math.Abs(pair.Second))))
        {
            throw new InvalidDataException($"{what}: {one:R} against {other:R}, which is beyond {tolerance}.");
        }
    }
}
