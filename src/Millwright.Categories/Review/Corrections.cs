using Millwright.Core;

namespace Millwright.Categories;

/// <summary>The user's corrections, laid on the rows of the logs.</summary>
internal sealed class Corrections
{
    private readonly Dictionary<int, (Meaning Meaning, Place Place)> ofRow = [];
    private readonly List<Case> orphans = [];
    private readonly List<Diagnostic> diagnostics = [];

    public Corrections(IReadOnlyList<Correction> corrections, IReadOnlyList<LogEntry> entries, string[] ids, PlantCategories categories)
    {
        var finder = new CorrectionFinder(entries, ids, corrections);
        foreach (var correction in corrections.Where(correction => !string.IsNullOrWhiteSpace(correction.Category)))
        {
            var (meaning, rows) = (categories.Of(correction), finder.RowsOf(correction));
            if (rows.Count == 0)
            {
                diagnostics.Add(Gone(correction));
                orphans.Add(new Case(Words.Normalise(correction.Text ?? ""), meaning, IsCorrection: true, Rows: 1));
            }
            else if (ofRow.TryGetValue(rows[0], out var earlier) && earlier.Meaning != meaning)
            {
                diagnostics.Add(Twice(correction, earlier.Place));
            }

            rows.ForEach(row => ofRow[row] = (meaning, correction.Place));
        }
    }

    /// <summary>The corrections whose events are gone. They still teach the classifier.</summary>
    public IReadOnlyList<Case> Orphans => orphans;

    public IReadOnlyList<Diagnostic> Diagnostics => diagnostics;

    public Meaning? Of(int row) => ofRow.TryGetValue(row, out var correction) ? correction.Meaning : null;

    private static Diagnostic Gone(Correction correction)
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

    private static Diagnostic Twice(Correction correction, Place earlier) => new(
        "MW421",
        Severity.Warning,
        $"This event is given another category in row {earlier.Row}.",
        $"The later correction, \"{correction.Category}\", was used. Delete the one that is wrong.",
        correction.Place)
    { Value = correction.Category };
}
