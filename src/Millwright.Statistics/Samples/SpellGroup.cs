namespace Millwright.Statistics;

/// <summary>
/// So many spells that ended after <paramref name="Low"/> hours and by <paramref name="High"/>; the two are equal for exact hours.
/// </summary>
internal readonly record struct SpellGroup(double Low, double High, int Count)
{
    public double Middle => (Low + High) / 2;

    /// <summary>The distinct hours, rising, each with its count.</summary>
    public static SpellGroup[] Of(ReadOnlySpan<double> hours)
    {
        var sorted = hours.ToArray();
        Array.Sort(sorted);
        var (groups, count) = (new SpellGroup[sorted.Length], 0);
        for (int first = 0, next = 1; first < sorted.Length; next++)
        {
            if (next == sorted.Length || sorted[next] != sorted[first])
            {
                groups[count++] = new(sorted[first], sorted[first], next - first);
                first = next;
            }
        }

        return count == groups.Length ? groups : groups[..count];
    }
}
