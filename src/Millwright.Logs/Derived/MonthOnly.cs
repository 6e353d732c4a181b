namespace Millwright.Logs;

/// <summary>Dates the rows of a log that gives a month and no day. The month's first day stands for it.</summary>
internal static class MonthOnly
{
    /// <summary>So many dates do not all fall on the first of a month by chance.</summary>
    private const int FewestFirsts = 12;

    /// <summary>Adds a column of dates from one of months; false where there is none, or no year is known.</summary>
    public static bool AddDate(Table table, List<ColumnProfile> columns)
    {
        var month = columns.Find(HoldsMonths);
        if (month is null)
        {
            return false;
        }

        var year = columns.Find(column => column != month && column.Header.Senses == Sense.Year && column.Numbers > 0);
        var periods = DayNumbers.Periods(table, month, year);
        if (periods.Values.All(period => period.Year is null))
        {
            return false;
        }

        string Date(int row) =>
            periods.TryGetValue(row, out var period) && period is ({ } inYear, { } inMonth) ? $"{inYear}-{inMonth:00}-01" : "";
        int[] sources = year is null ? [month.Index] : [month.Index, year.Index];
        table.Derive(string.Join(" + ", sources.Select(table.NameOf)), Sense.Date | Sense.Month, sources, Date);
        return true;
    }

    /// <summary>Whether a column's dates stand for whole months.</summary>
    public static bool IsShownBy(ColumnProfile column)
    {
        var dates = column.Stamps.Where(stamp => stamp.IsDate).ToList();
        var areFirsts = dates.TrueForAll(date => date.First == 1)
            || dates.TrueForAll(date => date is { Shape: StampShape.Numeric, Second: 1 });
        var saysMonth = column.Header.Has(Sense.Month) && !column.Header.Has(Sense.Day);
        var areMany = dates.Count >= FewestFirsts && column.Distinct > 1;
        return dates.Count > 0 && areFirsts && column.DatesWithTime == 0 && (saysMonth || areMany);
    }

    private static bool HoldsMonths(ColumnProfile column)
    {
        if (!column.Header.HasOnly(Sense.Month | Sense.Year | Sense.Date | Sense.Failure | Sense.Name))
        {
            return false;
        }

        // Under any other header than "Month", a cell must give the year too.
        var saysMonth = column.Header.Has(Sense.Month);
        return column.Mostly(value =>
            PlainName.Of(value) is { Month: not null, Rest.Length: <= 1 } name && (saysMonth || name.Year is not null));
    }
}
