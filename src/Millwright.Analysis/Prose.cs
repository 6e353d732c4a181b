namespace Millwright.Analysis;

/// <summary>Lists, capitals, counts and round figures, as the diagnostics and the reports both write them.</summary>
public static class Prose
{
    /// <summary>"a, b and c". With more than <paramref name="mostNamed"/> items, "a, b and 3 more".</summary>
    public static string List(IReadOnlyList<string> items, int mostNamed = int.MaxValue)
    {
        if (items.Count > mostNamed)
        {
            return $"{string.Join(", ", items.Take(mostNamed))} and {items.Count - mostNamed:N0} more";
        }

        return items.Count < 2 ? string.Concat(items) : $"{string.Join(", ", items.SkipLast(1))} and {items[^1]}";
    }

    /// <summary>A list of at most so many parts, where "7 more" counts as a part. An empty list is "none".</summary>
    public static string ShortList(IReadOnlyList<string> items, int mostParts = 4)
    {
        var mostNamed = items.Count > mostParts ? mostParts - 1 : mostParts;
        return items.Count == 0 ? "none" : List(items, mostNamed);
    }

    public static string Capital(string text) => text.Length == 0 ? text : char.ToUpperInvariant(text[0]) + text[1..];

    /// <summary>A count with its noun, such as <c>1 row</c> or <c>1,200 rows</c>.</summary>
    public static string Count(long count, string noun, string? plural = null) =>
        $"{count:N0} {(count == 1 ? noun : plural ?? noun + "s")}";

    /// <summary>A figure to so many significant digits, with thousands marks and a true minus.</summary>
    public static string Figure(double value, int digits = 2)
    {
        // Adding 0 turns a negative zero into a plain one.
        var rounded = SignificantDigits.Round(value, digits) + 0.0;
        return rounded.ToString("#,0.######").Replace('-', '−');
    }
}
