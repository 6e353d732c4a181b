namespace Millwright.Logs;

/// <summary>
/// The columns that may say how long the machine stood. Estimates and output never do, and labour only if the user says so.
/// </summary>
internal static class DurationCandidates
{
    private const Sense NoDuration =
        Sense.Never | Sense.Planned | Sense.Cost | Sense.Count | Sense.Other | Sense.End | Sense.Created | Sense.Number
        | Sense.Type | Sense.Cause | Sense.Date | Sense.Year | Sense.Month | Sense.Measure | Sense.Counter | Sense.Order | Sense.Register;

    /// <summary>No stop that is logged month by month is longer.</summary>
    private const double HoursInMonth = 744;

    private const double NearlyAll = 0.9;

    public static IEnumerable<Candidate> For(Template template)
    {
        if (template.Named(ColumnRole.Duration) is { } named)
        {
            return [Candidate.Named(ColumnRole.Duration, named[..1])];
        }

        return template.FreeFor(ColumnRole.Duration)
            .Where(MayBeOne)
            .Select(column => new Candidate(ColumnRole.Duration, [column.Index], Weigh(column)));
    }

    /// <summary>Whether the header can mean nothing but a length of time.</summary>
    public static bool IsSurelyOne(ColumnProfile column) => MayBeOne(column) && OfHeader(column).Weight >= Clues.Duration.SaysUnit.Weight;

    private static bool MayBeOne(ColumnProfile column)
    {
        var header = column.Header;
        var saysStart = header.Has(Sense.Start) && !header.Has(Sense.Down);
        var isOfSomethingElse = header.IsKnown
            && !header.Has(Sense.Times | Sense.Failure | Sense.Down | Sense.Actual | Sense.Total | Sense.Labour);
        if (header.Has(NoDuration) || saysStart || isOfSomethingElse || header.Text.Contains('%') || column.HoldsDates
            || (column.HoldsAnswers && !header.Has(Sense.Times)))
        {
            return false;
        }

        // A card may say "OK" on most days, where it has no minutes to give.
        return column.HoldsAmounts || (header.Has(Sense.Duration) && header.IsWhollyKnown && column.Numbers + column.Spans > 0);
    }

    private static Evidence Weigh(ColumnProfile column)
    {
        var header = column.Header;
        var ofHeader = OfHeader(column);
        var isMeant = ofHeader.Weight > 0;
        var zeros = column.Share(IsZero);
        var isAllZero = zeros >= ColumnProfile.AllButStrays && column.Values.Count >= ColumnProfile.FewestToJudge;
        return new Evidence()
            .Add(ofHeader)
            .Add(Clues.UnknownWords, isMeant && !header.IsWhollyKnown)
            .Add(Clues.Duration.OfWork, isMeant && header.Has(Sense.Work) && !header.Has(Sense.Failure))
            .Add(Clues.Duration.OfLine, isMeant && header.Has(Sense.Place | Sense.Area))
            .Add(Clues.Duration.MayBeRunning, ofHeader == Clues.Duration.SaysTime && header.Has(Sense.Asset | Sense.Machine))
            .Add(Clues.Duration.Total, isMeant && header.Has(Sense.Total | Sense.Actual))
            .Add(Clues.Duration.HasUnits, column.Spans * 2 > column.Values.Count && !column.SpreadsOverTheDay)
            .Add(Clues.Duration.LikeTimesOfDay, column.SpreadsOverTheDay && (header.Unit is null || header.Has(Sense.Clock)))
            .Add(Clues.Duration.LikeMeter, !header.Has(Sense.Failure | Sense.Duration) && IsMeter(column))
            .Add(Clues.Duration.AllZero, isAllZero)
            .Add(Clues.Duration.OneFigure, column.HasOneValue && !isAllZero)
            .Add(Clues.Empty, column.IsEmpty);
    }

    private static bool IsZero(string value) =>
        (NumberText.Read(value, DecimalMark.Point) ?? DurationText.Seconds(value, DecimalMark.Point)) == 0;

    private static Clue OfHeader(ColumnProfile column)
    {
        var header = column.Header;
        if (header.Has(Sense.Labour))
        {
            return Clues.Duration.SaysLabour;
        }

        // "Machine hours" count running, and "Hour" is a time of day.
        var namesUnit = header.Has(Sense.Units) && !header.Has(Sense.Clock) && (header.Has(Sense.Failure) || !header.Has(Sense.Assets));

        // Tonnes are lost too.
        var isOfTime = header.Has(Sense.Units | Sense.Clock | Sense.Failure) || column.Spans > 0;
        var saysDuration = header.Has(Sense.Duration) && (isOfTime || !header.Has(Sense.Loss));
        if (header.Has(Sense.Failure | Sense.Down) && (saysDuration || namesUnit))
        {
            return Clues.Duration.SaysDowntime;
        }

        if (saysDuration)
        {
            return header.IsWhollyKnown || isOfTime ? Clues.Duration.SaysDuration : Clues.Duration.SaysTime;
        }

        if (namesUnit)
        {
            return header.IsWhollyKnown ? Clues.Duration.SaysUnit : Clues.Duration.SaysTime;
        }

        var saysTime = header.Has(Sense.Clock | Sense.Down) && (header.IsWhollyKnown || header.Has(Sense.Failure));
        return saysTime && !column.HoldsAnswers ? Clues.Duration.SaysTime : Clues.Duration.SaysNothing;
    }

    private static bool IsMeter(ColumnProfile column) =>
        column.Header.Unit == DurationUnit.Hours
            && column.Share(value => NumberText.Read(value, DecimalMark.Point) > HoursInMonth) > NearlyAll;
}
