namespace Millwright.Models;

/// <summary>Finds what a misspelt name was meant to be.</summary>
internal static class Spelling
{
    private const int MostListed = 20;
    private const int MostLetters = 80;

    /// <summary>A remedy that gives the nearest of the <paramref name="known"/> names, and lists them where they are few.</summary>
    public static string Suggest(string written, IEnumerable<string> known)
    {
        var names = known.ToList();
        var nearest = names.MinBy(
            name => Distance(written, name) - (Shortens(written, name) ? Math.Abs(written.Length - name.Length) * 0.8 : 0));
        return names.Count switch
        {
            0 => "There are none to choose from.",
            1 or > MostListed => $"Did you mean \"{nearest}\"?",
            _ => $"Did you mean \"{nearest}\"? The choices are: {string.Join(", ", names)}.",
        };
    }

    private static bool Shortens(string a, string b) =>
        Math.Min(a.Length, b.Length) >= 3
        && (a.Contains(b, StringComparison.OrdinalIgnoreCase) || b.Contains(a, StringComparison.OrdinalIgnoreCase));

    /// <summary>Letters inserted, dropped, changed or swapped with a neighbour, whatever their case.</summary>
    private static int Distance(string a, string b)
    {
        a = a[..Math.Min(a.Length, MostLetters)].ToUpperInvariant();
        b = b[..Math.Min(b.Length, MostLetters)].ToUpperInvariant();
        var cost = new int[a.Length + 1, b.Length + 1];
        for (var i = 0; i <= a.Length; i++)
        {
            for (var j = 0; j <= b.Length; j++)
            {
                cost[i, j] = i == 0 || j == 0
                    ? i + j
                    : Math.Min(Math.Min(cost[i - 1, j], cost[i, j - 1]) + 1, cost[i - 1, j - 1] + (a[i - 1] == b[j - 1] ? 0 : 1));
                if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1])
                {
                    cost[i, j] = Math.Min(cost[i, j], cost[i - 2, j - 2] + 1);
                }
            }
        }

        return cost[a.Length, b.Length];
    }
}
