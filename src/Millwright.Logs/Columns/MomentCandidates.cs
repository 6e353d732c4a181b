namespace Millwright.Logs;

/// <summary>The ways in which a template's dates and clock times may make a job's start, or its end.</summary>
internal sealed class MomentCandidates
{
    private readonly Template _template;
    private readonly ColumnRole _role;
    private readonly Sense _side;
    private readonly List<TimeColumn> _dates;
    private readonly List<TimeColumn> _clocks;

    private MomentCandidates(Template template, ColumnRole role)
    {
        (_template, _role) = (template, role);
        _side = role == ColumnRole.Start ? Sense.Start : Sense.End;
        var times = TimeColumn.Among(template.FreeFor(role));
        _dates = times.FindAll(time => !time.IsClock);
        _clocks = times.FindAll(time => time.IsClock);
    }

    private bool IsStart => _role == ColumnRole.Start;

    public static IEnumerable<Candidate> For(Template template, ColumnRole role)
    {
        var candidates = new MomentCandidates(template, role);
        return template.Named(role) is { } named ? candidates.Named(named) : candidates.Found();
    }

    /// <summary>The starts that could be found, whatever the pipeline file names.</summary>
    public static IEnumerable<Candidate> StandIns(Template template) => new MomentCandidates(template, ColumnRole.Start).Found();

    private IEnumerable<Candidate> Found()
    {
        var clocks = _clocks.FindAll(MayBeOnThisSide);
        foreach (var date in _dates.Where(MayBeOnThisSide))
        {
            yield return Weigh(date, null);
            var hasRoomForClock = date.Profile.DatesWithTime == 0;
            foreach (var clock in clocks.Where(clock => hasRoomForClock || (date.Side == Sense.None && clock.Side == _side)))
            {
                yield return Weigh(date, clock);
            }

            // Under "Start", some rows have a whole date and others only a time, whose date is in the column "Date".
            if (IsStart && date.Profile.Clocks.Count > 0 && _dates.Find(other => other != date && IsPlainDate(other)) is { } plain)
            {
                var whole = Weigh(date, null).Evidence.Add(Clues.Time.ClockSaysSide);
                yield return Candidate.Of(_role, new MomentColumns(plain.Index, date.Index), whole);
            }
        }

        // A start's time alone takes its date from the end.
        foreach (var clock in clocks.Where(clock => !IsStart || clock.Side == Sense.Start))
        {
            yield return Weigh(null, clock);
        }
    }

    private IEnumerable<Candidate> Named(int[] columns)
    {
        var clock = columns.FirstOrDefault(IsClock, -1);
        var date = columns.FirstOrDefault(column => column != clock, -1);
        if (columns.Length > 1 && clock < 0)
        {
            clock = columns[1];
        }

        var dates = date < 0 && IsStart ? _dates.FindAll(MayBeOnThisSide) : [];
        if (dates.Count == 0)
        {
            return [Candidate.Of(_role, new MomentColumns(date, clock), new Evidence().Add(Clues.Named))];
        }

        return dates.Select(found =>
            Candidate.Of(_role, new MomentColumns(found.Index, clock), Weigh(found, null).Evidence.Add(Clues.Named)));
    }

    private bool IsClock(int column)
    {
        var profile = _template.Sample.Columns[column];
        return profile.IsEmpty
            ? profile.Header.Has(Sense.Clock) && !profile.Header.Has(Sense.Date)
            : Math.Max(profile.Clocks.Count, profile.Numbers) > profile.Dates;
    }

    private bool MayBeOnThisSide(TimeColumn time) => time.Side == _side || time.Side == Sense.None;

    private static bool IsPlainDate(TimeColumn time) => time is { Side: Sense.None, Standing: >= Standing.Plain, IsGuess: false };

    private Candidate Weigh(TimeColumn? date, TimeColumn? clock)
    {
        var main = date ?? clock ?? throw new ArgumentException("A moment needs a date or a clock.");
        var standing = main.Standing == Standing.Plain && clock is not null ? clock.Standing : main.Standing;
        var evidence = IsStart ? OfStart(date, clock) : OfEnd(date, clock);
        evidence.Add(OfStanding(main.Standing));
        evidence.Add(Clues.Time.HasTimeOfDay, clock is not null || main.Profile.DatesWithTime > 0);
        evidence.Add(Clues.Time.OfSomethingElse, SpeaksOfSomethingElse(main));
        evidence.Add(Clues.UnknownWords, !main.IsGuess && (!main.Header.IsWhollyKnown || main.Header.Has(Sense.Work)));
        if (date is not null)
        {
            evidence.Add(OfDates(date));
        }

        if (clock is not null)
        {
            evidence.Add(OfClock(date, clock));
        }

        return Candidate.Of(_role, new MomentColumns(date?.Index ?? -1, clock?.Index ?? -1), evidence) with { Standing = standing };
    }

    private Evidence OfStart(TimeColumn? date, TimeColumn? clock)
    {
        var evidence = new Evidence();
        if (date is null)
        {
            return evidence;
        }

        // Where the date is blank because it is the one above, a row still has its clock time.
        var fuller = clock?.Profile.Filled > date.Profile.Filled ? clock : date;
        var alike = _dates.FindAll(other => other.Header.Text == date.Header.Text || (other.IsGuess && date.IsGuess));
        return evidence
            .Add(Clues.Time.HoldsDates)
            .Add(Clues.Time.SaysStart, date.Side == Sense.Start)
            .Add(Clues.Time.SaysDate, date.Side == Sense.None && !date.IsGuess)
            .Add(Clues.Time.Abandoned, clock is not null && !ReachesTheEnd(date) && ReachesTheEnd(clock) && _dates.Exists(ReachesTheEnd))
            .Add(Clues.Time.ComesFirst, alike.Count > 1 && alike[0] == date)
            .Add(_dates.Count > 1 ? fuller.Profile.Blanks() : new Evidence());
    }

    private static bool ReachesTheEnd(TimeColumn time)
    {
        var cells = time.Profile.Cells;
        return cells.Skip(cells.Length * 3 / 4).Any(cell => !cell.IsBlank);
    }

    private static Evidence OfEnd(TimeColumn? date, TimeColumn? clock)
    {
        var saysEnd = date?.Side == Sense.End || clock?.Side == Sense.End;
        var isSurelyTheEnds = date is not null && (date.Side == Sense.End || clock?.Index == date.Index + 1);
        return new Evidence()
            .Add(saysEnd ? Clues.Time.SaysEnd : Clues.Time.DoesNotSayEnd)
            .Add(Clues.Time.HasOwnDate, saysEnd && isSurelyTheEnds)
            .Add(Clues.Time.ClockOfOtherDate, saysEnd && date is not null && !isSurelyTheEnds)
            .Add(Clues.Empty, (date ?? clock)?.Profile.IsEmpty == true);
    }

    private Evidence OfStanding(Standing standing)
    {
        // "Failure date" is a better start than "Date", but it is no better an end.
        return new Evidence()
            .Add(Clues.Time.OfBreakdown, standing == Standing.Breakdown && IsStart)
            .Add(Clues.Time.Actual, standing == Standing.Actual && IsStart)
            .Add(Clues.Time.OfPaperwork, standing == Standing.Paperwork)
            .Add(Clues.Time.Planned, standing == Standing.Planned);
    }

    private Evidence OfDates(TimeColumn date)
    {
        var others = _dates.FindAll(other => other != date && !other.Profile.IsEmpty);
        var isToday = date.Profile.HasOneValue && others.Exists(other => other.Profile.Distinct > 1 && !other.Profile.HasOneValue);
        return new Evidence()
            .Add(Clues.Time.OneDate, isToday)
            .Add(Clues.Time.MonthsOnly, MonthOnly.IsShownBy(date.Profile) && others.Exists(other => !MonthOnly.IsShownBy(other.Profile)))
            .Add(Clues.Time.OfBreakdown, !IsStart && date is { Side: Sense.End, Standing: Standing.Breakdown })
            .Add(Clues.Time.Actual, !IsStart && date is { Side: Sense.End, Standing: Standing.Actual });
    }

    private Evidence OfClock(TimeColumn? date, TimeColumn clock)
    {
        var hasNoSide = clock.Side == Sense.None;
        var isShort = clock.Profile.Clocks.Count > 0 && !clock.Profile.SpreadsOverTheDay && clock.Standing != Standing.Paperwork;
        var dateBefore = _dates.Find(other => other.Index == clock.Index - 1);
        var evidence = new Evidence()
            .Add(Clues.Time.ClockSaysSide, !hasNoSide && date is not null)
            .Add(Clues.Time.ClockLikeLengths, hasNoSide && isShort)
            .Add(Clues.Time.ClockSaysDuration, hasNoSide && DurationCandidates.IsSurelyOne(clock.Profile))
            .Add(Clues.Time.ClockOfOtherDate, date is not null && dateBefore is not null && BelongsElsewhere(date, clock, dateBefore));
        if (date is null)
        {
            return evidence;
        }

        // A time is written after its date, or just before it.
        var hasDateOnLeft = _dates.Exists(other => other.Index < clock.Index && MayBeOnThisSide(other) && other.Profile.DatesWithTime == 0);
        evidence.Add(Clues.Time.ClockOfOtherDate, date.Index > clock.Index + 1 && hasDateOnLeft);
        var isOfSameEvent = clock.Standing == date.Standing && date.Standing != Standing.Plain;
        var isBesideDate = dateBefore == date && (hasNoSide || date.Side != Sense.None);
        return evidence
            .Add(Clues.Time.ClockBesideDate, isBesideDate && !_clocks.Exists(other => IsBetterNamed(other, clock)))
            .Add(Clues.Time.ClockOfSameEvent, isOfSameEvent)
            .Add(Clues.Time.ClockOfOtherDate, AreOfDifferentEvents(date, clock))
            .Add(date.Standing == Standing.Plain ? OfStanding(clock.Standing) : new Evidence());
    }

    /// <summary>"Start time" is the start's, though a plain "Time" stands nearer the date.</summary>
    private bool IsBetterNamed(TimeColumn other, TimeColumn clock) =>
        clock.Side == Sense.None && other.Side == _side && !_dates.Exists(date => date.Index == other.Index - 1);

    private static bool BelongsElsewhere(TimeColumn date, TimeColumn clock, TimeColumn dateBefore) =>
        dateBefore != date && dateBefore.Profile.DatesWithTime == 0 && dateBefore.Standing == clock.Standing
        && (clock.Standing != date.Standing || clock.Side == Sense.None);

    /// <summary>"Created at" does not go with "Malfunction start".</summary>
    private static bool AreOfDifferentEvents(TimeColumn date, TimeColumn clock)
    {
        var eitherIsPlain = date.Standing == Standing.Plain || clock.Standing == Standing.Plain;
        var bothAreOfTheJob = date.Standing > Standing.Plain && clock.Standing > Standing.Plain;
        return date.Standing != clock.Standing && !eitherIsPlain && !bothAreOfTheJob;
    }

    private static bool SpeaksOfSomethingElse(TimeColumn time) =>
        time.Header.Has(Sense.Labour | Sense.Other | Sense.Part) || (time.Header.Has(Sense.Order) && time.Side == Sense.None);
}
