using System.Globalization;

namespace Millwright.Logs;

/// <summary>A number, a word or a listed phrase in a name, and where it stands.</summary>
internal readonly record struct NamePart(string Value, int Index)
{
    public int Length => Value.Length;

    public ReadOnlySpan<char> ValueSpan => Value;

    /// <summary>The parts of a name. "Nhật ký" and "มี.ค." are one each, and 冲床故障记录 is three.</summary>
    public static List<NamePart> AllIn(string name)
    {
        var parts = new List<NamePart>();
        for (var at = 0; at < name.Length;)
        {
            var pieces = PiecesAt(name, at);
            at += pieces.Count == 0 ? 1 : 0;
            foreach (var piece in pieces)
            {
                parts.Add(new NamePart(piece, at));
                at += piece.Length;
            }
        }

        return parts;
    }

    private static List<string> PiecesAt(string name, int at)
    {
        if (Scanning.Digits(name, at) is { IsEmpty: false } digits)
        {
            return [digits.ToString()];
        }

        var word = WordAt(name, at);
        if (word.Length == 0)
        {
            return [];
        }

        var rest = name.AsSpan(at);
        var phrase = Math.Max(WordList.NoName.LengthAtStartOf(rest), WordList.Months.LengthAtStartOf(rest));
        if (phrase > word.Length)
        {
            return [name.Substring(at, phrase)];
        }

        return Scripts.IsUnspaced(word[0]) ? UnspacedText.Split(word, IsListed) : [word];
    }

    /// <summary>The run of letters here, up to where words with spaces meet words without.</summary>
    private static string WordAt(string name, int at)
    {
        var end = at;
        while (end < name.Length && IsLetterOrMark(name[end]) && Scripts.IsUnspaced(name[end]) == Scripts.IsUnspaced(name[at]))
        {
            end++;
        }

        return name[at..end];
    }

    private static bool IsLetterOrMark(char letter) =>
        char.IsLetter(letter)
        || char.GetUnicodeCategory(letter) is UnicodeCategory.NonSpacingMark or UnicodeCategory.SpacingCombiningMark;

    private static bool IsListed(string word) => WordList.NoName.Has(word) || WordList.Months.Has(word);
}
