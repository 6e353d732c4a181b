using Millwright.Analysis;

namespace Millwright.Pipeline.Publishing;

/// <summary>What differs from the last run, as sentences for page one.</summary>
internal static class Changes
{
    private const int MostNamed = 3;

    public static IReadOnlyList<string> Between(RunDigest last, RunDigest now)
    {
        var before = last.Record.Inputs.ToLookup(input => input.Name, input => input.Fingerprint);
        var after = now.Record.Inputs.ToLookup(input => input.Name, input => input.Fingerprint);
        string?[] sentences =
        [
            Files("New", after.Where(file => !before.Contains(file.Key))),
            Files("Changed", after.Where(file => before.Contains(file.Key) && !file.SequenceEqual(before[file.Key]))),
            Files("Removed", before.Where(file => !after.Contains(file.Key))),
            last.Record.Version == now.Record.Version
                ? null
                : $"Millwright went from version {last.Record.Version} to {now.Record.Version}.",
            Events(now.Events - last.Events),
            Availability(last.Availability, now.Availability),
            last.AdvisedPolicy == now.AdvisedPolicy ? null : $"The advice went from {Advice(last)} to {Advice(now)}.",
        ];
        return sentences.OfType<string>().DefaultIfEmpty($"Nothing has changed since the run of {last.Record.At:d MMMM yyyy}.").ToList();
    }

    private static string? Files(string how, IEnumerable<IGrouping<string, string>> files)
    {
        var names = files.Select(file => file.Key).ToList();
        return names.Count switch
        {
            0 => null,
            1 => $"{how} file: {names[0]}.",
            <= MostNamed => $"{how} files: {string.Join(", ", names)}.",
            _ => $"{how} files: {Prose.List(names, MostNamed)}.",
        };
    }

    private static string? Events(int gain) => gain switch
    {
        0 => null,
        1 => "1 more event.",
        -1 => "1 fewer event.",
        > 0 => $"{gain:N0} more events.",
        _ => $"{-gain:N0} fewer events.",
    };

    private static string? Availability(double? last, double? now) =>
        last is null || now is null || $"{last:0.00%}" == $"{now:0.00%}" ? null : $"Availability went from {last:0.00%} to {now:0.00%}.";

    private static string Advice(RunDigest run) => run.AdvisedPolicy is { } policy ? $"\"{policy}\"" : "none";
}
