namespace Millwright.Logs;

/// <summary>The tables that have the same headers, such as a workbook's months. One choice of columns serves them all.</summary>
internal sealed class Template
{
    private readonly HashSet<int> _reserved;

    private Template(List<Table> tables, LogSettings settings)
    {
        (Tables, Settings) = (tables, settings);
        Sample = new RowSample(tables, RowSample.ToChoose);

        // A text may be any column, also one that has another role.
        var named = settings.Columns.Keys.Where(role => role != ColumnRole.Text).SelectMany(role => Named(role) ?? []);
        var parts = First.Columns.Skip(First.Width).SelectMany(First.SourcesOf);
        _reserved = [.. named, .. parts];
    }

    public List<Table> Tables { get; }

    /// <summary>The table that stands for all in messages.</summary>
    public Table First => Tables[0];

    public LogSettings Settings { get; }

    public RowSample Sample { get; }

    /// <summary>The columns that the pipeline file gives no role, and that are no part of a derived column.</summary>
    public List<ColumnProfile> Free => Sample.Columns.FindAll(column => !_reserved.Contains(column.Index));

    public static List<Template> Of(IEnumerable<Table> tables, LogSettings settings) =>
        [.. tables.GroupBy(KeyOf).Select(alike => new Template([.. alike], settings))];

    /// <summary>The free columns, less those that the pipeline file bars from a role.</summary>
    public List<ColumnProfile> FreeFor(ColumnRole role)
    {
        var barred = Settings.Never.GetValueOrDefault(role, []).Select(First.Find).ToHashSet();
        return Free.FindAll(column => !barred.Overlaps(First.SourcesOf(column.Index)));
    }

    /// <summary>The columns that the pipeline file names for a role; null where it names none that this template has.</summary>
    public int[]? Named(ColumnRole role) => NamedColumns.Of(First, role, Settings);

    /// <summary>The names by which a pipeline file asks for some columns.</summary>
    public List<string> NamesOf(IEnumerable<int> columns) => [.. columns.SelectMany(First.SourcesOf).Distinct().Select(First.NameOf)];

    /// <summary>Tables with no header are alike only if they are as wide.</summary>
    private static string KeyOf(Table table) =>
        $"{table.Width} {table.IsMatrix} {string.Join('\u001F', table.Headers.Select(header => header.Text.ToUpperInvariant()))}";
}
