using Millwright.Core;

namespace Millwright.Logs;

/// <summary>Decides each table's order of day and month: from its own dates, the pipeline file, names, and the other files.</summary>
internal static class DateOrders
{
    private const string DaysPast12th = "days past the 12th show";
    private const int MonthsInYear = 12;

    private static readonly FieldOrder[] Both = [FieldOrder.DayFirst, FieldOrder.MonthFirst];

    public static void Decide(IReadOnlyList<LogTable> tables, LogSettings settings)
    {
        var numeric = tables.Where(log => log.Dates.Numeric > 0).ToList();
        var own = numeric.ToDictionary(log => log, log => OnItsOwn(log, settings));
        foreach (var log in numeric)
        {
            var decision = own[log] ?? ByOtherTablesOrHabit(log, own);
            if (decision is not null)
            {
                log.Conventions = log.Conventions with { Order = decision.Order, OrderBecause = decision.Because };
                if (decision.IsAssumed)
                {
                    log.Table.Notes.Add(Assumed(log, decision));
                }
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

    private static OrderDecision? OnItsOwn(LogTable log, LogSettings settings)
    {
        FieldOrder? said = settings.Dates switch
        {
            null => null,
            DateOrder.DayFirst => FieldOrder.DayFirst,
            _ => FieldOrder.MonthFirst,
        };
        if (said is null && YearFirst(log) is { } yearFirst)
        {
            return yearFirst;
        }

        var named = ByName(log);
        if (log.Dates is { IsFirm: true, Shown: { } shown } && (named is null || named == shown))
        {
            return new OrderDecision(shown, DaysPast12th, IsAssumed: said is not null && said != shown);
        }

        var told = DecisionOf(said, "the pipeline file says") ?? DecisionOf(named, "the month in its name shows");
        if (told is not null || log.Dates.IsMixed)
        {
            return told;
        }

        return DecisionOf(ByHeader(log), "the header says") ?? DecisionOf(ByWeekdays(log), "the weekdays show");
    }

    /// <summary>The order that the other tables agree on. Where some have the same headers, only those count.</summary>
    private static OrderDecision? ByOtherTablesOrHabit(LogTable log, Dictionary<LogTable, OrderDecision?> own)
    {
        if (log.Dates.IsMixed && log.Dates.FirstAmbiguous is not null)
        {
            return null;
        }

        var others = own.Keys.Where(other => other != log && own[other] is not null).ToList();
        var alike = others.FindAll(other => other.Table.Headers.SequenceEqual(log.Table.Headers));
        var orders = (alike.Count > 0 ? alike : others).Select(other => own[other]?.Order).Distinct().ToList();
        return orders is [{ } shared] ? new OrderDecision(shared, "the other files show") : ByHabit(log);
    }

    /// <summary>What is left when nothing firm tells: a few days past the 12th, dots, and which order makes sense of the jobs.</summary>
    private static OrderDecision? ByHabit(LogTable log)
    {
        if (log.Dates.Shown is { } shown)
        {
            return new OrderDecision(shown, DaysPast12th);
        }

        if (log.Dates.WithDots == log.Dates.Numeric)
        {
            return new OrderDecision(FieldOrder.DayFirst, "dates with dots are");
        }

        if (log.Dates.FirstAmbiguous is null)
        {
            return null;
        }

        return DecisionOf(ByEnds(log), "the other order makes a job end a month or more from its start", isAssumed: true)
            ?? DecisionOf(ByOneMonth(log), "that puts them all in one month", isAssumed: true);
    }

    /// <summary>The order that puts all dates in one month, where the other scatters them over many.</summary>
    private static FieldOrder? ByOneMonth(LogTable log)
    {
        const int ManyMonths = 5;
        var stamps = NumericStamps(log);
        int Months(FieldOrder order) =>
            stamps.Select(stamp => stamp.DayInAnyYear(order)).DistinctBy(day => (day?.Year, day?.Month)).Count();
        return Both.Max(Months) >= ManyMonths ? Only(order => Months(order) == 1) : null;
    }

    /// <summary>In 24-03-14 the first number stays as it is from row to row, and the last runs through the days.</summary>
    private static OrderDecision? YearFirst(LogTable log)
    {
        const int FewestDays = 3;
        var stamps = NumericStamps(log);
        var hasManyImpossible = stamps.Count(stamp => stamp.Day(FieldOrder.YearFirst) is null) * 10 > stamps.Count;
        if (stamps.Count == 0 || !stamps.TrueForAll(stamp => stamp.HasShortYear) || hasManyImpossible)
        {
            return null;
        }

        var year = log.Conventions.Named.Year;
        if (stamps.TrueForAll(stamp => stamp.First + 2000 == year) && stamps.Exists(stamp => stamp.Year != year))
        {
            return new OrderDecision(FieldOrder.YearFirst, "the year in its name shows");
        }

        var firsts = stamps.DistinctBy(stamp => stamp.First).Count();
        var lasts = stamps.DistinctBy(stamp => stamp.Year).Count();
        var lastChangesMost = lasts >= FewestDays && lasts >= 2 * firsts;
        return lastChangesMost && stamps.TrueForAll(stamp => stamp.First > MonthsInYear)
            ? new OrderDecision(FieldOrder.YearFirst, "their last number changes most", IsAssumed: true)
            : null;
    }

    private static FieldOrder? ByName(LogTable log)
    {
        // A month's sheet also holds some jobs of the months beside it.
        const double Most = 0.66;
        var stamps = NumericStamps(log).FindAll(stamp => stamp.First != stamp.Second);
        if (log.Conventions.Named.Month is not { } month || stamps.Count == 0)
        {
            return null;
        }

        return Only(order => stamps.Count(stamp => stamp.DayInAnyYear(order)?.Month == month) >= Most * stamps.Count);
    }

    private static FieldOrder? ByHeader(LogTable log)
    {
        var header = string.Concat(log.Plan.TimeColumns.SelectMany(column => Spelling.Words(log.Table.Headers[column].Text)));

        // The day's letters in English, German, French and Italian.
        string[] days = ["dd", "tt", "jj", "gg"];
        static string Pattern(FieldOrder order, string day) => order == FieldOrder.DayFirst ? $"{day}mm" : $"mm{day}";
        return Only(order => days.Any(day => header.Contains(Pattern(order, day), StringComparison.Ordinal)));
    }

    private static FieldOrder? ByWeekdays(LogTable log)
    {
        const double NearlyAll = 0.9;
        var column = WeekdayColumn(log);
        DayOfWeek? WeekdayIn(int row) => column < 0 ? null : (DayOfWeek?)WordList.Weekdays.NumberOf(log.Table[row, column].Text);
        var told = log.Dates.Dates
            .Select(date => (date.Stamp, Weekday: date.Stamp.Weekday ?? WeekdayIn(date.Row)))
            .Where(date => date.Weekday is not null)
            .ToList();
        int Agreeing(FieldOrder order) => told.Count(date => date.Stamp.Day(order, log.Conventions.Named.Year)?.DayOfWeek == date.Weekday);
        return told.Count == 0 ? null : Only(order => Agreeing(order) >= NearlyAll * told.Count);
    }

    /// <summary>The first column that names a weekday in most of the opening rows; else -1.</summary>
    private static int WeekdayColumn(LogTable log)
    {
        const int OpeningRows = 20;
        var rows = log.Dates.Dates.Take(OpeningRows).Select(date => date.Row).ToList();
        bool HoldsWeekdays(int column) => rows.Count(row => WordList.Weekdays.Has(log.Table[row, column].Text)) * 2 > rows.Count;
        return log.Table.Columns.FirstOrDefault(HoldsWeekdays, -1);
    }

    /// <summary>The order in which every job ends within a week of its start.</summary>
    private static FieldOrder? ByEnds(LogTable log)
    {
        const int LongestJobDays = 7;
        if (log.Plan.Start.Date < 0 || log.Plan.End.Date < 0)
        {
            return null;
        }

        var jobs = log.Dates.Dates.ConvertAll(date => (From: date.Stamp, To: DateText.Read(log.Table[date.Row, log.Plan.End.Date].Text)));
        static bool IsShort(TimeSpan? length) => length?.Days is null or (>= 0 and <= LongestJobDays);
        return Only(order => jobs.TrueForAll(job => IsShort(job.To.DayInAnyYear(order) - job.From.DayInAnyYear(order))));
    }

    private static List<Stamp> NumericStamps(LogTable log) =>
        [.. log.Dates.Dates.Select(date => date.Stamp).Where(stamp => stamp.Shape == StampShape.Numeric)];

    /// <summary>The order that fits; null where both do, or neither.</summary>
    private static FieldOrder? Only(Func<FieldOrder, bool> fits) => Both.Where(fits).ToList() is [var only] ? only : null;

    private static OrderDecision? DecisionOf(FieldOrder? order, string because, bool isAssumed = false) =>
        order is { } known ? new OrderDecision(known, because, isAssumed) : null;

    private static Diagnostic Assumed(LogTable log, OrderDecision decision) => new(
        Codes.AssumedConvention,
        Severity.Warning,
        $"the dates were read {Describe(decision.Order)}, as {decision.Because}.",
        "Check a few with millwright check. To settle the order, "
            + SettingText.AddUnderLogs(decision.Order == FieldOrder.MonthFirst ? "dates: month-first" : "dates: day-first"),
        log.Table.Place);

    private static Diagnostic Question(LogTable log)
    {
        var (row, column) = log.Dates.FirstAmbiguous ?? (log.Dates.Dates[0].Row, log.Plan.TimeColumns.First());
        var value = log.Table[row, column].ToString();
        var stamp = DateText.Read(value);
        var cause = log.Dates.IsMixed
            ? $"some dates are day first ({log.Dates.DayFirst:N0}) and some month first ({log.Dates.MonthFirst:N0}), "
                + $"so \"{value}\" cannot be trusted."
            : $"\"{value}\" may be {stamp.DayInAnyYear(FieldOrder.DayFirst):d MMMM} or {stamp.DayInAnyYear(FieldOrder.MonthFirst):d MMMM}, "
                + "and nothing in the logs tells day from month.";
        var remedy = $"To say which, {SettingText.AddUnderLogs("dates: day-first   # or month-first")}";
        return new Diagnostic(Codes.UnknownDateOrder, Severity.Error, cause, remedy, log.Table.PlaceOf(row, column))
        {
            Value = value,
        };
    }

    private sealed record OrderDecision(FieldOrder Order, string Because, bool IsAssumed = false);
}
