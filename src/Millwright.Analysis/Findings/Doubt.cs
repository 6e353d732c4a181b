namespace Millwright.Analysis;

/// <summary>Why the logs cannot vouch for a change of PM.</summary>
public abstract record Doubt(PmChange Change)
{
    /// <summary>
    /// True where the logs lack the ages that a cut would reach. The other doubts end with a cost, a length or more logs.
    /// </summary>
    public bool NeedsTrial => this is LogTooShort or NeverFailed or WearBeyondLogs or WearNotRuledOut;

    /// <summary>The log is too short to show slow wear.</summary>
    public sealed record LogTooShort(PmChange Change, int Days) : Doubt(Change);

    /// <summary>Modes that the PM is declared to renew never failed. With no <paramref name="Modes"/>, nothing ever did.</summary>
    public sealed record NeverFailed(PmChange Change, IReadOnlyList<string> Modes) : Doubt(Change);

    /// <summary>The PM holds off a mode's wear, and the logs hold no life as long as the new interval.</summary>
    public sealed record WearBeyondLogs(PmChange Change, string Mode, double LongestLifeHours) : Doubt(Change);

    /// <summary>Some modes failed too seldom to rule out wear that the PM holds off.</summary>
    public sealed record WearNotRuledOut(PmChange Change, IReadOnlyList<(string Mode, int Failures)> Modes) : Doubt(Change);

    /// <summary>More PM is wanted on a short log, whose few failures cannot place its interval.</summary>
    public sealed record IntervalNotPlaced(PmChange Change, int Days, int Failures) : Doubt(Change);

    /// <summary>No job of the PM has a known length.</summary>
    public sealed record PmNotTimed(PmChange Change) : Doubt(Change);

    /// <summary>The PM is done outside working hours and has no price, so it is free in the model.</summary>
    public sealed record PmOffHours(PmChange Change) : Doubt(Change);

    /// <summary>The PM is always logged as 0 hours and has no price, so it is free in the model.</summary>
    public sealed record PmLoggedAsZero(PmChange Change) : Doubt(Change);

    /// <summary>The failures that the PM holds off are always logged as 0 hours and have no price, so they are free in the model.</summary>
    public sealed record RepairsLoggedAsZero(PmChange Change, PlantJob Mode) : Doubt(Change);
}

/// <summary>A PM done more or less often; <paramref name="Hours"/> is infinite where it is dropped.</summary>
public sealed record PmChange(PlantJob Job, double TodayHours, double Hours)
{
    public string Station => Job.Station;

    public string Task => Job.Category;

    public bool IsDrop => double.IsInfinity(Hours);

    public bool IsCut => Hours > TodayHours;
}
