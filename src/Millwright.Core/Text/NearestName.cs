namespace Millwright.Core;

/// <summary>Finds what a misspelt name was meant to be.</summary>
public static class NearestName
{
    // A longer list of choices would bury the suggestion.
    private const int MostListed = 20;

    // The work grows with the square of the length, and the start of a name is enough to tell it by.
    private const int MostLettersCompared = 80;

    // One or two letters stand inside too many names to count as an abbreviation.
    private const int ShortestAbbreviation = 3;

    // The letters that an abbreviation leaves out cost a fifth of an edit each, so "maint" is nearest to "maintenance".
    private const double AbbreviationDiscount = 0.8;

    /// <summary>The nearest of the <paramref name="known"/> names, whatever the case; null where there are none.</summary>
    public static string? Find(string written, IEnumerable<string> known)
    {
        ArgumentNullException.ThrowIfNull(written);
        return known.MinBy(name => Distance(written, name));
    }

    /// <summary>A remedy that gives the nearest of the <paramref name="known"/> names, and lists them where they are few.</summary>
    public static string Suggest(string written, IEnumerable<string> known)
    {
        var names = known.ToList();
        var nearest = Find(written, names);
        return names.Count switch
        {
            0 => "There are none to choose from.",
            1 or > MostListed => $"Did you mean \"{nearest}\"?",
            _ => $"Did you mean \"{nearest}\"? The choices are: {string.Join(", ", names)}.",
        };
    }

    private static double Distance(string written, string name)
    {
        var edits = EditDistance.Between(Comparable(written), Comparable(name));
        var lettersLeftOut = OneAbbreviatesOther(written, name) ? Math.Abs(written.Length - name.Length) : 0;
        return edits - (lettersLeftOut * AbbreviationDiscount);
    }

    private static string Comparable(string name) => name[..Math.Min(name.Length, MostLettersCompared)].ToUpperInvariant();

    private static bool OneAbbreviatesOther(string one, string other) =>
        Math.Min(one.Length, other.Length) >= ShortestAbbreviation
        && (one.Contains(other, StringComparison.OrdinalIgnoreCase) || other.Contains(one, StringComparison.OrdinalIgnoreCase));
}
