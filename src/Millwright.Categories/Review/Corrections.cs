using Millwright.Core;

namespace Millwright.Categories;

/// <summary>The user's corrections, matched to the rows of the logs.</summary>
internal sealed class Corrections
{
    private readonly Dictionary<int, (Meaning Meaning, Place Place)> _ofRow = [];
    private readonly List<Case> _orphans = [];
    private readonly List<Diagnostic> _diagnostics = [];

    public Corrections(IReadOnlyList<Correction> corrections, IReadOnlyList<LogEntry> entries, string[] ids, PlantCategories categories)
    {
        var finder = new CorrectionFinder(entries, ids, corrections);
        foreach (var correction in corrections.Where(correction => !string.IsNullOrWhiteSpace(correction.Category)))
        {
            var meaning = categories.Of(correction);
            var rows = finder.RowsOf(correction);
            if (rows.Count == 0)
            {
                _diagnostics.Add(EventNotFound(correction));
                _orphans.Add(new Case(TextWords.Normalise(correction.Text ?? ""), meaning, IsCorrection: true, Rows: 1));
            }
            else if (_ofRow.TryGetValue(rows[0], out var earlier) && earlier.Meaning != meaning)
            {
                _diagnostics.Add(CorrectedTwice(correction, earlier.Place));
            }

            rows.ForEach(row => _ofRow[row] = (meaning, correction.Place));
        }
    }

    /// <summary>The corrections whose events are gone. They still teach the classifier.</summary>
    public IReadOnlyList<Case> Orphans => _orphans;

    public IReadOnlyList<Diagnostic> Diagnostics => _diagnostics;

    public Meaning? Of(int row) => _ofRow.TryGetValue(row, out var correction) ? correction.Meaning : null;

    private static Diagnostic EventNotFound(Correction correction)
    {
        string?[] parts = [correction.Asset, correction.Start?.ToString("yyyy-MM-dd HH:mm"), correction.Text, correction.EventId];
        var known = string.Join(", ", parts.Where(part => !string.IsNullOrWhiteSpace(part)));
        return new Diagnostic(
            "MW420",
            Severity.Warning,
            known.Length == 0
                ? $"The correction to \"{correction.Category}\" names no event."
                : $"The event that was corrected to \"{correction.Category}\" is no longer in the logs ({known}).",
            "Its text still teaches the classifier. Paste the event's row again from the Review sheet, or delete this row.",
            correction.Place)
        { Value = correction.EventId };
    }

    private static Diagnostic CorrectedTwice(Correction correction, Place earlier) => new(
        "MW421",
        Severity.Warning,
        $"This event is given another category in row {earlier.Row}.",
        $"The later correction, \"{correction.Category}\", was used. Delete the one that is wrong.",
        correction.Place)
    { Value = correction.Category };
}
