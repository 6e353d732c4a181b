using System.Runtime.InteropServices;
using Millwright.Core;

namespace Millwright.Categories;

/// <summary>The rows that share a label and a kind word, as written, and the first of them.</summary>
internal sealed record LabelUse(string Label, string KindLabel, int Rows, Place First)
{
    /// <summary>A log's uses, and for each row where its use stands among them.</summary>
    public static (List<LabelUse> Uses, int[] OfRow) In(IReadOnlyList<LogEntry> entries)
    {
        var places = new Dictionary<string, Dictionary<string, int>>();
        var uses = new List<(LogEntry First, int Rows)>();
        var ofRow = new int[entries.Count];
        for (var row = 0; row < ofRow.Length; row++)
        {
            var entry = entries[row];
            var ofKind = CollectionsMarshal.GetValueRefOrAddDefault(places, entry.KindLabel ?? "", out _) ??= [];
            if (!ofKind.TryGetValue(entry.Label ?? "", out ofRow[row]))
            {
                ofKind[entry.Label ?? ""] = ofRow[row] = uses.Count;
                uses.Add((entry, 0));
            }

            CollectionsMarshal.AsSpan(uses)[ofRow[row]].Rows++;
        }

        return (uses.ConvertAll(use => new LabelUse(use.First.Label ?? "", use.First.KindLabel ?? "", use.Rows, use.First.Place)), ofRow);
    }
}
