using Millwright.Core;

namespace Millwright.Pipeline.Publishing;

/// <summary>Whether the logs are up to date.</summary>
/// <param name="OverdueOn">The day from which they are overdue; null for an archive, to which no more are expected.</param>
/// <param name="Diagnostic">What page one should say; null while they are recent.</param>
internal sealed record Freshness(DateOnly? OverdueOn, Diagnostic? Diagnostic)
{
    /// <summary>A month, and two weeks for its log to be handed in.</summary>
    public const int DefaultDays = 45;

    /// <param name="newest">The last day that the logs speak of.</param>
    /// <param name="today">The day of the run.</param>
    /// <param name="allowedDays">The pipeline file's <c>overdue-days</c>, if it has one.</param>
    /// <param name="wereArriving">Whether an earlier run found the logs recent.</param>
    public static Freshness Of(DateOnly newest, DateOnly today, int? allowedDays, bool wereArriving)
    {
        var allowed = allowedDays ?? DefaultDays;
        var age = today.DayNumber - newest.DayNumber;
        var overdueOn = DateOnly.FromDayNumber((int)Math.Min(newest.DayNumber + 1L + allowed, DateOnly.MaxValue.DayNumber));
        if (age <= allowed)
        {
            return new Freshness(overdueOn, null);
        }

        var moreAreExpected = allowedDays is not null || wereArriving;
        return moreAreExpected
            ? new Freshness(overdueOn, RunDiagnostics.Overdue(newest, age, allowed))
            : new Freshness(null, RunDiagnostics.OldLogs(newest));
    }

    /// <summary>
    /// The day of the last event; or the end of a later month that a file covers, as an empty log does. Days yet to come are passed
    /// over, so that one mistyped year cannot silence the warning.
    /// </summary>
    public static DateOnly NewestDay(IEnumerable<DateOnly> eventDays, IEnumerable<DateOnly> coveredMonths, DateOnly today)
    {
        var lastEvent = eventDays.Where(day => day <= today).DefaultIfEmpty(today).Max();
        var lastMonth = coveredMonths.Where(month => month <= today).DefaultIfEmpty(lastEvent).Max();
        return lastMonth > lastEvent ? lastMonth.AddMonths(1).AddDays(-1) : lastEvent;
    }
}
