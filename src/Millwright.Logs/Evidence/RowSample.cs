namespace Millwright.Logs;

/// <summary>Some rows of the tables of one template, and what each column holds in them.</summary>
internal sealed class RowSample
{
    /// <summary>Enough rows for the names in a fleet of hundreds to repeat.</summary>
    public const int ToChoose = 900;

    /// <summary>Enough rows to see how a column is written.</summary>
    public const int ToGlance = 240;

    /// <summary>Each of many small tables gives at least so many rows.</summary>
    private const int FewestOfTable = 12;

    public RowSample(IReadOnlyList<Table> tables, int size)
    {
        var share = Math.Max(FewestOfTable, size / tables.Count);
        var rows = tables.SelectMany(table => table.Sample(share).Select(row => (Table: table, Row: row))).ToList();
        var jobs = rows.FindAll(line => LooksLikeJob(line.Table, line.Row));
        if (jobs.Count == 0)
        {
            jobs = rows.FindAll(line => line.Table.Width == 1 || line.Table.Grid.Filled(line.Row).Count > 1);
        }

        Count = jobs.Count;
        Columns =
        [
            .. tables[0].Headers.Select(
                (header, column) => new ColumnProfile(column, header, [.. jobs.Select(line => line.Table[line.Row, column])])),
        ];
    }

    /// <summary>The rows that have a date or a time; where none has, those with several cells.</summary>
    public int Count { get; }

    public List<ColumnProfile> Columns { get; }

    /// <summary>The order in which more of the sample's dates exist. It serves to compare columns, and decides nothing.</summary>
    public FieldOrder LikelyOrder
    {
        get
        {
            var stamps = Columns.Where(column => column.Dates > 0).SelectMany(column => column.Stamps).ToList();
            int Existing(FieldOrder order) => stamps.Count(stamp => stamp.Day(order, SampledTimes.AnyLeapYear) is not null);
            return Existing(FieldOrder.MonthFirst) > Existing(FieldOrder.DayFirst) ? FieldOrder.MonthFirst : FieldOrder.DayFirst;
        }
    }

    private static bool LooksLikeJob(Table table, int row)
    {
        var filled = table.Grid.Filled(row).FindAll(cell => !NonRows.IsFiller(cell.Cell));
        if (filled.Count == 0 || filled.Exists(cell => NonRows.IsTotal(cell.Cell.ToString())))
        {
            return false;
        }

        var isAlone = filled.Count == 1 && !table.Headers[filled[0].Column].Has(Sense.Date);
        return !isAlone && (HeaderRow.DateColumn(table.Grid, row) >= 0 || HasDateUnderHeader(table, row));
    }

    /// <summary>A date that is a bare number, or was worked out from other cells, shows only under its header.</summary>
    private static bool HasDateUnderHeader(Table table, int row) =>
        table.Columns.Any(column => table.Headers[column].Has(Sense.Date) && DateText.Read(table[row, column].Text).IsDate);
}
