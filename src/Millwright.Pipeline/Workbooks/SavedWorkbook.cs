using Millwright.Core;
using Millwright.Logs;
using Millwright.Reports;

namespace Millwright.Pipeline;

/// <summary>Opens a workbook that a user keeps, whatever program last saved it, and while that program still has it open.</summary>
internal static class SavedWorkbook
{
    // The manual states both limits. Every cell of the workbook is held in memory.
    private const int MostMegabytes = 20;
    private const int MostUnpackedMegabytes = 200;

    private const int Megabyte = 1 << 20;

    /// <summary>Hands the sheets to <paramref name="interpret"/>, if the file can be read and its format is known.</summary>
    public static Outcome<T> Read<T>(string path, Func<IReadOnlyList<SavedSheet>, Outcome<T>> interpret)
        where T : class
    {
        var sheets = Open(path);
        if (!sheets.Succeeded)
        {
            return Outcome.Failure<T>(sheets.Diagnostics);
        }

        var refusals = sheets.Value.SelectMany(LaterFormats).ToList();
        return refusals.Count == 0 ? interpret(sheets.Value) : Outcome.Failure<T>(refusals);
    }

    private static Outcome<IReadOnlyList<SavedSheet>> Open(string path)
    {
        var name = Path.GetFileName(path);
        Outcome<IReadOnlyList<SavedSheet>> Refusal(string code, string cause, string remedy) =>
            Outcome.Failure<IReadOnlyList<SavedSheet>>(new Diagnostic(code, Severity.Error, cause, remedy, new(name)));

        XlsxFile workbook;
        try
        {
            workbook = Load(path);
        }
        catch (Exception e) when (e is FileNotFoundException or DirectoryNotFoundException)
        {
            return Refusal("MW820", $"There is no such file as {path}.", "Check the path in the pipeline file.");
        }
        catch (Exception e) when (e is IOException or UnauthorizedAccessException)
        {
            return Refusal(
                "MW820",
                $"The file cannot be opened: {e.Message}",
                "Check that you may read it, and that no program is saving it.");
        }

        return workbook.Refusal switch
        {
            null => Outcome.Success<IReadOnlyList<SavedSheet>>([.. workbook.Sheets.Select(sheet => SavedSheet.Of(name, sheet))]),
            XlsxRefusal.TooLarge => Refusal(
                "MW822",
                $"The workbook is over the limit of {MostMegabytes} MB, or {MostUnpackedMegabytes} MB unpacked.",
                "Move pictures and sheets of your own to another workbook."),
            _ => Refusal(
                "MW821",
                "The file is not an xlsx workbook, or is damaged, or has a password.",
                "Open it, and save it as an Excel Workbook (.xlsx) with no password."),
        };
    }

    private static XlsxFile Load(string path)
    {
        FileStream file;
        try
        {
            file = new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete);
        }
        catch (ArgumentException)
        {
            // The path is one that no file can have.
            return new([], XlsxRefusal.Unreadable);
        }

        using (file)
        {
            var length = file.Length;
            if (length > MostMegabytes * Megabyte)
            {
                return new([], XlsxRefusal.TooLarge);
            }

            var bytes = new byte[length];
            file.ReadExactly(bytes);
            return XlsxFile.Read(bytes, MostUnpackedMegabytes * Megabyte);
        }
    }

    /// <summary>An error for each marker of a later format. A workbook whose marker was deleted is taken for the first format.</summary>
    private static IEnumerable<Diagnostic> LaterFormats(SavedSheet sheet)
    {
        foreach (var row in sheet.Rows.Keys)
        {
            var text = sheet.At(row, 1)?.Text ?? "";
            if (FormatStatedBy(text) > UserWorkbookFormat.Number)
            {
                var cause = $"says \"{text}\", and this version reads format {UserWorkbookFormat.Number}.";
                yield return sheet.About(row, 1, "MW823", Severity.Error, cause, "Install a later version of Millwright.");
            }
        }
    }

    private static int? FormatStatedBy(string text)
    {
        const string Marker = UserWorkbookFormat.Marker;
        return text.StartsWith(Marker, StringComparison.Ordinal) && int.TryParse(text.AsSpan(Marker.Length), out var n) ? n : null;
    }
}
