using Millwright.Analysis;

namespace Millwright.Pipeline.Publishing;

/// <summary>
/// What is remembered of a run: what it wrote, so that nothing else is ever deleted, and what the next run compares itself with.
/// </summary>
/// <param name="Number">Orders the runs, whatever the clock did between them.</param>
/// <param name="Stamp">The name of its folder.</param>
/// <param name="Files">The fingerprint of each file that it wrote, by name.</param>
/// <param name="Digest">What it read and found.</param>
internal sealed record PublishedRun(long Number, string Stamp, IReadOnlyDictionary<string, string> Files, RunDigest Digest)
{
    public bool Wrote(string path) => Files.TryGetValue(Path.GetFileName(path), out var written) && written == Fingerprint.OfFile(path);
}

/// <summary>A run's inputs and headline findings.</summary>
/// <param name="Record">Its time, version and inputs.</param>
/// <param name="Key">One fingerprint of everything that decides the figures.</param>
/// <param name="Events">The events that it used.</param>
/// <param name="Availability">Over all assets and the whole period.</param>
/// <param name="AdvisedPolicy">Null where the logs could not tell.</param>
/// <param name="OverdueOn">The day from which its logs are overdue; null where no more are expected.</param>
internal sealed record RunDigest(
    RunRecord Record, string Key, int Events, double? Availability, string? AdvisedPolicy, DateOnly? OverdueOn);
