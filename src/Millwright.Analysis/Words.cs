namespace Millwright.Analysis;

/// <summary>Lists and round figures, for the sentences that findings are told in.</summary>
internal static class Words
{
    /// <summary>"a, b and c"; past <paramref name="most"/> items, "a, b and 7 more".</summary>
    public static string List(IReadOnlyList<string> items, int most = 4) => items.Count switch
    {
        0 => "none",
        1 => items[0],
        _ when items.Count > most => $"{string.Join(", ", items.Take(most - 1))} and {items.Count - most + 1:N0} more",
        _ => $"{string.Join(", ", items.SkipLast(1))} and {items[^1]}",
    };

    public static string Capital(string text) => text.Length == 0 ? text : char.ToUpperInvariant(text[0]) + text[1..];

    public static string Count(int count, string noun) => $"{count:N0} {noun}{(count == 1 ? "" : "s")}";

    public static double Round(double value, int digits) => double.Parse(value.ToString($"E{digits - 1}"));

    /// <summary>A figure to so many significant digits, with thousands marks.</summary>
    public static string Figure(double value, int digits = 2) => (Round(value, digits) + 0.0).ToString("#,0.######").Replace('-', '−');

    /// <summary>A chance from a few hundred draws, which cannot show certainty.</summary>
    public static string Chance(double share) => share > 0.99 ? "over 99%" : share < 0.01 ? "under 1%" : $"{share * 100:0}%";
}
