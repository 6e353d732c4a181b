using System.Diagnostics;
using Millwright.Analysis;

namespace Millwright.Reports;

/// <summary>Why the logs cannot vouch for a change of PM, and what to do about it.</summary>
public static class DoubtWords
{
    extension(Doubt doubt)
    {
        /// <summary>The doubt as a sentence.</summary>
        public string Text => $"The logs cannot vouch for {Direction(doubt.Change)} {doubt.Change.Job.Text}: {doubt.Reason}.";

        /// <summary>Why, as a clause.</summary>
        public string Reason => doubt switch
        {
            Doubt.LogTooShort log => $"{Prose.Count(log.Days, "day")} of logs are too few to show slow wear",
            Doubt.NeverFailed { Modes: [] } => "no failure is logged, which may be the PM's doing",
            Doubt.NeverFailed never => $"no {Prose.ShortList(never.Modes)} failure is logged, which may be the PM's doing",
            Doubt.WearBeyondLogs wear =>
                $"it holds off {wear.Mode} wear, and the logs hold no life beyond {Prose.Figure(wear.LongestLifeHours)} running hours",
            Doubt.WearNotRuledOut few => $"the {FailuresAre(few.Modes)} too few to rule out wear that it holds off",
            Doubt.IntervalNotPlaced(_, var days, var failures) =>
                $"{Prose.Count(days, "day")} of logs, with {Prose.Count(failures, "such failure")}, are too few to place its interval",
            Doubt.PmNotTimed => "the logs do not say how long it takes",
            Doubt.PmOffHours => "it is done outside working hours, so the model takes it as free",
            Doubt.PmLoggedAsZero => "every one is logged as taking no time, so the model takes it as free",
            Doubt.RepairsLoggedAsZero zero =>
                $"the {zero.Mode.Text} failures that it holds off are logged as taking no time, so the model takes them as free",
            _ => throw new UnreachableException($"{doubt} has no reason."),
        };

        /// <summary>How to supply what the logs lack, as a clause.</summary>
        public string Remedy => doubt switch
        {
            Doubt.IntervalNotPlaced => "log some more months, or run a trial on one machine",
            Doubt.PmNotTimed => $"log its hours, or {GiveDuration(doubt.Change.Task)}",
            Doubt.PmOffHours or Doubt.PmLoggedAsZero => $"{GivePrice(doubt.Change.Task)}, or {GiveDuration(doubt.Change.Task)}",
            Doubt.RepairsLoggedAsZero zero => $"log their hours, or {GivePrice(zero.Mode.Category)}",
            _ => "try it on one machine first",
        };
    }

    private static string Direction(PmChange change) => change switch
    {
        { IsDrop: true } => "dropping",
        { IsCut: true } => "lengthening",
        _ => "more",
    };

    /// <summary>Such as "12 mechanical and 3 electrical failures are".</summary>
    private static string FailuresAre(IReadOnlyList<(string Mode, int Failures)> modes)
    {
        var counts = Prose.ShortList([.. modes.Select(each => $"{each.Failures:N0} {each.Mode}")]);
        return modes is [{ Failures: 1 }] ? $"{counts} failure is" : $"{counts} failures are";
    }

    private static string GiveDuration(string task) => $"give `{task}` a `duration` under `plant`";

    private static string GivePrice(string job) => $"price `{job}` under `economics.per-job`";
}
