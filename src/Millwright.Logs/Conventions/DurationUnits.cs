using Millwright.Core;

namespace Millwright.Logs;

/// <summary>
/// Decides what the bare numbers of a duration column count: from the header, the times, the pipeline file or the other files.
/// </summary>
internal static class DurationUnits
{
    public static void Decide(IReadOnlyList<LogTable> tables, LogSettings settings)
    {
        var logs = tables.Where(log => log.Plan.Duration >= 0 && log.Faults.Count == 0).ToList();
        logs.ForEach(log => log.Conventions = OnItsOwn(log, settings));
        var decided = logs.FindAll(log => log.Conventions.Unit is not null);
        foreach (var log in logs.Except(decided))
        {
            var header = log.Table.Headers[log.Plan.Duration];
            var units = decided.Where(other => other.Table.Headers[other.Plan.Duration].IsCalled(header.Text))
                .Select(other => (other.Conventions.Unit, other.Conventions.IsHoursDotMinutes)).Distinct().ToList();
            if (units is [var (unit, isDotted)])
            {
                log.Conventions = log.Conventions with { Unit = unit, IsHoursDotMinutes = isDotted, UnitBecause = "the other files show" };
            }
            else if (RowThatNeedsUnit(log) is >= 0 and var row)
            {
                var value = log.Table[row, log.Plan.Duration].ToString();
                var remedy = $"Put the unit in the header, as \"{header.Text} (min)\", or "
                    + SettingText.AddUnderLogs("duration-unit: minutes   # or hours");
                log.Faults.Add(new Diagnostic(
                    Codes.UnknownUnit, Severity.Error, $"nothing tells whether {value} is minutes or hours.", remedy,
                        log.Table.PlaceOf(row, log.Plan.Duration))
                {
                    Value = value,
                });
            }
        }
    }

    private static Conventions OnItsOwn(LogTable log, LogSettings settings)
    {
        var header = log.Table.Headers[log.Plan.Duration];
        var written = header.Text.ToLowerInvariant();
        var own = log.Conventions with { IsMinutesAndSeconds = written.Contains("mm:ss") && !written.Contains("h:mm") };
        Conventions With(DurationUnit? unit, string because, bool isDotted = false) =>
            own with { Unit = unit, UnitBecause = because, IsHoursDotMinutes = isDotted };

        var times = new TimeReader(log.Table, log.Plan with { Duration = -1, DurationWins = false }, own, zone: null);
        var pairs = log.Table.Sample(600).Where(row => IsBareNumber(log, row))
            .Select(row => (Cell: log.Table[row, log.Plan.Duration], Timing: times.Read(row)))
            .Where(pair => pair.Timing is { HasTimeOfDay: true, Flag: null } && pair.Timing.End > pair.Timing.Start)
            .ToList();
        int Agreeing(Conventions candidate) => pairs.Count(pair => LoggedDuration.Of(pair.Cell, candidate) is { Seconds: { } seconds }
            && (pair.Timing.End - pair.Timing.Start)?.TotalSeconds is { } between
            && Math.Abs(seconds - between) <= Math.Max(0.1 * between, 30));

        const string Times = "the start and end times show";
        var byTimes = Enum.GetValues<DurationUnit>().Select(unit => With(unit, Times)).Append(With(DurationUnit.Hours, Times, isDotted: true))
            .MaxBy(Agreeing) ?? own;
        var isShown = Agreeing(byTimes) * 2 >= Math.Max(pairs.Count, 1);
        var byHeader = written.Contains("h.mm")
            ? With(DurationUnit.Hours, "the header says", isDotted: true)
            : With(header.Unit, "the header says");
        if (byHeader.Unit is null)
        {
            return isShown ? byTimes : With(settings.DurationUnit, "the pipeline file says");
        }

        if (pairs.Count < 3 || Agreeing(byTimes) < 0.8 * pairs.Count || Agreeing(byHeader) >= 0.8 * pairs.Count)
        {
            return byHeader;
        }

        log.Table.Notes.AddRange(byTimes.Unit == byHeader.Unit ? [] : [HeaderIsWrong(log, byHeader, byTimes)]);
        return byTimes;
    }

    private static Diagnostic HeaderIsWrong(LogTable log, Conventions byHeader, Conventions byTimes) => new(
        Codes.AssumedConvention,
        Severity.Warning,
        $"the header says {byHeader.Unit}, but the start and end times show {byTimes.Unit}.".ToLowerInvariant(),
        "The times were believed. Correct the header.",
        log.Table.Place with { Column = log.Table.NameOf(log.Plan.Duration) });

    /// <summary>A job whose length nothing but a bare number tells; -1 where there is none.</summary>
    private static int RowThatNeedsUnit(LogTable log)
    {
        var times = new TimeReader(log.Table, log.Plan with { Duration = -1, DurationWins = false }, log.Conventions, zone: null);
        var isSoleSource = log.Plan.DurationWins || !log.Plan.Start.Exists;
        return log.Table.Rows.FirstOrDefault(
            row => IsBareNumber(log, row) && !NonRows.IsNoRow(log.Table, log.Plan, row)
                && (isSoleSource || times.Read(row) is { Fault: null } and ({ End: null } or { HasTimeOfDay: false })),
            -1);
    }

    private static bool IsBareNumber(LogTable log, int row) => NumberText.Read(log.Table[row, log.Plan.Duration].Text, DecimalMark.Point) > 0;
}
