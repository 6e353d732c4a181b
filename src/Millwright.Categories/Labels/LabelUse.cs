using System.Runtime.InteropServices;
using Millwright.Core;

namespace Millwright.Categories;

/// <summary>The rows that share a label and a kind word, as written, and the first of them.</summary>
internal sealed record LabelUse(string? Label, string? KindLabel, int Rows, Place First)
{
    public static List<LabelUse> In(IReadOnlyList<LogEntry> entries)
    {
        var uses = new Dictionary<(string? Label, string? Kind), (int Rows, LogEntry First)>();
        foreach (var entry in entries)
        {
            ref var use = ref CollectionsMarshal.GetValueRefOrAddDefault(uses, (entry.Label, entry.KindLabel), out var seen);
            use = seen ? (use.Rows + 1, use.First) : (1, entry);
        }

        return [.. uses.Select(use => new LabelUse(use.Key.Label, use.Key.Kind, use.Value.Rows, use.Value.First.Place))];
    }
}
