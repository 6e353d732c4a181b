using System.Buffers;

namespace Millwright.Logs;

/// <summary>The cells of one sheet or text file, without its blank rows. A cell costs eight bytes beside its text.</summary>
/// <param name="sheet">The sheet's name; null in a file that has none.</param>
/// <param name="source">The text that <see cref="AddSlice"/> cuts cells from.</param>
internal sealed class Grid(string? sheet, string source = "")
{
    private readonly Growing<Slot> _slots = new();
    private readonly Growing<Line> _lines = new();
    private char[] _copied = [];
    private int _copiedLength;
    private int _rowStart;
    private bool _rowHasText;

    [Flags]
    private enum Marks : byte
    {
        None = 0,
        Copied = 1,
        Merged = 2,
    }

    public string? Sheet { get; } = sheet;

    /// <summary>What parts the cells of a text file.</summary>
    public char? Separator { get; init; }

    /// <summary>The numbers of the rows in which a quote opens and never closes.</summary>
    public List<int> UnclosedQuotes { get; } = [];

    /// <summary>What the user should know of how the sheet was read.</summary>
    public List<SheetNote> Notes { get; } = [];

    public int RowCount => _lines.Count;

    public Cell this[int row, int column]
    {
        get
        {
            var line = _lines[row];
            if ((uint)column >= (uint)line.Width)
            {
                return default;
            }

            var slot = _slots[line.First + column];
            var text = (slot.Marks & Marks.Copied) != 0
                ? _copied.AsMemory(slot.Start, slot.Length)
                : source.AsMemory(slot.Start, slot.Length);
            return new Cell(text, slot.Kind, (slot.Marks & Marks.Merged) != 0);
        }
    }

    /// <summary>A cell's text alone, for the loops that pass over every row.</summary>
    public ReadOnlySpan<char> Text(int row, int column)
    {
        var line = _lines[row];
        var slot = (uint)column < (uint)line.Width ? _slots[line.First + column] : default;
        return (slot.Marks & Marks.Copied) != 0 ? _copied.AsSpan(slot.Start, slot.Length) : source.AsSpan(slot.Start, slot.Length);
    }

    /// <summary>The row's number, as Excel would show it.</summary>
    public int NumberOf(int row) => _lines[row].Number;

    public int WidthOf(int row) => _lines[row].Width;

    /// <summary>The row's cells that are not empty.</summary>
    public List<(int Column, Cell Cell)> Filled(int row) =>
        [.. Enumerable.Range(0, WidthOf(row)).Select(column => (column, this[row, column])).Where(pair => !pair.Item2.IsEmpty)];

    /// <summary>
    /// Whether any cell may have one of these characters. It is quick, and so spares most sheets a pass over their cells.
    /// </summary>
    public bool MayHold(SearchValues<char> letters) =>
        source.AsSpan().ContainsAny(letters) || _copied.AsSpan(0, _copiedLength).ContainsAny(letters);

    /// <summary>Whether any cell may have a character of this range.</summary>
    public bool MayHold(char first, char last) =>
        source.AsSpan().ContainsAnyInRange(first, last) || _copied.AsSpan(0, _copiedLength).ContainsAnyInRange(first, last);

    /// <summary>Spells a cell's value another way.</summary>
    public void Respell(int row, int column, ReadOnlySpan<char> text, CellKind kind)
    {
        var merged = this[row, column].IsMerged ? Marks.Merged : Marks.None;
        var slot = Copy(text, kind);
        Put(row, column, slot with { Marks = slot.Marks | merged });
    }

    public void Reserve(int rows, long cells)
    {
        _lines.Reserve(Math.Min(rows, Limits.Rows));
        _slots.Reserve((int)Math.Min(cells, Limits.Cells));
    }

    public void AddSlice(int start, int length)
    {
        var (offset, trimmed) = Trim(source.AsSpan(start, length));
        Push(new Slot(start + offset, trimmed, CellKind.Text, Marks.None));
    }

    public void Add(ReadOnlySpan<char> text, CellKind kind = CellKind.Text) => Push(Copy(text, kind));

    public void EndRow(int number)
    {
        if (_rowHasText)
        {
            Limits.Check(_lines.Count + 1, Limits.Rows, "rows in one sheet");
            Limits.Check(_slots.Count, Limits.Cells, "cells in one sheet");
            _lines.Add(new Line(_rowStart, _slots.Count - _rowStart, number));
        }
        else
        {
            _slots.Count = _rowStart;
        }

        (_rowStart, _rowHasText) = (_slots.Count, false);
    }

    /// <summary>
    /// Adds the rows of a grid that holds only slices of the same source, and whose numbers count from <paramref name="number"/>.
    /// </summary>
    public void Append(Grid rest, int number)
    {
        Limits.Check(_lines.Count + rest._lines.Count, Limits.Rows, "rows in one sheet");
        Limits.Check(_slots.Count + rest._slots.Count, Limits.Cells, "cells in one sheet");
        foreach (var line in rest._lines.Items)
        {
            _lines.Add(new Line(line.First + _slots.Count, line.Width, line.Number + number));
        }

        _slots.AddRange(rest._slots.Items);
        _rowStart = _slots.Count;
    }

    /// <summary>Repeats a merged cell in the rows that it covers, which are given by their numbers.</summary>
    public void MergeDown(int firstNumber, int lastNumber, int column)
    {
        var top = _lines.Items.BinarySearch(new Line(0, 0, firstNumber), Comparer<Line>.Create((a, b) => a.Number.CompareTo(b.Number)));
        for (var row = top + 1; top >= 0 && !this[top, column].IsEmpty && row < RowCount && NumberOf(row) <= lastNumber; row++)
        {
            var slot = _slots[_lines[top].First + column];
            Put(row, column, slot with { Marks = slot.Marks | Marks.Merged });
        }
    }

    /// <summary>Gives a cell the value of the one in an earlier row.</summary>
    public void Repeat(int fromRow, int row, int column) =>
        Put(row, column, column < WidthOf(fromRow) ? _slots[_lines[fromRow].First + column] : default);

    /// <summary>Makes one cell of a cell and the <paramref name="more"/> after it, which a stray separator had parted.</summary>
    public void Join(int row, int column, int more, string glue)
    {
        var line = _lines[row];
        var parts = Enumerable.Range(column, more + 1).Select(part => this[row, part].ToString()).Where(part => part.Length > 0);
        var slots = _slots.Items.Slice(line.First, line.Width);
        slots[column] = Copy(string.Join(glue, parts), CellKind.Text);
        slots[(column + more + 1)..].CopyTo(slots[(column + 1)..]);
        _lines[row] = line with { Width = line.Width - more };
    }

    private static (int Offset, ushort Length) Trim(ReadOnlySpan<char> text)
    {
        var (start, end) = (0, text.Length);
        while (start < end && IsPadding(text[start]))
        {
            start++;
        }

        while (end > start && IsPadding(text[end - 1]))
        {
            end--;
        }

        Limits.Check(end - start, Limits.CellCharacters, "characters in one cell");
        return (start, (ushort)(end - start));
    }

    private static bool IsPadding(char letter) =>
        letter <= ' ' || (letter > '~' && (char.IsWhiteSpace(letter) || letter is '\uFEFF' or (>= '\u200B' and <= '\u200F')));

    private void Push(Slot slot)
    {
        // Excel pads a CSV to its widest formatted column, so empty cells past the limit are no fault.
        if (_slots.Count - _rowStart < Limits.Columns)
        {
            _slots.Add(slot);
            _rowHasText |= slot.Length > 0;
        }
        else if (slot.Length > 0)
        {
            throw Limits.Passed(Limits.Columns, "columns");
        }
    }

    private void Put(int row, int column, Slot slot)
    {
        var line = _lines[row];
        if (column >= line.Width)
        {
            Limits.Check(_slots.Count + column, Limits.Cells, "cells in one sheet");
            _lines[row] = new Line(_slots.Count, column + 1, line.Number);
            for (var i = 0; i <= column; i++)
            {
                _slots.Add(i < line.Width ? _slots[line.First + i] : default);
            }
        }

        _slots[_lines[row].First + column] = slot;
    }

    private Slot Copy(ReadOnlySpan<char> text, CellKind kind)
    {
        var (offset, length) = Trim(text);
        if (_copiedLength + length > _copied.Length)
        {
            Limits.Check(_copiedLength + length, Limits.SheetCharacters, "characters in one sheet");
            Array.Resize(ref _copied, Math.Max(_copied.Length * 2, _copiedLength + length + 1024));
        }

        text.Slice(offset, length).CopyTo(_copied.AsSpan(_copiedLength));
        _copiedLength += length;
        return new Slot(_copiedLength - length, length, kind, Marks.Copied);
    }

    private readonly record struct Slot(int Start, ushort Length, CellKind Kind, Marks Marks);

    private readonly record struct Line(int First, int Width, int Number);
}
