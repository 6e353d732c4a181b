namespace Millwright.Logs;

/// <summary>A sheet, or one side of it, whose shape is to be found.</summary>
/// <param name="path">Its file.</param>
/// <param name="grid">Its cells.</param>
/// <param name="settings">What the pipeline file says.</param>
/// <param name="openingMonth">The month in which its workbook's financial year opens.</param>
internal sealed class Sheet(LogPath path, Grid grid, LogSettings settings, int openingMonth)
{
    /// <summary>A shape shows itself within so many rows of the top.</summary>
    public const int OpeningRows = 30;

    /// <summary>The first that offers a table is taken. The plain shape fits any sheet, and so comes last.</summary>
    private static readonly IShape[] Shapes =
        [new SideBySide(), new DaysAcross(), new Form(), new MachinesAcross(), new ChangesOfState(), new Plain()];

    private List<(Table Table, RowSample Sample)>? _asWritten;

    public LogPath Path => path;

    public Grid Grid => grid;

    public LogSettings Settings => settings;

    /// <summary>Its tables as they are written, from the top down, each with a sample of its rows.</summary>
    public List<(Table Table, RowSample Sample)> AsWritten => _asWritten ??= FindAsWritten();

    public List<Table> Tables() => Shapes.Select(shape => shape.Offer(this)).FirstOrDefault(tables => tables.Count > 0, []);

    /// <summary>A sheet of the same file, with other cells.</summary>
    public Sheet With(Grid cells) => new(path, cells, settings, openingMonth);

    /// <summary>Puts each value of a table in a column of its own, and gives a sample of its rows.</summary>
    public RowSample Prepare(Table table)
    {
        table.OpeningMonth = openingMonth;
        CellRepairs.Apply(table);
        return DerivedColumns.Add(table, settings);
    }

    private List<(Table, RowSample)> FindAsWritten()
    {
        var named = settings.Columns.Values.SelectMany(names => names).ToList();
        return new TableFinder(path, grid, named).Find().ConvertAll(table => (table, Prepare(table)));
    }
}
