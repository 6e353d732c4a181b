namespace Millwright.Categories;

/// <summary>The units in which phrases are matched: words, and in a script without spaces single letters.</summary>
internal static class Tokens
{
    // What is left of an Arabic word after its article is at least this long; a shorter rest means that it was no article.
    private const int ShortestArabicStem = 3;

    private static readonly string[] ArabicArticles = ["وال", "بال", "ال", "لل"];

    public static List<string> Of(List<string> words)
    {
        if (words.TrueForAll(word => System.Text.Ascii.IsValid(word)))
        {
            return words;
        }

        var tokens = new List<string>();
        foreach (var word in words)
        {
            AddPieces(tokens, IsArabic(word[0]) ? PlainArabic(word) : word);
        }

        return tokens;
    }

    /// <summary>A keyword's tokens, each with the stars that were written beside it.</summary>
    public static List<string> OfKeyword(string keyword)
    {
        if (!keyword.Contains('*'))
        {
            return Of(TextWords.Of(keyword));
        }

        var tokens = new List<string>();
        foreach (var written in keyword.Split(' ', StringSplitOptions.RemoveEmptyEntries))
        {
            var pieces = Of(TextWords.Of(written));
            if (pieces is [var only])
            {
                var before = written.StartsWith('*') ? "*" : "";
                var after = written.EndsWith('*') ? "*" : "";
                pieces = [before + only + after];
            }

            tokens.AddRange(pieces);
        }

        return tokens;
    }

    private static void AddPieces(List<string> tokens, string word)
    {
        var from = 0;
        for (var at = 1; at <= word.Length; at++)
        {
            if (at == word.Length || TextWords.IsUnspaced(word[at]) || TextWords.IsUnspaced(word[at - 1]))
            {
                tokens.Add(word[from..at]);
                from = at;
            }
        }
    }

    private static bool IsArabic(char letter) => letter is >= '\u0621' and <= '\u064A';

    // Typists write these letters for each other, and stretch a word with the tatweel.
    private static string PlainArabic(string word)
    {
        var plain = word
            .Replace('أ', 'ا')
            .Replace('إ', 'ا')
            .Replace('آ', 'ا')
            .Replace('ة', 'ه')
            .Replace('ى', 'ي')
            .Replace("\u0640", "");
        var article = Array.Find(ArabicArticles, article => plain.StartsWith(article, StringComparison.Ordinal));

        // The Arabic for "electronic" begins with the letters of the article. Stripping them repeatedly gives it
        // one form, with or without a real article.
        while (article is not null && plain.Length - article.Length >= ShortestArabicStem)
        {
            plain = plain[article.Length..];
            article = plain.StartsWith("ال", StringComparison.Ordinal) ? "ال" : null;
        }

        return plain;
    }
}
