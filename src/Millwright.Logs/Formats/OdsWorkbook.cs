using System.Xml;

namespace Millwright.Logs;

/// <summary>Reads an OpenDocument spreadsheet, packed (ods) or flat (fods), in one pass. Hidden sheets and rows are read too.</summary>
internal sealed class OdsWorkbook
{
    public const string Content = "content.xml";

    private readonly List<Grid> _grids = [];

    /// <summary>The cells and characters that repeats have added, in all sheets. A few bytes can ask for billions.</summary>
    private long _repeated;

    public static bool IsFlat(ReadOnlySpan<char> opening) => opening.Contains("<office:document", StringComparison.Ordinal);

    public static List<Grid> Read(Package package)
    {
        if (package.Elements("META-INF/manifest.xml").Any(xml => xml.LocalName == "encryption-data"))
        {
            throw RefusedFileException.Locked();
        }

        using var xml = package.Open(Content) ?? throw RefusedFileException.Damaged("lacks its sheets");
        return Read(xml);
    }

    public static List<Grid> ReadFlat(string text)
    {
        var settings = new XmlReaderSettings { DtdProcessing = DtdProcessing.Ignore, CheckCharacters = false };
        using var xml = XmlReader.Create(new StringReader(text.TrimStart()), settings);
        return Read(xml);
    }

    private static List<Grid> Read(XmlReader xml)
    {
        if (!xml.ReadToFollowing("spreadsheet", OdsCell.OfficeNamespace))
        {
            throw RefusedFileException.Unsupported("an OpenDocument file that is no spreadsheet");
        }

        var workbook = new OdsWorkbook();
        var depth = xml.Depth;
        while (xml.Read())
        {
            // Deeper tables are the saved values of links to other files.
            if (xml is { NodeType: XmlNodeType.Element, LocalName: "table" } && xml.Depth == depth + 1)
            {
                workbook.ReadSheet(xml);
            }
        }

        return workbook._grids;
    }

    private void ReadSheet(XmlReader xml)
    {
        var grid = new Grid(xml.GetAttribute("name", OdsCell.TableNamespace));
        var unsaved = new UnsavedFormulas();
        var merges = new List<(int Row, int Rows, int Column)>();
        var row = 1;
        using var sheet = xml.ReadSubtree();
        while (sheet.ReadToFollowing("table-row", OdsCell.TableNamespace))
        {
            var times = OdsCell.CountIn(sheet, "number-rows-repeated");
            var cells = ReadRow(sheet);
            foreach (var (column, cell) in cells)
            {
                if (cell.UnsavedFormula is { } formula)
                {
                    unsaved.Add(row, column, formula);
                }

                if (cell.RowsSpanned > 1)
                {
                    merges.Add((row, cell.RowsSpanned, column));
                }
            }

            AddRows(grid, cells.FindAll(placed => !placed.Cell.IsEmpty), row, times);
            row = checked(row + times);
        }

        merges.ForEach(merge => grid.MergeDown(merge.Row, merge.Row + merge.Rows - 1, merge.Column));
        unsaved.NoteIn(grid);
        _grids.Add(grid);
    }

    /// <summary>The cells that hold something, each repeat on its own. LibreOffice ends a row with some 16,000 that do not.</summary>
    private List<(int Column, OdsCell Cell)> ReadRow(XmlReader xml)
    {
        var cells = new List<(int, OdsCell)>();
        var (depth, isEmpty, column) = (xml.Depth, xml.IsEmptyElement, 0L);
        while (!isEmpty && xml.Read() && xml.Depth > depth)
        {
            if (xml is not { NodeType: XmlNodeType.Element, LocalName: "table-cell" or "covered-table-cell" })
            {
                continue;
            }

            var times = OdsCell.CountIn(xml, "number-columns-repeated");
            var cell = OdsCell.Read(xml);
            if (!cell.IsEmpty || cell.UnsavedFormula is not null)
            {
                Limits.Check(column + times, Limits.Columns, "columns");
                CountRepeats(times - 1, 1 + cell.Text.Length);
                cells.AddRange(Enumerable.Range((int)column, times).Select(place => (place, cell)));
            }

            column += times;
        }

        return cells;
    }

    private void AddRows(Grid grid, List<(int Column, OdsCell Cell)> cells, int firstRow, int times)
    {
        if (cells.Count == 0)
        {
            return;
        }

        CountRepeats(times - 1, cells[^1].Column + 1 + cells.Sum(placed => placed.Cell.Text.Length));
        for (var repeat = 0; repeat < times; repeat++)
        {
            var added = 0;
            foreach (var (column, cell) in cells)
            {
                for (; added < column; added++)
                {
                    grid.Add("");
                }

                cell.AddTo(grid);
                added++;
            }

            grid.EndRow(firstRow + repeat);
        }
    }

    private void CountRepeats(long repeats, long size)
    {
        _repeated += repeats * size;
        Limits.Check(_repeated, Limits.Repeated, "cells and characters that are only repeats of others");
    }
}
