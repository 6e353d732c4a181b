using System.Text;

namespace Millwright.Pipeline.Publishing;

/// <summary>Makes text from a log safe to show on a terminal.</summary>
public static class PlainText
{
    /// <summary>
    /// The text with each character that would move the cursor, start an escape or reorder the line written as <c>\u001B</c>.
    /// </summary>
    public static string Of(string text)
    {
        if (!text.Any(ActsOnTerminal))
        {
            return text;
        }

        var plain = new StringBuilder();
        foreach (var character in text.Replace("\r\n", "\n"))
        {
            plain.Append(ActsOnTerminal(character) ? $"\\u{(int)character:X4}" : character.ToString());
        }

        return plain.ToString();
    }

    private static bool ActsOnTerminal(char character)
    {
        var isControl = char.IsControl(character) && character is not ('\n' or '\t');
        var changesDirection = character is (>= '\u202A' and <= '\u202E') or (>= '\u2066' and <= '\u2069');
        return isControl || changesDirection;
    }
}
