namespace Millwright.Logs;

/// <summary>Makes one duration of hours beside minutes, or of a figure beside its unit, as SAP writes it.</summary>
internal static class DurationParts
{
    /// <summary>A column of units may have a few other words in it.</summary>
    private const double NearlyAll = 0.8;

    public static void Add(Table table, ColumnProfile column, ColumnProfile? next)
    {
        if (column.Numbers == 0 || column.Header.Has(Sense.Start | Sense.End) || !column.Header.Has(Sense.Duration | Sense.Hours))
        {
            return;
        }

        if (Spelling.Words(column.Header.Text) is [.., "ms" or "millis" or "milliseconds"])
        {
            string Seconds(int row) => Number(table[row, column.Index]) is { } milliseconds ? $"{milliseconds / 1000:0.0000} s" : "";
            table.Derive(column.Header.Text, column.Header.Senses | Sense.Seconds, [column.Index], Seconds);
        }
        else if (next is not null && (AreHoursAndMinutes(column, next) || HoldsUnits(next)))
        {
            Join(table, [column.Index, next.Index]);
        }
    }

    /// <summary>Joins the several columns that the pipeline file names as the duration, unless that is done already.</summary>
    public static void AddNamed(Table table, LogSettings settings)
    {
        if (NamedColumns.Of(table, ColumnRole.Duration, settings) is { Length: > 1 } named && named[0] < table.Width)
        {
            Join(table, named);
        }
    }

    private static bool AreHoursAndMinutes(ColumnProfile hours, ColumnProfile minutes)
    {
        const Sense OfUnit = Sense.Units | Sense.Clock;
        var areHeadedSo = hours.Header.Unit == DurationUnit.Hours && minutes.Header.Unit == DurationUnit.Minutes
            && (hours.Header.Senses & ~OfUnit) == (minutes.Header.Senses & ~OfUnit);

        // 1.5 beside 90 is one duration written twice.
        return areHeadedSo && minutes.HoldsAmounts
            && hours.Values.TrueForAll(value => !value.AsSpan().ContainsAny('.', ','))
            && !minutes.Cells.Zip(hours.Cells).Any(row => Number(row.First) >= 60 && Number(row.Second) is not null);
    }

    private static bool HoldsUnits(ColumnProfile column) =>
        column.Header.Has(Sense.Place) && column.Header.Unit is null && column.Share(value => WordList.Units.Has(value)) > NearlyAll;

    private static double? Number(Cell cell) => NumberText.Read(cell.Text, DecimalMark.Point);

    private static void Join(Table table, int[] columns)
    {
        var unitsAreInHeaders = table.Headers[columns[^1]].Unit is not null;
        string Part(int row, int column) =>
            unitsAreInHeaders ? $"{Figure(table[row, column])} {table.Headers[column].Unit}" : Figure(table[row, column]);
        string Whole(int row) => table[row, columns[0]].IsBlank && !unitsAreInHeaders
            ? ""
            : string.Join(' ', columns.Where(column => !table[row, column].IsBlank).Select(column => Part(row, column).Trim()));

        var senses = columns.Aggregate(Sense.Duration, (all, column) => all | table.Headers[column].Senses);
        table.Derive(string.Join(" + ", columns.Select(table.NameOf)), senses & ~(Sense.Units | Sense.Clock | Sense.Place), columns, Whole);
    }

    /// <summary>A workbook's 1.125 with a fourth decimal, so that as text it cannot be taken for a thousand.</summary>
    private static string Figure(Cell cell) =>
        cell.Kind == CellKind.Number && NumberText.IsAmbiguous(cell.Text) ? $"{cell}0" : cell.ToString();
}
