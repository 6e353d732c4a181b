namespace Millwright.Logs;

/// <summary>What a workbook says a cell is. Every cell of a text file is text.</summary>
internal enum CellKind : byte
{
    Text,

    /// <summary>Written here with a decimal point and no grouping.</summary>
    Number,

    /// <summary>Written here as 2024-03-14 08:00:00, or as the date alone at midnight.</summary>
    Date,

    /// <summary>A time of day or a duration, written here as 26:30:00.</summary>
    Clock,
}

/// <summary>A cell's text, trimmed.</summary>
/// <param name="Memory">The text.</param>
/// <param name="Kind">What the workbook says it is.</param>
/// <param name="IsMerged">Whether it only continues a merged cell from above.</param>
internal readonly record struct Cell(ReadOnlyMemory<char> Memory, CellKind Kind = CellKind.Text, bool IsMerged = false)
{
    public ReadOnlySpan<char> Text => Memory.Span;

    public bool IsEmpty => Memory.IsEmpty;

    /// <summary>Whether it is empty, or holds only a dash, "n/a" or the like.</summary>
    public bool IsBlank => SaysNothing(Text);

    public static bool SaysNothing(ReadOnlySpan<char> text)
    {
        // No listed word for nothing is longer, and most cells are turned away by their length or a digit.
        const int LongestPlaceholder = 12;
        if (text.IsEmpty)
        {
            return true;
        }

        if (text.Length > LongestPlaceholder || char.IsAsciiDigit(text[0]) || char.IsAsciiDigit(text[^1]))
        {
            return false;
        }

        return (!char.IsAsciiLetter(text[0]) && text.Trim("-–—?./: _#－／？ー―\u3000").IsEmpty) || WordList.Nothing.Has(text);
    }

    /// <summary>The mark to read its number with, in a column whose text has <paramref name="ofText"/>.</summary>
    public DecimalMark Mark(DecimalMark ofText) => Kind == CellKind.Number ? DecimalMark.Point : ofText;

    public override string ToString() => Memory.ToString();
}
