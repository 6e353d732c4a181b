using Millwright.Core;

namespace Millwright.Analysis;

/// <summary>Asks whether the empty months of a log were logged.</summary>
internal static class PeriodQuestion
{
    private const int MostRunsNamed = 4;

    public static Question Of(EmptyMonths empty, Timeline timeline)
    {
        var months = empty.All;
        var runs = MonthRun.Of(months);
        string[] keys = empty.Asset is null ? ["period"] : ["period", "assets", empty.Asset];
        Setting[] Listed(string key) => [Setting.ListOf([.. keys, key], runs.Select(run => run.AsMonths))];
        List<Answer> options = [new("No log was kept: leave that time out", Listed("unlogged")) { IsAssumed = true }];
        if (empty.Asset is null)
        {
            options.Add(new("The plant was closed", [Setting.ListOf(["calendar", "closed"], runs.Select(run => run.AsDays))]));
        }

        options.Add(new("The log was kept, and nothing stopped: count that time as running", Listed("logged")));
        var id = empty.Asset is null ? "empty-months" : $"empty-months-of-{empty.Asset}";
        return new Question(id, QuestionTopic.Period, $"{Finding(empty)} What happened then?", options)
        {
            Stake = new Stake { UpHours = HoursLeftOut(empty, timeline) },
        };
    }

    /// <summary>Such as "The logs have no job in May 2024, and about 40 a month otherwise."</summary>
    public static string Finding(EmptyMonths empty)
    {
        var subject = empty.Asset is null ? "The logs have" : $"The log of {empty.Asset} has";
        var usual = Prose.Figure(Math.Round(empty.JobsAMonth));
        return $"{subject} no job in {MonthRun.InWords(empty.All, MostRunsNamed)}, and about {usual} a month otherwise.";
    }

    private static double HoursLeftOut(EmptyMonths empty, Timeline timeline)
    {
        var time = TimeSet.Of(empty.All.Select(month => month.Time));
        var machines = timeline.Machines.Where(machine => empty.Asset is null || machine.Name == empty.Asset);
        return machines.Sum(machine => time.Intersect(TimeSet.Of(machine.Period.Time)).Without(machine.Observed).Hours);
    }
}
