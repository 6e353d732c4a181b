using Millwright.Core;

namespace Millwright.Categories;

/// <summary>Finds each correction's event again: by its id, or else by two of its asset, start and text.</summary>
internal sealed class CorrectionFinder
{
    private readonly IReadOnlyList<LogEntry> _entries;
    private readonly Dictionary<string, int> _rowOfId = new(StringComparer.OrdinalIgnoreCase);
    private readonly ILookup<long, int> _rowsOfMinute;

    public CorrectionFinder(IReadOnlyList<LogEntry> entries, string[] ids, IReadOnlyList<Correction> corrections)
    {
        _entries = entries;
        var wanted = corrections.Select(correction => correction.EventId?.Trim()).ToHashSet(StringComparer.OrdinalIgnoreCase);
        var minutes = corrections.Select(correction => correction.Start).OfType<DateTime>().Select(Minute).ToHashSet();
        var rows = Enumerable.Range(0, corrections.Count == 0 ? 0 : entries.Count);
        foreach (var row in rows.Where(row => wanted.Contains(ids[row])))
        {
            _rowOfId[ids[row]] = row;
        }

        long MinuteOf(int row) => Minute(entries[row].Start.DateTime);
        _rowsOfMinute = rows.Where(row => minutes.Contains(MinuteOf(row))).ToLookup(MinuteOf);
    }

    /// <summary>The rows that a correction is about: none where its event is gone, and several only where they are alike.</summary>
    public List<int> RowsOf(Correction correction)
    {
        if (_rowOfId.TryGetValue(correction.EventId?.Trim() ?? "", out var found))
        {
            return [found];
        }

        if (correction.Start is not { } start)
        {
            return [];
        }

        var asset = TextWords.Key(correction.Asset ?? "");
        var text = TextWords.Normalise(correction.Text ?? "");
        var sameMinute = _rowsOfMinute[Minute(start)].ToList();
        var ofAsset = sameMinute.FindAll(row => TextWords.Key(_entries[row].Asset) == asset);
        var alike = ofAsset.FindAll(row => TextWords.Normalise(_entries[row].Text) == text);
        if (alike.Count > 0)
        {
            return alike;
        }

        // The text may have been edited. A row with no time of day may be another job of that day, so there
        // one text must contain the other.
        var reworded = ofAsset.FindAll(row => _entries[row].HasTimeOfDay || Overlap(TextWords.Normalise(_entries[row].Text), text));
        if (reworded.Count > 0)
        {
            return reworded.Count == 1 ? reworded : [];
        }

        // The asset may have been renamed. If its old name is still in the logs, it was not, and the row is another asset's.
        var renamed = sameMinute.FindAll(row => text.Length > 0 && TextWords.Normalise(_entries[row].Text) == text);
        return renamed.Count == 1 && !IsInLogs(asset) ? renamed : [];
    }

    private bool IsInLogs(string assetKey) => _entries.Select(entry => entry.Asset).Distinct().Any(name => TextWords.Key(name) == assetKey);

    private static bool Overlap(string one, string other) =>
        one.Contains(other, StringComparison.Ordinal) || other.Contains(one, StringComparison.Ordinal);

    // A workbook keeps a time as a fraction of a day, and may give it back a fraction of a second early.
    private static long Minute(DateTime time) => (time.Ticks + (TimeSpan.TicksPerSecond / 2)) / TimeSpan.TicksPerMinute;
}
