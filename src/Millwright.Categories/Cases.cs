using System.Runtime.InteropServices;

namespace Millwright.Categories;

/// <summary>Rows that are alike in their text and in what their labels, or a correction, say.</summary>
internal sealed record Case(string Text, Meaning Meaning, bool IsCorrection, int Rows);

/// <summary>A log's rows sorted into cases, so that each case is decided once.</summary>
internal sealed class Cases
{
    public Cases(DistinctTexts texts, Func<int, (Meaning Meaning, bool IsCorrection)> saidOf)
    {
        // Meanings are few and shared between rows, so they are told apart by reference, which is quicker than by value.
        var meanings = new Dictionary<Meaning, int>(ReferenceEqualityComparer.Instance);
        var places = new Dictionary<long, int>();
        var cases = new List<(int Text, Meaning Meaning, bool IsCorrection, int Rows)>();
        OfRow = new int[texts.OfRow.Length];
        for (var row = 0; row < OfRow.Length; row++)
        {
            var (meaning, isCorrection) = saidOf(row);
            meanings.TryAdd(meaning, meanings.Count);
            // One number for the meaning, the correction flag and the text.
            var said = ((long)meanings[meaning] * 2) + (isCorrection ? 1 : 0);
            var key = (said * texts.Distinct.Count) + texts.OfRow[row];
            if (!places.TryGetValue(key, out OfRow[row]))
            {
                places[key] = OfRow[row] = cases.Count;
                cases.Add((texts.OfRow[row], meaning, isCorrection, 0));
            }

            CollectionsMarshal.AsSpan(cases)[OfRow[row]].Rows++;
        }

        Distinct = cases.ConvertAll(same => new Case(texts.Distinct[same.Text], same.Meaning, same.IsCorrection, same.Rows));
    }

    public IReadOnlyList<Case> Distinct { get; }

    /// <summary>For each row, where its case stands in <see cref="Distinct"/>.</summary>
    public int[] OfRow { get; }
}
