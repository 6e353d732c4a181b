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

    public static Outcome<LogDocument> Open(LogPath path)
    {
        RefusedFileException refusal;
        try
        {
            return Outcome.Success(Of(Load(path)));
        }
        catch (RefusedFileException exception)
        {
            refusal = exception;
        }
        catch (Exception exception) when (exception is IOException or UnauthorizedAccessException)
        {
            refusal = new RefusedFileException(
                Codes.UnreadableFile, $"the file cannot be opened: {exception.Message}",
                    "Close the program that holds it, or check its permissions.");
        }

        return Outcome.Failure<LogDocument>(
            new Diagnostic(refusal.Code, Severity.Error, refusal.Message, $"It was left out. {refusal.Remedy}", new Place(path.Name)));
    }

    public static LogDocument Of(byte[] bytes) => bytes switch
    {
        [] => throw RefusedFileException.Damaged("is empty"),
        [(byte)'P', (byte)'K', < 8, < 9, ..] => OfWorkbook("xlsx workbook", () => XlsxWorkbook.Read(bytes)),
        [0xD0, 0xCF, 0x11, 0xE0, ..] when bytes.AsSpan().IndexOf(Encoding.Unicode.GetBytes("EncryptedPackage")) >= 0 =>
            throw RefusedFileException.Locked(),
        [0xD0, 0xCF, 0x11, 0xE0, ..] or [0x09, 0 or 2 or 4 or 8, _, 0, ..] => OfWorkbook("xls workbook", () => XlsWorkbook.Read(bytes)),
        [(byte)'%', (byte)'P', (byte)'D', (byte)'F', ..] => throw RefusedFileException.Unsupported("a PDF"),
        _ => OfText(TextDecoding.Decode(bytes)),
    };

    private static byte[] Load(LogPath path)
    {
        // A pipe has no length, and opening one that nobody named could wait for ever.
        var file = new FileInfo(path.FullPath);
        if (!path.IsNamed && ((file.ResolveLinkTarget(returnFinalTarget: true) as FileInfo) ?? file).Length == 0)
        {
            return [];
        }

        using var stream =
            new FileStream(path.FullPath, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete, bufferSize: 0);
        if (!stream.CanSeek)
        {
            return Drain(stream);
        }

        Limits.Check(stream.Length / 1_000_000, Limits.FileMegabytes, "MB");
        var bytes = GC.AllocateUninitializedArray<byte>((int)stream.Length);
        stream.ReadExactly(bytes);
        return bytes;
    }

    private static byte[] Drain(Stream pipe)
    {
        using var all = new MemoryStream();
        var buffer = new byte[1 << 16];
        while (pipe.Read(buffer) is > 0 and var count)
        {
            all.Write(buffer, 0, count);
            Limits.Check(all.Length / 1_000_000, Limits.FileMegabytes, "MB");
        }

        return all.ToArray();
    }

    private static LogDocument OfWorkbook(string format, Func<List<Grid>> read)
    {
        try
        {
            return new LogDocument(format, [.. read().Select(DelimitedText.SplitIfOneColumn)]);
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
        if (opening.StartsWith('<') && opening.Contains("<office:document", StringComparison.Ordinal))
        {
            throw RefusedFileException.Unsupported("an OpenDocument spreadsheet (fods)");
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
