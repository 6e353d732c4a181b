using Millwright.Core;

namespace Millwright.Categories;

/// <summary>Finds each correction's event again: by its id, or else by two of its asset, start and text.</summary>
internal sealed class CorrectionFinder
{
    private readonly IReadOnlyList<LogEntry> entries;
    private readonly Dictionary<string, int> rowOfId = new(StringComparer.OrdinalIgnoreCase);
    private readonly ILookup<long, int> rowsOfMinute;

    public CorrectionFinder(IReadOnlyList<LogEntry> entries, string[] ids, IReadOnlyList<Correction> corrections)
    {
        this.entries = entries;
        var wanted = corrections.Select(correction => correction.EventId?.Trim()).ToHashSet(StringComparer.OrdinalIgnoreCase);
        var minutes = corrections.Select(correction => correction.Start).OfType<DateTime>().Select(Minute).ToHashSet();
        var rows = Enumerable.Range(0, corrections.Count == 0 ? 0 : entries.Count);
        foreach (var row in rows.Where(row => wanted.Contains(ids[row])))
        {
            rowOfId[ids[row]] = row;
        }

        rowsOfMinute = rows.Where(row => minutes.Contains(Minute(entries[row].Start.DateTime))).ToLookup(row => Minute(entries[row].Start.DateTime));
    }

    /// <summary>The rows that a correction is about: none where its event is gone, and several only where they are alike.</summary>
    public List<int> RowsOf(Correction correction)
    {
        if (rowOfId.TryGetValue(correction.EventId?.Trim() ?? "", out var found))
        {
            return [found];
        }

        if (correction.Start is not { } start)
        {
            return [];
        }

        var (asset, text) = (Words.Key(correction.Asset ?? ""), Words.Normalise(correction.Text ?? ""));
        var then = rowsOfMinute[Minute(start)].ToList();
        var ofAsset = then.FindAll(row => Words.Key(entries[row].Asset) == asset);
        var alike = ofAsset.FindAll(row => Words.Normalise(entries[row].Text) == text);
        if (alike.Count > 0)
        {
            return alike;
        }

        // The text was edited. A date alone does not tell a job from that day's others, so there it must have only grown or been cut.
        var reworded = ofAsset.FindAll(row => entries[row].HasTimeOfDay || Overlap(Words.Normalise(entries[row].Text), text));
        if (reworded.Count > 0)
        {
            return reworded.Count == 1 ? reworded : [];
        }

        // The asset was renamed; but while its old name is in use, this is another asset's job.
        var renamed = then.FindAll(row => text.Length > 0 && Words.Normalise(entries[row].Text) == text);
        return renamed.Count == 1 && !entries.Select(entry => entry.Asset).Distinct().Any(name => Words.Key(name) == asset) ? renamed : [];
    }

    private static bool Overlap(string one, string other) =>
        one.Contains(other, StringComparison.Ordinal) || other.Contains(one, StringComparison.Ordinal);

    // A workbook keeps a time as a fraction of a day, and may give it back a hair early.
    private static long Minute(DateTime time) => (time.Ticks + (TimeSpan.TicksPerSecond / 2)) / TimeSpan.TicksPerMinute;
}
