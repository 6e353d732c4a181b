using Millwright.Core;

namespace Millwright.Logs;

/// <summary>One file with its tables found, before any row is read.</summary>
internal sealed class OpenedFile(LogPath path)
{
    private LogDocument? _document;

    public LogPath Path { get; } = path;

    /// <summary>Whether its tables could be looked for.</summary>
    public bool IsOpen => _document is not null;

    public string Format { get; private set; } = "";

    public List<LogTable> Logs { get; } = [];

    /// <summary>Every table of the file, log or not.</summary>
    public List<Table> Tables { get; } = [];

    /// <summary>What concerns the file as a whole. An error here means that it, or a sheet of it, is left out.</summary>
    public List<Diagnostic> Notes { get; } = [];

    /// <summary>The sheets, or "" for the file, that have a log's header and no rows.</summary>
    public List<Table> EmptyLogs { get; } = [];

    public IEnumerable<Diagnostic> Errors =>
        Notes.Concat(Logs.SelectMany(log => log.Faults)).Where(note => note.Severity == Severity.Error);

    /// <summary>Whether the file was taken for a log, read or not.</summary>
    public bool IsLog => Logs.Count > 0 || EmptyLogs.Count > 0 || Errors.Any();

    public static OpenedFile Open(LogPath path, LogSettings settings)
    {
        var file = new OpenedFile(path);
        if (path.IsArchive)
        {
            file.Note(Codes.Archive, Severity.Warning, "databases, and archives other than zip, are not opened.",
                "If it holds logs, unpack or export them into the folder.");
            return file;
        }

        var opened = LogDocument.Open(path);
        if (!opened.Succeeded)
        {
            file.Notes.AddRange(opened.Diagnostics.Where(fault => path.PromisesTable || fault.Code is Codes.PastLimit));
        }
        else if (path.IsNamed || !LogFolder.IsReport(opened.Value))
        {
            file.Format = opened.Value.Format;
            try
            {
                file.FindTables(opened.Value, settings);
            }
            catch (RefusedFileException refusal)
            {
                file.Tables.Clear();
                file.Note(refusal.Code, Severity.Error, refusal.Message, $"It was left out. {refusal.Remedy}");
            }
        }

        return file;
    }

    /// <summary>Notes what was assumed of the file's characters and cells, once its logs are known.</summary>
    public void NoteHowItWasRead()
    {
        Notes.AddRange(_document?.NotesOn(Logs.Select(log => log.Table.Grid), Path) ?? []);
        if (_document?.AssumedEncoding is { } encoding && Logs.Count > 0)
        {
            Note(Codes.AssumedEncoding, Severity.Info, $"the file is not Unicode, and was read as {encoding}.",
                "If its letters look wrong, save it as \"CSV UTF-8\".");
        }

        foreach (var grid in Logs.Select(log => log.Table.Grid).Distinct())
        {
            Notes.AddRange(grid.UnclosedQuotes.Select(row => new Diagnostic(
                Codes.UnclosedQuote,
                Severity.Warning,
                "a quote opens a cell and is never closed.",
                "It was read as part of the cell. Close or remove it.",
                new Place(Path.Name, grid.Sheet, row))));
        }
    }

    private void FindTables(LogDocument document, LogSettings settings)
    {
        var openingMonth = FinancialYears.OpeningMonth(document.Grids);
        Tables.AddRange(document.Grids.SelectMany(grid => new Sheet(Path, grid, settings, openingMonth).Tables()));
        _document = document;
    }

    private void Note(string code, Severity severity, string message, string remedy) =>
        Notes.Add(new Diagnostic(code, severity, message, remedy, new Place(Path.Name)));
}
