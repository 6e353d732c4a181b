using Millwright.Core;

namespace Millwright.Logs;

/// <summary>Chooses the start, the end and the duration: the breakdown's own before the actual, the created and the planned.</summary>
internal sealed class TimeColumns(ColumnSearch search)
{
    private readonly List<TimeColumn> _times = [.. search.Free.Select(TimeColumn.Of).OfType<TimeColumn>()];

    public ColumnPlan Find()
    {
        var (namedStart, namedEnd) = (Named(ColumnRole.Start), Named(ColumnRole.End));
        SettleSides();
        var date = namedStart?.Date >= 0 ? null : Best(ColumnRole.Start, _times.Where(time => !time.IsClock && time.Side != Sense.End));
        var start = namedStart is { } named ? named with { Date = date?.Index ?? named.Date }
            : date is null ? MomentColumns.None
            : WithClock(date, Sense.Start);
        _times.RemoveAll(time => start.All.Contains(time.Index));
        search.Take([.. start.All]);

        var isPlan = date?.Standing == Standing.Planned;
        var ends = _times.FindAll(time => time.Side == Sense.End && (isPlan || time.Standing != Standing.Planned));
        var last = namedEnd is null
            ? Best(ColumnRole.End, ends.Where(time => !time.IsClock || !ends.Exists(other => !other.IsClock && Match(other, time))))
            : null;
        var end = namedEnd
            ?? (last is null ? MomentColumns.None : last.IsClock ? WithDate(last) : WithClock(last, Sense.End));
        search.Take([.. end.All]);

        var duration = DurationColumn.Find(search, hasEnd: end.Exists && last?.Profile.IsEmpty != true);
        var plan = new ColumnPlan
        {
            Start = start,
            End = end,
            Duration = duration,
            IsDoubtful = isPlan || date?.IsGuess == true || date?.Header.Has(Sense.Month | Sense.Year) == true,
            DurationWins = duration >= 0 && namedEnd is null
                && (search.Named(ColumnRole.Duration) is not null || last?.Standing < Standing.Plain),
        };
        plan = namedStart is null ? plan with { Start = DowntimeStart.Of(search.Table, plan, _times) } : plan;
        return Settle(plan, date, last, namedStart is not null || namedEnd is not null);
    }

    /// <summary>Whether a clock column can belong to a date column: "Created at" does not belong to "Malfunction start".</summary>
    private static bool Match(TimeColumn date, TimeColumn clock) =>
        date.Standing == clock.Standing || date.Standing == Standing.Plain || clock.Standing == Standing.Plain
        || (date.Standing > Standing.Plain && clock.Standing > Standing.Plain);

    private ColumnPlan Settle(ColumnPlan plan, TimeColumn? date, TimeColumn? last, bool isNamed)
    {
        if (plan.Start.Date < 0)
        {
            // One date, that of the end, may serve two clock times. Else the log may give only when each job finished.
            var clock = plan.Start.Clock >= 0
                ? plan.Start.Clock
                : _times.Find(time => time is { IsClock: true, Side: Sense.Start })?.Index ?? -1;
            var hasBadStart = search.Free.Exists(column => column is { IsEmpty: false, Header: { IsWhollyKnown: true } header }
                && header.Has(Sense.Start) && header.HasOnly(Sense.Moments | Sense.Actual | Sense.Failure));
            return plan.End.Date < 0 || last?.Profile.Dates == 0 ? new ColumnPlan()
                : clock >= 0 ? plan with { Start = new MomentColumns(-1, clock) }
                : hasBadStart ? new ColumnPlan()
                : plan.Duration >= 0 ? plan with { DurationWins = false }
                : StandIn(plan with { Start = plan.End, End = MomentColumns.None }, "ended");
        }

        var hasStartTime = plan.Start.Clock >= 0 || search.Columns[plan.Start.Date].DatesWithTime > 0;
        if (!isNamed && plan.Duration >= 0 && last is { Standing: >= Standing.Plain, Profile.IsEmpty: false }
            && (last.IsClock ? !hasStartTime : date?.Standing < Standing.Plain))
        {
            // The finish less the duration is a better start than a date alone, or the day of the paperwork.
            var finish = last.IsClock ? plan.End with { Date = plan.Start.Date } : plan.End;
            return plan with { Start = MomentColumns.None, End = finish, IsDoubtful = false };
        }

        if (date?.IsGuess == true || (!isNamed && plan.Start.Clock >= 0 && !search.Columns[plan.Start.Clock].Header.IsKnown))
        {
            search.NoteGuess(ColumnRole.Start, plan.Start.All);
        }

        plan = plan.TellsDurations ? plan : plan with { End = GuessEnd(plan.Start) };
        return date is { Standing: < Standing.Plain }
            ? StandIn(plan, date.Standing == Standing.Planned ? "was planned" : "was reported")
            : plan;
    }

    /// <summary>A column with an unknown header is the end if its times follow the starts closely, in nearly every row.</summary>
    private MomentColumns GuessEnd(MomentColumns start)
    {
        var table = search.Table;
        bool Follows(TimeColumn time)
        {
            var pairs = table.Sample(240)
                .Select(row => (From: DateText.Read(table[row, start.Date].Text), To: DateText.Read(table[row, time.Index].Text)))
                .Where(pair => pair.From.IsDate && pair.To.IsDate).ToList();
            static DateTime? At(Stamp stamp, FieldOrder order) => stamp.Day(order) + stamp.Clock.GetValueOrDefault();
            int Close(FieldOrder order) => pairs.Count(pair => (At(pair.To, order) - At(pair.From, order))?.TotalDays is >= 0 and < 30);
            return pairs.Count > 0 && Math.Max(Close(FieldOrder.DayFirst), Close(FieldOrder.MonthFirst)) >= 0.8 * pairs.Count;
        }

        var unknown = _times.FindAll(
            time => time.Side == Sense.None && time.Standing >= Standing.Plain && time.Index > start.Date && !time.Header.Has(Sense.Other));
        var date = unknown.Find(
            time => !time.IsClock && (time.IsGuess || time.Header.Has(Sense.Work) || time.Header.Text == table.Headers[start.Date].Text)
                && Follows(time));
        var clock = start.Clock < 0
            ? null
            : unknown.Find(
                time => time.IsClock && time.Index > Math.Max(start.Clock, date?.Index ?? 0) && TimeColumn.SpreadsOverTheDay(time.Profile));
        var end = date?.Profile.DatesWithTime > 0 || clock is not null
            ? new MomentColumns(date?.Index ?? -1, clock?.Index ?? -1)
            : MomentColumns.None;
        if (end.Exists)
        {
            search.NoteGuess(ColumnRole.End, end.All);
        }

        return end;
    }

    private ColumnPlan StandIn(ColumnPlan plan, string when)
    {
        search.Table.Notes.Add(new Diagnostic(
            Codes.StandInTime,
            Severity.Info,
            $"no column says when a machine stopped, so each job is dated by when it {when}: \"{search.Table.NameOf(plan.Start.Date)}\".",
            "Export the start of the breakdown, or the actual start, if the system has it.",
            search.Table.Place));
        return plan;
    }

    /// <summary>Gives a side to columns whose headers leave it open: "Stop", and the "Time" beside an "End date".</summary>
    private void SettleSides()
    {
        var stop = _times.FindIndex(time => time.Side == Sense.None && time.Header.Has(Sense.Stop)
            && (time.IsClock || time.Profile.DatesWithTime > 0 || _times.Exists(other => other is { Side: Sense.Start, IsClock: false })));
        var start = _times.FindIndex(time => stop >= 0 && time.Side == Sense.Start && time.IsClock == _times[stop].IsClock);
        if (stop >= 0 && start >= 0 && !_times.Exists(time => time.Side == Sense.End && time.Standing >= Standing.Plain))
        {
            // A job starts and then stops, but a machine stops and then starts: the order of the columns tells which is meant.
            var (ofStart, ofStop) = _times[stop].Index < _times[start].Index ? (Sense.End, Sense.Start) : (Sense.Start, Sense.End);
            for (var i = 0; i < _times.Count; i++)
            {
                var time = _times[i];
                var isStop = time.Side == Sense.None && time.Header.Has(Sense.Stop);
                _times[i] = time with { Side = time.Side == Sense.Start ? ofStart : isStop ? ofStop : time.Side };
            }
        }

        for (var i = 1; i < _times.Count; i++)
        {
            if (_times[i] is { IsClock: true, Side: Sense.None } clock && _times[i - 1] is { IsClock: false, Side: Sense.End } date
                && clock.Index == date.Index + 1)
            {
                _times[i] = clock with { Side = Sense.End };
            }
        }
    }

    /// <summary>An end's clock column, with the date before it where that has a header that names no side.</summary>
    private MomentColumns WithDate(TimeColumn clock)
    {
        var date = _times.Find(time => time is { IsClock: false, Side: Sense.None, Standing: >= Standing.Plain }
            && time.Index == clock.Index - 1 && !time.Header.Has(Sense.Other | Sense.Month));
        return new MomentColumns(date?.Index ?? -1, clock.Index);
    }

    /// <summary>A date column with the clock column that goes with it, or with the date that its rows of clock times need.</summary>
    private MomentColumns WithClock(TimeColumn date, Sense side)
    {
        var plainDate = _times.Find(
            time => time is { IsClock: false, Side: Sense.None, Standing: >= Standing.Plain, IsGuess: false } && time != date);
        if (side == Sense.Start && date.Profile.Clocks.Count > 0 && plainDate is not null)
        {
            return new MomentColumns(plainDate.Index, date.Index);
        }

        if (date.Profile.DatesWithTime > 0
            && !(date.Side == Sense.None && _times.Exists(time => time.IsClock && time.Side == side && Match(date, time))))
        {
            return new MomentColumns(date.Index, -1);
        }

        var hasEndClock = _times.Exists(time => time is { IsClock: true, Side: Sense.End });
        var clocks = _times.FindAll(time => time.IsClock && Match(date, time)
            && (time.Side == side || (side == Sense.Start && time.Side == Sense.None && IsTimeOfDay(time, hasEndClock))));
        var others = _times.FindAll(time => !time.IsClock && time != date && time.Side == side);
        clocks.RemoveAll(clock => clock.Standing != date.Standing
            && others.Exists(other => other.Standing == clock.Standing && other.Index + 1 == clock.Index));
        if (clocks.Count == 0 && side == Sense.Start && hasEndClock
            && search.Free.Find(column => column.Header.Has(Sense.Failure) && column.Header.Has(Sense.Duration)
                && TimeColumn.SpreadsOverTheDay(column)) is { } down)
        {
            return new MomentColumns(date.Index, down.Index);
        }

        var nearest = clocks.MinBy(time => time.Index > date.Index ? time.Index - date.Index : 100 - time.Index);
        int Score(TimeColumn time) => (4 * time.Score) + (time.Standing == date.Standing && date.Standing != Standing.Plain ? 60 : 0)
            + (time == nearest && (time.Side == Sense.None || date.Side != Sense.None) ? 1 : 0);
        var role = side == Sense.Start ? ColumnRole.Start : ColumnRole.End;
        var best = search.Best(role, clocks.Select(time => (time.Profile, Score(time))), search.HoldTheSame);
        return new MomentColumns(date.Index, best?.Index ?? -1);
    }

    /// <summary>"Breakdown time" may be when the machine stopped or for how long: the other columns and the values tell.</summary>
    private bool IsTimeOfDay(TimeColumn time, bool hasEndClock) =>
        !_times.Exists(other => other is { IsClock: true, Side: Sense.Start }
            && (!TimeColumn.SpreadsOverTheDay(time.Profile) || time.Index > other.Index))
        && (hasEndClock || TimeColumn.SpreadsOverTheDay(time.Profile) || time.Profile.Clocks.Count == 0 || time.Standing == Standing.Created
            || search.Named(ColumnRole.Duration) is not null
            || search.Free.Exists(column => DurationColumn.Score(column) >= DurationColumn.Certain));

    private TimeColumn? Best(ColumnRole role, IEnumerable<TimeColumn> times)
    {
        // Of columns that nothing tells apart, as "Date" and "Date", the first is the start.
        var candidates = times.ToList();
        var firsts = candidates.Where(time => !candidates.Exists(
            other => other.Index < time.Index && (other.Header.Text == time.Header.Text || (other.IsGuess && time.IsGuess))));
        var best = search.Best(role, firsts.Select(time => (time.Profile, (2 * time.Score) + (time.Profile.DatesWithTime > 0 ? 1 : 0))),
            search.HoldTheSame);
        return candidates.Find(time => time.Profile == best);
    }

    private MomentColumns? Named(ColumnRole role)
    {
        if (search.Named(role) is not { } columns)
        {
            return null;
        }

        bool IsClock(int column) => search.Columns[column] is var profile && (profile.IsEmpty
            ? profile.Header.Has(Sense.Clock) && !profile.Header.Has(Sense.Date)
            : Math.Max(profile.Clocks.Count, profile.Numbers) > profile.Dates);
        if (columns.Length >= 3)
        {
            var table = search.Table;
            var date = table.Derive(string.Join(" + ", columns[..3].Select(table.NameOf)), Sense.Date, columns[..3], row =>
                string.Join('/', columns[..3].Select(column => table[row, column].ToString())).Trim('/'));
            search.Columns.Add(new ColumnProfile(table, date, table.Sample(240)));
            return new MomentColumns(search.Take(date)[0], columns.Length > 3 ? columns[3] : -1);
        }

        return columns.Length == 1 ? IsClock(columns[0]) ? new MomentColumns(-1, columns[0]) : new MomentColumns(columns[0], -1)
            : IsClock(columns[0]) && !IsClock(columns[1]) ? new MomentColumns(columns[1], columns[0])
            : new MomentColumns(columns[0], columns[1]);
    }
}
