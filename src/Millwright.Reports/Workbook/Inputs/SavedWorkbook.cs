using System.IO.Compression;
using System.Xml;
using DocumentFormat.OpenXml.Packaging;
using Millwright.Core;

namespace Millwright.Reports.Workbook;

/// <summary>Opens a workbook that a user keeps, whatever program last saved it, and while that program still has it open.</summary>
internal static class SavedWorkbook
{
    private const int MostMegabytes = 20;
    private const int MostUnpackedMegabytes = 200;

    /// <summary>Hands the sheets to <paramref name="interpret"/>, if the file can be read and its format is known.</summary>
    public static Outcome<T> Read<T>(string path, Func<IReadOnlyList<SavedSheet>, Outcome<T>> interpret)
        where T : class
    {
        var sheets = Open(path);
        List<Diagnostic> refusals = [.. sheets.Succeeded ? HelpSheet.Check(sheets.Value) : sheets.Diagnostics];
        return sheets.Succeeded && refusals.Count == 0 ? interpret(sheets.Value) : Outcome.Failure<T>(refusals);
    }

    private static Outcome<IReadOnlyList<SavedSheet>> Open(string path)
    {
        var name = Path.GetFileName(path);
        Outcome<IReadOnlyList<SavedSheet>> Refusal(string code, string cause, string remedy) =>
            Outcome.Failure<IReadOnlyList<SavedSheet>>(new Diagnostic(code, Severity.Error, cause, remedy, new(name)));

        try
        {
            using var file = new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete);
            if (IsTooLarge(file))
            {
                return Refusal(
                    "MW822",
                    $"The workbook is over the limit of {MostMegabytes} MB, or {MostUnpackedMegabytes} MB unpacked.",
                    "Move pictures and sheets of your own to another workbook.");
            }

            // Given a stream that it cannot write to, the SDK makes a temporary file, and so fails on a full disk.
            using var copy = new MemoryStream();
            file.Position = 0;
            file.CopyTo(copy);
            using var document = SpreadsheetDocument.Open(
                copy, isEditable: false, new OpenSettings { MaxCharactersInPart = MostUnpackedMegabytes << 20 });
            var cells = new CellReader(document.WorkbookPart ?? throw new InvalidDataException());
            List<SavedSheet> sheets = [.. SheetParts.Of(document).Select(sheet => new SavedSheet(name, sheet.Name, cells.Read(sheet.Part)))];
            return sheets.Count > 0 ? Outcome.Success<IReadOnlyList<SavedSheet>>(sheets) : throw new InvalidDataException();
        }
        catch (Exception e) when (e is FileNotFoundException or DirectoryNotFoundException)
        {
            return Refusal("MW820", $"There is no such file as {path}.", "Check the path in the pipeline file.");
        }
        catch (Exception e) when (e is IOException or UnauthorizedAccessException)
        {
            return Refusal("MW820", $"The file cannot be opened: {e.Message}", "Check that you may read it, and that no program is saving it.");
        }
        catch (Exception e) when (e is InvalidDataException or OpenXmlPackageException or XmlException or FormatException or OverflowException
            or ArgumentException or InvalidOperationException)
        {
            return Refusal(
                "MW821",
                "The file is not an xlsx workbook, or is damaged, or has a password.",
                "Open it, and save it as an Excel Workbook (.xlsx) with no password.");
        }
    }

    private static bool IsTooLarge(FileStream file)
    {
        if (file.Length > MostMegabytes << 20)
        {
            return true;
        }

        using var zip = new ZipArchive(file, ZipArchiveMode.Read, leaveOpen: true);
        return zip.Entries.Sum(entry => (double)entry.Length) > MostUnpackedMegabytes << 20;
    }
}
