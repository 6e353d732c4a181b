namespace Millwright.Logs;

/// <summary>Makes ordinary columns of values that are spread over several cells, crowded into one, or written above the rows.</summary>
internal static class DerivedColumns
{
    /// <summary>Adds the columns that the table's own call for, and gives a sample of all.</summary>
    public static RowSample Add(Table table, LogSettings settings)
    {
        var sample = new RowSample([table], RowSample.ToGlance);
        var columns = sample.Columns;
        AddDates(table, columns, settings);
        foreach (var column in columns)
        {
            var next = columns.ElementAtOrDefault(column.Index + 1);
            ClockParts.AddRange(table, column);
            ClockParts.AddHalfDay(table, column, next);
            if (!ClockParts.AddHourAndMinute(table, column, columns))
            {
                DurationParts.Add(table, column, next);
            }

            PlannedMarks.Add(table, column);
        }

        SplitDurations.Add(table, columns, settings);
        DurationParts.AddNamed(table, settings);
        AddAssets(table, settings);
        return table.Headers.Count == table.Width ? sample : new RowSample([table], RowSample.ToGlance);
    }

    private static void AddDates(Table table, List<ColumnProfile> columns, LogSettings settings)
    {
        foreach (var (side, role) in new[] { (Sense.None, ColumnRole.Start), (Sense.Start, ColumnRole.Start), (Sense.End, ColumnRole.End) })
        {
            bool IsOfSide(Header header) => (header.Senses & (Sense.Start | Sense.End)) == side && !header.Has(Sense.Never);
            DayNumbers.AddDate(table, columns.FindAll(column => IsOfSide(column.Header)), side);
            if (side != Sense.None)
            {
                DayNumbers.AddNamedDate(table, NamedColumns.Written(table, role, settings), side);
            }
        }

        if (table.Headers.Count > table.Width)
        {
            return;
        }

        var hasDates = columns.Exists(column => column.Dates > 0 && !column.Header.Has(Sense.Never));
        var hasTimes = table.Headers.Exists(header => header.Has(Sense.Start | Sense.Clock | Sense.Duration));
        if (!hasDates && !MonthOnly.AddDate(table, columns) && hasTimes && !table.Headers.Exists(header => header.Has(Sense.Date)))
        {
            Headings.DeriveDates(table);
        }
    }

    private static void AddAssets(Table table, LogSettings settings)
    {
        const Sense Machines = Sense.Assets & ~Sense.Area;
        var named = NamedColumns.Written(table, ColumnRole.Asset, settings);
        var first = table.Headers.FindIndex(header => header.Text.Length > 0);
        if (first >= 0 && (named is [var only] ? only == first : table.Headers[first].Has(Machines)))
        {
            GroupedAssets.Add(table, first);
        }

        static bool NamesMachine(Header header) => header.Has(Machines) && !header.Has(Sense.Times | Sense.Type | Sense.Status);
        if (named.Count == 0 && !table.Headers.Exists(NamesMachine))
        {
            Headings.DeriveAssets(table, settings.IsCategory);
        }
    }
}
