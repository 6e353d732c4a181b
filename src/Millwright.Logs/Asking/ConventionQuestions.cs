using Millwright.Core;

namespace Millwright.Logs;

/// <summary>Asks for the order of day and month, the unit of durations, and the length of jobs that have dates alone.</summary>
internal static class ConventionQuestions
{
    /// <summary>The lengths to offer for a job of one day, after the assumed one.</summary>
    private static readonly double[] SameDayHours = [4, 2, 8];

    public static IEnumerable<Question> Of(List<LogTable> logs, IReadOnlyList<LogEntry> entries, LogSettings settings)
    {
        Question?[] questions = [OfDateOrder(logs), OfUnknownUnit(logs) ?? OfGuessedUnit(logs), OfSameDay(entries, settings)];
        return questions.OfType<Question>();
    }

    private static Question? OfDateOrder(List<LogTable> logs)
    {
        static Answer Order(string text, string value) => new(text, [Setting.Of(["logs", "dates"], value)]);
        var unread = logs.FindAll(log => log.Faults.Exists(fault => fault.Code == Codes.UnknownDateOrder));
        if (unread.FirstOrDefault()?.Faults.Find(fault => fault.Code == Codes.UnknownDateOrder) is not { } fault)
        {
            return null;
        }

        var text = $"Which comes first in dates such as \"{fault.Value}\": the day or the month?";
        List<Answer> options = [Order("The day", "day-first"), Order("The month", "month-first")];
        return Blocking("date-order", QuestionTopic.Dates, text, options, unread, fault);
    }

    private static Question? OfUnknownUnit(List<LogTable> logs)
    {
        var unread = logs.FindAll(log => log.Faults.Exists(fault => fault.Code == Codes.UnknownUnit));
        if (unread.FirstOrDefault()?.Faults.Find(fault => fault.Code == Codes.UnknownUnit) is not { } fault)
        {
            return null;
        }

        var text = $"What is the unit of durations such as {fault.Value} under \"{fault.Place.Column}\"?";
        return Blocking("duration-unit", QuestionTopic.Unit, text, Units(assumed: null), unread, fault);
    }

    private static Question? OfGuessedUnit(List<LogTable> logs)
    {
        var guessed = logs.FindAll(log => log.Conventions.UnitGuess is not null && log.Faults.Count == 0);
        if (guessed is not [{ Conventions.UnitGuess: { } guess } first, ..])
        {
            return null;
        }

        var hours = guessed.Select(log => log.Verdict?.Chosen).Distinct().Sum(chosen => chosen?.Trial.Hours ?? 0);
        var isSure = guessed.TrueForAll(log => log.Conventions.UnitGuess?.IsSure == true);
        var text = $"What is the unit of the durations under \"{first.Table.NameOf(first.Plan.Duration)}\"?";
        return new Question("duration-unit", QuestionTopic.Unit, text, Units(guess.Unit))
        {
            Rows = guessed.Sum(log => log.Table.Rows.Count),
            Hours = hours,
            Stake = new Stake(DownHours: hours),
            Weight = isSure ? QuestionWeight.Optional : QuestionWeight.ByStake,
            Place = first.Table.Place,
        };
    }

    private static Question? OfSameDay(IReadOnlyList<LogEntry> entries, LogSettings settings)
    {
        if (settings.SameDayHours is not null || entries.Where(entry => entry.EndIsEstimated).ToList() is not [var first, ..] jobs)
        {
            return null;
        }

        static Answer Length(double hours) => new($"About {hours} hours", [Setting.Of(["logs", "same-day-hours"], hours)]);
        var jobsHave = Asked.Counted(jobs.Count, "job has", "jobs have");
        var text = $"{jobsHave} no times, and ended on the first day. How long does such a job take?";
        var assumed = Length(TimeReader.HalfADayHours) with { IsAssumed = true };
        return new Question("same-day-hours", QuestionTopic.Unit, text, [assumed, .. SameDayHours.Select(Length)])
        {
            Rows = jobs.Count,
            Hours = jobs.Count * TimeReader.HalfADayHours,
            Stake = new Stake(DownHours: jobs.Count * (TimeReader.HalfADayHours - SameDayHours[0])),
            Place = first.Place,
        };
    }

    private static List<Answer> Units(DurationUnit? assumed) =>
    [
        .. new[] { DurationUnit.Minutes, DurationUnit.Hours, DurationUnit.Seconds, DurationUnit.Days }
            .OrderByDescending(unit => unit == assumed)
            .Select(unit => UnitAnswer(unit) with { IsAssumed = unit == assumed }),
    ];

    private static Answer UnitAnswer(DurationUnit unit) =>
        new($"{unit}", [Setting.Of(["logs", "duration-unit"], $"{unit}".ToLowerInvariant())]);

    private static Question Blocking(
        string id, QuestionTopic about, string text, List<Answer> options, List<LogTable> unread, Diagnostic fault) =>
        new(id, about, text, options)
        {
            Rows = unread.Sum(log => log.Table.Rows.Count),
            Weight = QuestionWeight.Blocking,
            Place = fault.Place,
        };
}
