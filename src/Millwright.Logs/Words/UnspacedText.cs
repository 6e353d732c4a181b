namespace Millwright.Logs;

/// <summary>Finds the words in a run of Chinese, Japanese, Korean or Thai letters.</summary>
internal static class UnspacedText
{
    /// <summary>No listed word has more letters.</summary>
    private const int LongestWord = 24;

    /// <summary>A Thai word of so few letters is one syllable, as one character is in the other scripts.</summary>
    private const int ThaiSyllable = 3;

    /// <summary>
    /// The known words, and the unknown stretches between them. As few letters as can be are left unknown, in the fewest words.
    /// </summary>
    public static List<string> Split(string run, Func<string, bool> isKnown)
    {
        // One syllable is a word only among known words: the 分 of 部分 is no minute.
        var (pieces, unknownLetters) = Split(run, isKnown, shortestWord: 1);
        var syllable = Scripts.Of(run[0]) == Script.Thai ? ThaiSyllable : 1;
        return unknownLetters == 0 ? pieces : Split(run, isKnown, shortestWord: syllable + 1).Pieces;
    }

    private static (List<string> Pieces, int UnknownLetters) Split(string run, Func<string, bool> isKnown, int shortestWord)
    {
        // From each place to the end: the best split, and the length of its first word, which is 0 where the letter is unknown.
        var best = new (int UnknownLetters, int Words, int FirstWord)[run.Length + 1];
        for (var from = run.Length - 1; from >= 0; from--)
        {
            best[from] = (best[from + 1].UnknownLetters + 1, best[from + 1].Words, 0);
            for (var length = shortestWord; length <= Math.Min(LongestWord, run.Length - from); length++)
            {
                var rest = best[from + length];
                var isAsGood = (rest.UnknownLetters, rest.Words + 1).CompareTo((best[from].UnknownLetters, best[from].Words)) <= 0;
                if (isAsGood && isKnown(run.Substring(from, length)))
                {
                    best[from] = (rest.UnknownLetters, rest.Words + 1, length);
                }
            }
        }

        var pieces = new List<string>();
        for (var from = 0; from < run.Length; from += pieces[^1].Length)
        {
            var end = from + best[from].FirstWord;
            while (best[from].FirstWord == 0 && end < run.Length && best[end].FirstWord == 0)
            {
                end++;
            }

            pieces.Add(run[from..end]);
        }

        return (pieces, best[0].UnknownLetters);
    }
}
