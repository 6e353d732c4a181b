using Millwright.Core;

namespace Millwright.Logs;

/// <summary>A diagnostic about a sheet, from a reader that does not know its file's name.</summary>
internal sealed record SheetNote(string Code, Severity Severity, string Message, string Remedy, int Row, int Column)
{
    public Diagnostic In(LogPath path, Grid grid) =>
        new(Code, Severity, Message, Remedy, new Place(path.Name, grid.Sheet, Row, Table.Letters(Column)));
}
