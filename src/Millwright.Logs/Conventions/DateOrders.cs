using Millwright.Core;

namespace Millwright.Logs;

/// <summary>Decides each table's order of day and month: from its own dates, the pipeline file, names, and the other files.</summary>
internal static class DateOrders
{
    private static readonly FieldOrder[] Both = [FieldOrder.DayFirst, FieldOrder.MonthFirst];

    public static void Decide(IReadOnlyList<LogTable> tables, LogSettings settings)
    {
        var numeric = tables.Where(log => log.Dates.Numeric > 0).ToList();
        var own = numeric.ToDictionary(log => log, log => OnItsOwn(log, settings));
        foreach (var log in numeric)
        {
            var others = numeric.Where(other => other != log && own[other] is not null).ToList();
            var alike = others.FindAll(other => other.Table.Headers.SequenceEqual(log.Table.Headers));
            var orders = (alike.Count > 0 ? alike : others).Select(other => own[other]?.Order).Distinct().ToList();
            var choice = own[log] ?? (log.Dates.IsMixed && log.Dates.FirstAmbiguous is not null ? null
                : orders is [{ } shared] ? new Choice(shared, "the other files show")
                : ByHabit(log));
            if (choice is not null)
            {
                log.Conventions = log.Conventions with { Order = choice.Order, OrderBecause = choice.Because };
                log.Table.Notes.AddRange(choice.IsAssumed ? [Assumed(log, choice)] : []);
            }
            else if (log.Dates.FirstAmbiguous is not null || log.Dates.IsMixed)
            {
                log.Faults.Add(Question(log));
            }
        }
    }

    public static string Describe(FieldOrder order) => order switch
    {
        FieldOrder.DayFirst => "day first",
        FieldOrder.MonthFirst => "month first",
        _ => "year first",
    };

    private static Choice? OnItsOwn(LogTable log, LogSettings settings)
    {
        var dates = log.Dates;
        var said = settings.Dates is { } order ? order == DateOrder.DayFirst ? FieldOrder.DayFirst
            : FieldOrder.MonthFirst
            : (FieldOrder?)null;
        var shown = dates.IsFirm ? dates.Shown : null;
        var named = ByName(log);
        return said is null && YearFirst(log) is { } yearFirst ? yearFirst
            : shown is { } firm && (named is null || named == firm)
                ? new Choice(firm, "days past the 12th show", IsAssumed: said is not null && said != firm)
            : said is { } setting ? new Choice(setting, "the pipeline file says")
            : named is { } byName ? new Choice(byName, "the month in its name shows")
            : dates.IsMixed ? null
            : ByHeader(log) is { } byHeader ? new Choice(byHeader, "the header says")
            : ByWeekdays(log) is { } byWeekday ? new Choice(byWeekday, "the weekdays show")
            : null;
    }

    /// <summary>What is left when nothing firm tells: a few days past the 12th, dots, and which order makes sense of the jobs.</summary>
    private static Choice? ByHabit(LogTable log)
    {
        var stamps = log.Dates.Dates.Select(date => date.Stamp).Where(stamp => stamp.Shape == StampShape.Numeric).ToList();
        int Months(FieldOrder order) =>
            stamps.Select(stamp => stamp.Day(order, 2000) is { } day ? (day.Year * 12) + day.Month : 0).Distinct().Count();
        return log.Dates.Shown is { } shown ? new Choice(shown, "days past the 12th show")
            : log.Dates.WithDots == log.Dates.Numeric ? new Choice(FieldOrder.DayFirst, "dates with dots are")
            : log.Dates.FirstAmbiguous is null ? null
            : ByEnds(log) is { } byEnds
                ? new Choice(byEnds, "the other order makes a job end a month or more from its start", IsAssumed: true)
            : Both.Max(Months) >= 5 && Only(order => Months(order) == 1) is { } compact
                ? new Choice(compact, "that puts them all in one month", IsAssumed: true)
            : null;
    }

    /// <summary>In 24-03-14 the first number stays as it is from row to row, and the last runs through the days.</summary>
    private static Choice? YearFirst(LogTable log)
    {
        var stamps = log.Dates.Dates.Select(date => date.Stamp).Where(stamp => stamp.Shape == StampShape.Numeric).ToList();
        if (stamps.Count == 0 || !stamps.TrueForAll(stamp => stamp.HasShortYear)
            || stamps.Count(stamp => stamp.Day(FieldOrder.YearFirst) is null) * 10 > stamps.Count)
        {
            return null;
        }

        var (firsts, lasts) = (stamps.CountBy(stamp => stamp.First).Count(), stamps.CountBy(stamp => stamp.Year).Count());
        var year = log.Conventions.Named.Year;
        return stamps.TrueForAll(stamp => stamp.First + 2000 == year) && stamps.Exists(stamp => stamp.Year != year)
            ? new Choice(FieldOrder.YearFirst, "the year in its name shows")
            : lasts >= 3 && lasts >= 2 * firsts && stamps.TrueForAll(stamp => stamp.First > 12)
                ? new Choice(FieldOrder.YearFirst, "their last number changes most", IsAssumed: true)
            : null;
    }

    private static FieldOrder? ByName(LogTable log)
    {
        var stamps = log.Dates.Dates.Select(date => date.Stamp)
            .Where(stamp => stamp.Shape == StampShape.Numeric && stamp.First != stamp.Second).ToList();
        return log.Conventions.Named.Month is { } month && stamps.Count > 0
            ? Only(order => stamps.Count(stamp => stamp.Day(order, 2000)?.Month == month) >= 0.66 * stamps.Count)
            : null;
    }

    private static FieldOrder? ByHeader(LogTable log)
    {
        var header = string.Concat(log.Plan.TimeColumns.SelectMany(column => Spelling.Words(log.Table.Headers[column].Text)));
        string[] days = ["dd", "tt", "jj", "gg"];
        return Only(order =>
            days.Any(day => header.Contains(order == FieldOrder.DayFirst ? $"{day}mm" : $"mm{day}", StringComparison.Ordinal)));
    }

    private static FieldOrder? ByWeekdays(LogTable log)
    {
        var (table, dates) = (log.Table, log.Dates.Dates);
        var column = table.Columns.FirstOrDefault(
            column => dates.Take(20).Count(date => WordList.Weekdays.Has(table[date.Row, column].Text)) * 2 > Math.Min(dates.Count, 20), -1);
        var told = dates.Select(
            date => (date.Stamp,
                Weekday: date.Stamp.Weekday ?? (column < 0 ? null : (DayOfWeek?)WordList.Weekdays.NumberOf(table[date.Row, column].Text))))
            .Where(date => date.Weekday is not null).ToList();
        return Only(order => told.Count > 0
            && told.Count(date => date.Stamp.Day(order, log.Conventions.Named.Year)?.DayOfWeek == date.Weekday) >= 0.9 * told.Count);
    }

    private static FieldOrder? ByEnds(LogTable log)
    {
        var pairs = log.Plan.Start.Date < 0 || log.Plan.End.Date < 0
            ? []
            : log.Dates.Dates.ConvertAll(date => (From: date.Stamp, To: DateText.Read(log.Table[date.Row, log.Plan.End.Date].Text)));
        return Only(order =>
            pairs.TrueForAll(pair => (pair.To.Day(order, 2000) - pair.From.Day(order, 2000))?.Days is null or (>= 0 and <= 7)));
    }

    private static FieldOrder? Only(Func<FieldOrder, bool> fits) => Both.Where(fits).ToList() is [var only] ? only : null;

    private static Diagnostic Assumed(LogTable log, Choice choice) => new(
        Codes.AssumedConvention,
        Severity.Warning,
        $"the dates were read {Describe(choice.Order)}, as {choice.Because}.",
        "Check a few with millwright check. To settle the order, "
            + SettingText.AddUnderLogs(choice.Order == FieldOrder.MonthFirst ? "dates: month-first" : "dates: day-first"),
        log.Table.Place);

    private static Diagnostic Question(LogTable log)
    {
        var (row, column) = log.Dates.FirstAmbiguous ?? (log.Dates.Dates[0].Row, log.Plan.TimeColumns.First());
        var value = log.Table[row, column].ToString();
        var stamp = DateText.Read(value);
        var cause = log.Dates.IsMixed
            ? $"some dates are day first ({log.Dates.DayFirst:N0}) and some month first ({log.Dates.MonthFirst:N0}), "
                + $"so \"{value}\" cannot be trusted."
            : $"\"{value}\" may be {stamp.Day(FieldOrder.DayFirst, 2000):d MMMM} or {stamp.Day(FieldOrder.MonthFirst, 2000):d MMMM}, "
                + "and nothing in the logs tells day from month.";
        return new Diagnostic(
            Codes.UnknownDateOrder, Severity.Error, cause, $"To say which, {SettingText.AddUnderLogs("dates: day-first   # or month-first")}",
                log.Table.PlaceOf(row, column))
        {
            Value = value,
        };
    }

    private sealed record Choice(FieldOrder Order, string Because, bool IsAssumed = false);
}
