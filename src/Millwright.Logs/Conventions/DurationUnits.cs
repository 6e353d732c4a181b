using System.Text.RegularExpressions;
using Millwright.Core;

namespace Millwright.Logs;

/// <summary>
/// Decides what the bare numbers of a duration column count: from the header, the times, the pipeline file or the other files.
/// </summary>
internal static partial class DurationUnits
{
    private const string Times = "the start and end times show";

    /// <summary>How many rows are read to tell the unit.</summary>
    private const int SampleRows = 600;

    /// <summary>The times overrule a header only if there are so many jobs to compare, and nearly all of them agree.</summary>
    private const int FewestToOverrule = 3;

    private const double NearlyAll = 0.8;

    /// <summary>A logged duration agrees with the times if it is within this share of their gap, or within their rounding.</summary>
    private const double Tolerance = 0.1;

    private const double RoundingSeconds = 30;

    public static void Decide(IReadOnlyList<LogTable> tables, LogSettings settings)
    {
        var logs = tables.Where(log => log.Plan.Duration >= 0 && log.Faults.Count == 0).ToList();
        logs.ForEach(log => log.Conventions = WithDottedHours(log, OnItsOwn(log, settings)));
        var decided = logs.FindAll(log => log.Conventions.Unit is not null);
        foreach (var alike in logs.Except(decided).GroupBy(log => log.Table.Headers[log.Plan.Duration].Text).ToList())
        {
            var guess = UnitByFigures.Of(alike.SelectMany(log => Figures(log, RowSample.ToChoose)));
            foreach (var log in alike.Where(log => !TakeFromOthers(log, decided)))
            {
                GuessOrAsk(log, guess, isFirst: log == alike.First());
            }
        }
    }

    private static bool TakeFromOthers(LogTable log, List<LogTable> decided)
    {
        var units = decided.Where(other => HasSameColumn(log, other))
            .Select(other => (other.Conventions.Unit, other.Conventions.IsHoursDotMinutes))
            .Distinct()
            .ToList();
        if (units is not [var (unit, isDotted)])
        {
            return false;
        }

        log.Conventions = log.Conventions with
        {
            Unit = unit,
            IsHoursDotMinutes = isDotted,
            UnitBecause = "the other sheets or files show",
        };
        return true;
    }

    /// <summary>Whether two tables have one duration column: it has the same header, or every other header is the same.</summary>
    private static bool HasSameColumn(LogTable log, LogTable other)
    {
        static IEnumerable<Header> Others(LogTable table) => table.Table.Headers.Where((_, column) => column != table.Plan.Duration);
        return other.Table.Headers[other.Plan.Duration].IsCalled(log.Table.Headers[log.Plan.Duration].Text)
            || (other.Plan.Duration == log.Plan.Duration && Others(log).SequenceEqual(Others(other)));
    }

    private static IEnumerable<double> Figures(LogTable log, int sampleRows) => log.Table.Sample(sampleRows)
        .Select(row => log.Table[row, log.Plan.Duration])
        .Select(cell => NumberText.Read(cell.Text, cell.Mark(log.Conventions.Mark)) ?? 0);

    /// <summary>Whether so few rows have a bare number, under one in ten, that the table is worth reading without them.</summary>
    private static bool AreStrays(LogTable log) => log.Table.Rows.Count(row => IsBareNumber(log, row)) * 10 < log.Table.Rows.Count;

    private static void GuessOrAsk(LogTable log, UnitByFigures? guess, bool isFirst)
    {
        var row = RowThatNeedsUnit(log);
        if (row < 0)
        {
            return;
        }

        var value = log.Table[row, log.Plan.Duration].ToString();
        var place = log.Table.PlaceOf(row, log.Plan.Duration);
        var remedy = $"Put the unit in the header, as \"{log.Table.Headers[log.Plan.Duration].Text} (min)\", or "
            + SettingText.AddUnderLogs("duration-unit: minutes   # or hours");
        if (guess is null)
        {
            var cause = $"nothing tells whether {value} is minutes or hours.";
            if (AreStrays(log))
            {
                log.Table.Notes.Add(new Diagnostic(Codes.UnknownUnit, Severity.Warning, cause, $"Such jobs add no hours. {remedy}", place));
                return;
            }

            log.Faults.Add(new Diagnostic(Codes.UnknownUnit, Severity.Error, cause, remedy, place) { Value = value });
            return;
        }

        log.Conventions = log.Conventions with { Unit = guess.Unit, UnitBecause = guess.Because, UnitGuess = guess };
        if (isFirst)
        {
            var unit = guess.Unit.ToString().ToLowerInvariant();
            var cause = $"durations such as {value} have no unit. They were read as {unit}, as {guess.Because}.";
            log.Table.Notes.Add(new Diagnostic(Codes.AssumedConvention, Severity.Warning, cause, remedy, place));
        }
    }

    private static Conventions OnItsOwn(LogTable log, LogSettings settings)
    {
        var header = log.Table.Headers[log.Plan.Duration];
        var written = header.Text.ToLowerInvariant();
        var own = log.Conventions with
        {
            IsMinutesAndSeconds = (written.Contains("mm:ss") && !written.Contains("h:mm")) || CountsMinutes(log),
            IsDaysHoursMinutes = written.Contains("d:h") && !written.Contains(":s"),
        };
        Conventions With(DurationUnit? unit, string because, bool isDotted = false) =>
            own with { Unit = unit, UnitBecause = because, IsHoursDotMinutes = isDotted };

        var timed = TimedCells(log, own);
        int Agreeing(Conventions candidate) => timed.Count(job => Agree(LoggedDuration.Of(job.Cell, candidate), job.Seconds));
        var candidates = Enum.GetValues<DurationUnit>()
            .Select(each => With(each, Times))
            .Append(With(DurationUnit.Hours, Times, isDotted: true));
        var byTimes = (candidates.MaxBy(Agreeing) ?? own) with { TimesShowUnit = true };
        var (unit, isDotted) = HoursAndMinutes().IsMatch(written) ? AsHoursAndMinutes(log) : (header.Unit, false);
        if (unit is null)
        {
            if (Agreeing(byTimes) * 2 >= Math.Max(timed.Count, 1))
            {
                return byTimes;
            }

            return settings.DurationUnit is { } said
                ? With(said, "the pipeline file says")
                : With(UnitOfTitles(log.Table) ?? UnitOfSheet(log.Table), "a title or the sheet's name says");
        }

        var byHeader = With(unit, "the header says", isDotted);
        bool Fits(Conventions candidate) => Agreeing(candidate) >= NearlyAll * timed.Count;
        if (timed.Count < FewestToOverrule || !Fits(byTimes) || Fits(byHeader))
        {
            return byHeader;
        }

        if (byTimes.Unit != byHeader.Unit)
        {
            log.Table.Notes.Add(HeaderIsWrong(log, byHeader, byTimes));
        }

        return byTimes;
    }

    /// <summary>The bare durations of the jobs that have times too, each with the seconds from its start to its end.</summary>
    private static List<(Cell Cell, double? Seconds)> TimedCells(LogTable log, Conventions conventions)
    {
        var times = TimesWithoutDuration(log, conventions);
        return log.Table.Sample(SampleRows)
            .Where(row => IsBareNumber(log, row))
            .Select(row => (Cell: log.Table[row, log.Plan.Duration], Timing: times.Read(row)))
            .Where(job => job.Timing is { HasTimeOfDay: true, Flag: null } && job.Timing.End > job.Timing.Start)
            .Select(job => (job.Cell, (job.Timing.End - job.Timing.Start)?.TotalSeconds))
            .ToList();
    }

    private static bool Agree(LoggedDuration? logged, double? gapSeconds) =>
        logged is { Seconds: { } seconds }
        && gapSeconds is { } gap
        && Math.Abs(seconds - gap) <= Math.Max(Tolerance * gap, RoundingSeconds);

    private static TimeReader TimesWithoutDuration(LogTable log, Conventions conventions) =>
        new(log.Table, log.Plan with { Duration = -1, DurationWins = false }, conventions, zone: null);

    /// <summary>Under "hh:mm" a bare number is 1.30, or the fraction of a day that is left when Excel's format is lost.</summary>
    private static (DurationUnit? Unit, bool IsDotted) AsHoursAndMinutes(LogTable log)
    {
        // Whole numbers that are all so large may as well be minutes.
        const int ManyHours = 5;
        var numbers = Figures(log, SampleRows).Where(number => number > 0).ToList();
        var hundredths = numbers.ConvertAll(DottedHours.Hundredths);
        if (hundredths.Count(part => !double.IsInteger(part)) * 2 > numbers.Count)
        {
            return (DurationUnit.Days, false);
        }

        if (hundredths.Exists(part => part >= TimeSpan.MinutesPerHour))
        {
            return (DurationUnit.Hours, false);
        }

        var mayBeMinutes = numbers.Count > 0 && numbers.TrueForAll(number => double.IsInteger(number) && number >= ManyHours);
        return mayBeMinutes ? (null, false) : (DurationUnit.Hours, true);
    }

    /// <summary>Whether 45:00 under "Minutes" is 45 minutes. A 1:30 there is more likely an hour and a half.</summary>
    private static bool CountsMinutes(LogTable log)
    {
        const int UnusualHours = 10;
        var header = log.Table.Headers[log.Plan.Duration];
        if (header.Unit != DurationUnit.Minutes || HoursAndMinutes().IsMatch(header.Text))
        {
            return false;
        }

        var hours = log.Table.Sample(RowSample.ToGlance)
            .Select(row => log.Table[row, log.Plan.Duration])
            .Where(cell => cell.Text.Count(':') == 1)
            .Select(cell => DurationText.Seconds(cell.Text, DecimalMark.Point) / TimeSpan.SecondsPerHour)
            .OfType<double>()
            .ToList();
        return hours.Count(each => each >= UnusualHours) * 2 > hours.Count;
    }

    /// <summary>The one unit that titles such as "All times in minutes" name.</summary>
    private static DurationUnit? UnitOfTitles(Table table)
    {
        const int NearestTitles = 20;
        var units = table.TitleRows.TakeLast(NearestTitles)
            .Select(row => InUnit().Match(table.CellsOf(row, " ")))
            .Where(match => match.Success)
            .Select(match => Header.Of(match.Groups[1].Value).Unit)
            .Where(unit => unit is DurationUnit.Minutes or DurationUnit.Hours)
            .Distinct()
            .ToList();
        return units is [var only] ? only : null;
    }

    /// <summary>The unit of a sheet called "Hours" or "Downtime (min)".</summary>
    private static DurationUnit? UnitOfSheet(Table table)
    {
        var name = Header.Of(table.Grid.Sheet ?? "");
        var namesUnit = name is { IsWhollyKnown: true, Unit: DurationUnit.Minutes or DurationUnit.Hours } && !name.Has(Sense.Clock);
        return namesUnit ? name.Unit : null;
    }

    private static Conventions WithDottedHours(LogTable log, Conventions own)
    {
        var mayBeDotted = own is { Unit: DurationUnit.Hours or null, IsHoursDotMinutes: false } && !own.TimesShowUnit;
        var timesGiveLength = log.Plan.End.Exists && log.Plan.Start.Exists && own.HasTimes && !log.Plan.DurationWins;
        var saysDecimal = log.Table.Headers[log.Plan.Duration].Text.Contains("dec", StringComparison.OrdinalIgnoreCase);
        if (!mayBeDotted || timesGiveLength || saysDecimal || DottedHours.Example(log) is not { } value)
        {
            return own;
        }

        log.Table.Notes.Add(new Diagnostic(
            Codes.AssumedConvention,
            Severity.Warning,
            $"durations such as {value} were read as hours and minutes, since they step as a clock does and none passes .59.",
            "Write \"(h.mm)\" in the header to confirm that, or \"(decimal hours)\" if it is wrong.",
            log.Table.Place with { Column = log.Table.NameOf(log.Plan.Duration) }));
        return own with { Unit = DurationUnit.Hours, UnitBecause = "their decimals show", IsHoursDotMinutes = true };
    }

    [GeneratedRegex(
        @"\b(hh?|hrs?|hours?|std|horas?|jam)\s*[.:,]\s*(mm|mins?|minutes|minutos|menit)\b(?!\s*:\s*ss)",
        RegexOptions.IgnoreCase)]
    private static partial Regex HoursAndMinutes();

    [GeneratedRegex(@"\b(?:in|en|em|dalam) (\p{L}{3,})", RegexOptions.IgnoreCase)]
    private static partial Regex InUnit();

    private static Diagnostic HeaderIsWrong(LogTable log, Conventions byHeader, Conventions byTimes) => new(
        Codes.AssumedConvention,
        Severity.Warning,
        $"the header says {byHeader.Unit}, but the start and end times show {byTimes.Unit}.".ToLowerInvariant(),
        "The times were believed. Correct the header.",
        log.Table.Place with { Column = log.Table.NameOf(log.Plan.Duration) });

    /// <summary>A job whose length nothing but a bare number tells; -1 where there is none.</summary>
    private static int RowThatNeedsUnit(LogTable log)
    {
        var times = TimesWithoutDuration(log, log.Conventions);
        var isSoleSource = log.Plan.DurationWins || !log.Plan.Start.Exists;
        bool LacksTimes(int row) => times.Read(row) is { Fault: null } and ({ End: null } or { HasTimeOfDay: false });
        bool IsJob(int row) => NonRows.Of(log.Table, log.Plan, row) == LineKind.Job;
        return log.Table.Rows.FirstOrDefault(row => IsBareNumber(log, row) && IsJob(row) && (isSoleSource || LacksTimes(row)), -1);
    }

    private static bool IsBareNumber(LogTable log, int row) =>
        NumberText.Read(log.Table[row, log.Plan.Duration].Text, DecimalMark.Point) > 0;
}
