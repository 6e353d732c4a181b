using Millwright.Core;

namespace Millwright.Categories;

/// <summary>A log's distinct texts, normalised, so that each is worked on once however many rows repeat it.</summary>
internal sealed class DistinctTexts
{
    private readonly List<string> _distinct = [];

    public DistinctTexts(IReadOnlyList<LogEntry> entries)
    {
        var asWritten = new Dictionary<string, int>();
        var normalised = new Dictionary<string, int>();
        OfRow = new int[entries.Count];
        for (var row = 0; row < OfRow.Length; row++)
        {
            var written = entries[row].Text;
            if (!asWritten.TryGetValue(written, out OfRow[row]))
            {
                var text = TextWords.Normalise(written);
                if (normalised.TryAdd(text, _distinct.Count))
                {
                    _distinct.Add(text);
                }

                asWritten[written] = OfRow[row] = normalised[text];
            }
        }
    }

    public IReadOnlyList<string> Distinct => _distinct;

    /// <summary>For each row, where its text stands in <see cref="Distinct"/>.</summary>
    public int[] OfRow { get; }
}
