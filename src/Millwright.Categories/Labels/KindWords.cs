using Millwright.Core;

namespace Millwright.Categories;

/// <summary>Where a word says a job's kind; see Data/kinds.txt.</summary>
internal enum KindUse
{
    Only,
    Named,
    Column,
    Mark,
    Department,
    Filler,
}

/// <summary>A word that says a kind, or, with no <paramref name="Kind"/>, says nothing.</summary>
internal sealed record KindWord(JobKind? Kind, KindUse Use);

/// <summary>The words for corrective, planned and operational work.</summary>
internal static class KindWords
{
    private static readonly Dictionary<string, KindWord> ByKey = Load();

    public static KindWord? Find(string key) => ByKey.GetValueOrDefault(key);

    /// <summary>A label's words, less those that add nothing.</summary>
    public static List<string> Telling(string label) => Words.Of(label).FindAll(word => Find(word)?.Use != KindUse.Filler);

    /// <summary>The kind that a label's words say, whole or among others: <c>PM02 - Preventive</c>, <c>Weekly inspection</c>.</summary>
    public static JobKind? SaidBy(List<string> words, bool inKindColumn)
    {
        JobKind? said = null;
        for (var at = 0; at < words.Count; at++)
        {
            for (var length = Math.Min(3, words.Count - at); length > 0; length--)
            {
                if (Find(Words.Key(words.GetRange(at, length))) is not { Kind: { } kind } word || (word.Use == KindUse.Column && !inKindColumn))
                {
                    continue;
                }

                // "Planned corrective" mends a fault, and "Unplanned shutdown" is no plan.
                if (kind == JobKind.Corrective)
                {
                    return kind;
                }

                said ??= kind;
                break;
            }
        }

        return said;
    }

    private static Dictionary<string, KindWord> Load()
    {
        var words = new Dictionary<string, KindWord>();
        foreach (var (heading, entry) in WordList.Read("kinds"))
        {
            JobKind? kind = heading[0] == "none" ? null : Enum.Parse<JobKind>(heading[0], ignoreCase: true);
            words[Words.Key(entry)] = new KindWord(kind, Enum.Parse<KindUse>(heading[1], ignoreCase: true));
        }

        return words;
    }
}
