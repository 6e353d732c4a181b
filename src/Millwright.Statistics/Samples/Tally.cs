namespace Millwright.Statistics;

/// <summary>
/// So many spells that ended after <paramref name="Low"/> hours and by <paramref name="High"/>; the two are equal for exact hours.
/// </summary>
internal readonly record struct Tally(double Low, double High, int Count)
{
    /// <summary>The distinct hours, rising, each with its count.</summary>
    public static Tally[] Of(ReadOnlySpan<double> hours)
    {
        var sorted = hours.ToArray();
        Array.Sort(sorted);
        var (tallies, count) = (new Tally[sorted.Length], 0);
        for (int first = 0, next = 1; first < sorted.Length; next++)
        {
            if (next == sorted.Length || sorted[next] != sorted[first])
            {
                tallies[count++] = new(sorted[first], sorted[first], next - first);
                first = next;
            }
        }

        return count == tallies.Length ? tallies : tallies[..count];
    }
}
