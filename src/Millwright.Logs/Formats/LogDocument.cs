using System.Text;
using System.Xml;
using ExcelDataReader.Exceptions;
using Millwright.Core;

namespace Millwright.Logs;

/// <summary>A file's sheets, whatever its format, which is told by its content and never by its name.</summary>
/// <param name="Format">The format in words, for <c>check</c>.</param>
/// <param name="Grids">Its sheets.</param>
internal sealed record LogDocument(string Format, IReadOnlyList<Grid> Grids)
{
    static LogDocument() => Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);

    /// <summary>The code page that was assumed for a text that is not Unicode and does not name its own.</summary>
    public string? AssumedEncoding { get; init; }

    /// <summary>What the readers noted of the sheets that <paramref name="logs"/> stand on; where there is none, of every sheet.</summary>
    public IEnumerable<Diagnostic> NotesOn(IEnumerable<Grid> logs, LogPath path)
    {
        var sheets = logs.Select(grid => grid.Sheet).ToHashSet();
        return Grids.Where(grid => sheets.Count == 0 || sheets.Contains(grid.Sheet) || LacksItsDates(grid))
            .SelectMany(grid => grid.Notes.Select(note => note.In(path, grid)));
    }

    public static Outcome<LogDocument> Open(LogPath path)
    {
        try
        {
            return Outcome.Success(Of(FileBytes.Of(path)));
        }
        catch (RefusedFileException refusal)
        {
            return Outcome.Failure<LogDocument>(
                new Diagnostic(refusal.Code, Severity.Error, refusal.Message, $"It was left out. {refusal.Remedy}", new Place(path.Name)));
        }
    }

    public static LogDocument Of(byte[] bytes)
    {
        if (Encryption.RefusalOf(bytes) is { } refusal)
        {
            throw refusal;
        }

        var document = bytes switch
        {
            [] => throw RefusedFileException.Damaged("is empty"),
            [(byte)'P', (byte)'K', < 8, < 9, ..] => OfWorkbook(() => OfPackage(bytes)),
            [0xD0, 0xCF, 0x11, 0xE0, ..] or [0x09, 0 or 2 or 4 or 8, _, 0, ..] => OfWorkbook(() => OfXls(bytes)),
            [(byte)'%', (byte)'P', (byte)'D', (byte)'F', ..] => throw RefusedFileException.Unsupported("a PDF"),
            _ => OfText(TextDecoding.Decode(bytes)),
        };
        foreach (var grid in document.Grids)
        {
            LocalFigures.Respell(grid);
            LocalYears.Respell(grid);
        }

        return document;
    }

    /// <summary>Whether a sheet has a header for dates and no date, as a log has whose dates are formulas with no saved value.</summary>
    private static bool LacksItsDates(Grid grid)
    {
        const int RowsToLookAt = 30;
        var rows = Enumerable.Range(0, Math.Min(grid.RowCount, RowsToLookAt)).ToList();
        return grid.Notes.Count > 0
            && !rows.Exists(row => grid.Filled(row).Exists(filled => DateText.Read(filled.Cell.Text).IsDate))
            && rows.Exists(row => grid.Filled(row).Exists(filled => Header.Of(filled.Cell.ToString()).Has(Sense.Start | Sense.Date)));
    }

    private static LogDocument OfPackage(byte[] bytes)
    {
        using var package = new Package(bytes);
        Limits.CheckUnpacked(package.UnpackedBytes, bytes.Length);
        if (XlsxWorkbook.PartIn(package) is { } workbook)
        {
            return new LogDocument("xlsx workbook", XlsxGrids.Of(new XlsxWorkbook(package, workbook)));
        }

        if (package.IsOpenDocument)
        {
            return new LogDocument("ods workbook", OdsWorkbook.Read(package));
        }

        if (package.Has("xl/workbook.bin"))
        {
            throw RefusedFileException.Unsupported("a binary workbook (xlsb)");
        }

        var what = package.Has("Index/Document.iwa") ? "a Numbers spreadsheet" : "a zip that holds no workbook";
        throw RefusedFileException.Unsupported(what);
    }

    private static LogDocument OfXls(byte[] bytes)
    {
        var (grids, assumedEncoding) = XlsWorkbook.Read(bytes);
        return new LogDocument("xls workbook", grids) { AssumedEncoding = assumedEncoding };
    }

    private static LogDocument OfWorkbook(Func<LogDocument> read)
    {
        try
        {
            var workbook = read();
            return workbook with { Grids = [.. workbook.Grids.Select(DelimitedText.SplitIfOneColumn)] };
        }
        catch (InvalidPasswordException)
        {
            throw RefusedFileException.Locked();
        }
        catch (Exception exception) when (exception is not RefusedFileException)
        {
            // A reader meets damage with whatever exception the damaged place happens to cause.
            throw RefusedFileException.Damaged("begins like a workbook but cannot be opened as one");
        }
    }

    private static LogDocument OfText((string Text, string Encoding, bool IsAssumed) decoded)
    {
        var text = decoded.Text;
        var opening = text.AsSpan(0, Math.Min(text.Length, 4096)).TrimStart();
        if (WebArchive.Is(opening))
        {
            return new LogDocument("web archive (MHTML)", HtmlTables.Read(WebArchive.Pages(text)));
        }

        var assumed = decoded.IsAssumed ? decoded.Encoding : null;
        if (opening.StartsWith('<') && OdsWorkbook.IsFlat(opening))
        {
            return OfWorkbook(() => new LogDocument("fods workbook", OdsWorkbook.ReadFlat(text)));
        }

        if (opening.StartsWith('<') && XmlSpreadsheet.Is(opening))
        {
            try
            {
                return new LogDocument("XML spreadsheet", XmlSpreadsheet.Read(text));
            }
            catch (XmlException exception)
            {
                throw RefusedFileException.Damaged($"is an XML spreadsheet that breaks off at line {exception.LineNumber}");
            }
        }

        if (opening.StartsWith('<')
            && (text.Contains("<table", StringComparison.OrdinalIgnoreCase) || opening.Contains("</", StringComparison.Ordinal)))
        {
            return new LogDocument("web page", HtmlTables.Read(text)) { AssumedEncoding = assumed };
        }

        var grid = DelimitedText.Read(text);
        var layout = grid.Separator switch
        {
            null => "in aligned columns",
            '\t' => "separated by tabs",
            var separator => $"separated by \"{separator}\"",
        };
        return new LogDocument($"{decoded.Encoding} text {layout}", [DelimitedText.SplitIfOneColumn(grid)]) { AssumedEncoding = assumed };
    }
}
