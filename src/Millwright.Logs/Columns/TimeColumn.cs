namespace Millwright.Logs;

/// <summary>Whose time a column gives, from the least to the most to be trusted.</summary>
internal enum Standing
{
    Planned = -7,
    Created = -3,
    Plain = 0,
    Actual = 2,
    Breakdown = 3,
}

/// <summary>A column that holds dates or clock times, with what its header says of them.</summary>
/// <param name="Profile">The column.</param>
/// <param name="Side"><see cref="Sense.Start"/>, <see cref="Sense.End"/>, or neither.</param>
/// <param name="IsClock">Whether it holds times of day with no date.</param>
internal sealed record TimeColumn(ColumnProfile Profile, Sense Side, bool IsClock)
{
    public int Index => Profile.Index;

    public Header Header => Profile.Header;

    public Standing Standing =>
        Header.Has(Sense.Planned) ? Standing.Planned
        : Header.Has(Sense.Created) ? Standing.Created
        : Header.Has(Sense.Failure) ? Standing.Breakdown
        : Header.Has(Sense.Actual) ? Standing.Actual
        : Standing.Plain;

    /// <summary>Whether nothing in its header speaks of a job's time.</summary>
    public bool IsGuess => !Header.Has(Sense.Times | Sense.Failure | Sense.Created | Sense.Actual | Sense.Planned);

    public int Score =>
        (Side != Sense.None ? 20 : IsGuess ? 4 : 16) + (2 * (int)Standing)
        - (Header.Has(Sense.Labour | Sense.Other | Sense.Month | Sense.Year) ? 3 : Header.Has(Sense.Order) && Side == Sense.None ? 7 : 0)
        - (Header.Has(Sense.Work) || (!Header.IsWhollyKnown && !IsGuess) ? 1 : 0)
        - (Profile.IsEmpty ? 100 : 0);

    /// <summary>The column as one of dates or of times of day; null where it is neither.</summary>
    public static TimeColumn? Of(ColumnProfile column)
    {
        var header = column.Header;
        var side = header.Has(Sense.End) ? Sense.End : header.Has(Sense.Start) ? Sense.Start : Sense.None;
        var namesMoment = header.IsWhollyKnown && (side != Sense.None || header.Has(Sense.Date))
            && !header.Has(Sense.Other | Sense.Number | Sense.Status | Sense.Text | Sense.Assets | Sense.Type | Sense.Cause | Sense.Name);
        if (header.Has(Sense.Never | Sense.Cost | Sense.Count))
        {
            return null;
        }

        if (column.Dates > 0 && column.Dates >= column.Clocks.Count && (namesMoment || column.HoldsDates))
        {
            return new TimeColumn(column, side, IsClock: false);
        }

        var canBeClock = !header.Has(Sense.Other | Sense.Labour)
            && (side != Sense.None || DurationColumn.Score(column) is null or < DurationColumn.Certain);
        var holdsClocks = column.Clocks.Count > 0 && (namesMoment || column.Clocks.Count + column.Numbers > column.Values.Count / 2);
        if (canBeClock && (holdsClocks || ((namesMoment || header.Has(Sense.Stop | Sense.Clock)) && HoldsClockNumbers(column, side))))
        {
            return new TimeColumn(column, side, IsClock: true);
        }

        // An end that is empty or unreadable is still the end: its rows must be flagged, not passed over.
        return namesMoment && side == Sense.End && !column.HoldsAnswers
            && (column.IsEmpty || column.Share(value => Spelling.HasDigit(value)) > 0.5)
            ? new TimeColumn(column, side, IsClock: header.Has(Sense.Clock) && !header.Has(Sense.Date))
            : null;
    }

    /// <summary>Whether a column of h:mm looks like times of day, and not like the lengths of stops.</summary>
    public static bool SpreadsOverTheDay(ColumnProfile column) =>
        column.Clocks.Count * 2 > column.Values.Count && column.Clocks.Order().ElementAt(column.Clocks.Count / 2) >= TimeSpan.FromHours(5);

    private static bool HoldsClockNumbers(ColumnProfile column, Sense side) =>
        column.Numbers > 0 && !column.Header.Has(Sense.Date) && !column.HoldsAnswers
        && column.Share(value => ClockStyles.All.Any(style => ClockText.ReadCell(value, style).Shape == StampShape.Clock)) > 0.7
        && (side != Sense.None || column.Header.Has(Sense.Stop)
            || column.Share(
                value => value is [_, _, _, _] or [_, _, '.', _, _] && value[^2] < '6' && (value[0] == '0' || value.Length > 3)) > 0.7);
}
