namespace Millwright.Logs;

/// <summary>What is left of a folded word without the parts that grammar adds: a Russian or Polish ending, or the Arabic article.</summary>
internal static class Stems
{
    /// <summary>Shorter stems would make one word of many.</summary>
    private const int ShortestRussianStem = 3;

    /// <summary>Shorter stems are English words: "winda" is a lift.</summary>
    private const int ShortestPolishStem = 5;

    private const int ShortestArabicStem = 2;

    /// <summary>The longest first, and folded: й is и.</summary>
    private static readonly string[] RussianEndings =
    [
        "иями", "ями", "ами", "иях", "иям", "ием", "иеи", "ого", "его", "ому", "ему", "ыми", "ими",
        "ия", "ие", "ии", "ию", "ая", "яя", "ое", "ее", "ые", "ыи", "ои", "еи", "ую", "ых", "их", "ым", "им", "ом", "ем", "ов", "ев",
        "ам", "ям", "ах", "ях", "ью", "а", "я", "о", "е", "ы", "и", "у", "ю", "ь",
    ];

    /// <summary>The longest first, and folded: ą is a.</summary>
    private static readonly string[] PolishEndings =
    [
        "iach", "iami", "ach", "ami", "ego", "emu", "iem", "owi", "ych",
        "ej", "em", "ia", "ie", "ii", "iu", "om", "ow", "ym", "a", "e", "i", "u", "y",
    ];

    /// <summary>The article, alone and after "and", "by" and "for".</summary>
    private static readonly string[] ArabicArticles = ["وبال", "وال", "بال", "ولل", "لل", "ال"];

    /// <summary>The stem. A word in Latin letters is taken for Polish.</summary>
    public static string Of(string word) => Scripts.Of(word[0]) switch
    {
        Script.Cyrillic => WithoutEnding(word, RussianEndings, ShortestRussianStem),
        Script.Arabic => WithoutArticle(word),
        Script.Latin => WithoutEnding(word, PolishEndings, ShortestPolishStem),
        _ => word,
    };

    /// <summary>An Arabic word without a first letter that may be "and", "by" or "for"; null where it has none.</summary>
    public static string? WithoutParticle(string word) =>
        word.Length > ShortestArabicStem + 1 && word[0] is 'و' or 'ب' or 'ل' ? word[1..] : null;

    private static string WithoutEnding(string word, string[] endings, int shortestStem)
    {
        foreach (var ending in endings)
        {
            if (word.Length - ending.Length >= shortestStem && word.EndsWith(ending, StringComparison.Ordinal))
            {
                return word[..^ending.Length];
            }
        }

        return word;
    }

    private static string WithoutArticle(string word)
    {
        foreach (var article in ArabicArticles)
        {
            if (word.Length - article.Length >= ShortestArabicStem && word.StartsWith(article, StringComparison.Ordinal))
            {
                return word[article.Length..];
            }
        }

        return word;
    }
}
