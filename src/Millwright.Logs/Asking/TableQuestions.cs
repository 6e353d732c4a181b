using Millwright.Core;

namespace Millwright.Logs;

/// <summary>Asks whether a table is a log, where that is a close call or no better table was found.</summary>
internal static class TableQuestions
{
    /// <summary>A table that was passed over is asked about if it is no further than this from being a log.</summary>
    private const int NearlyALog = 2;

    public static IEnumerable<Question> Of(List<TableVerdict> verdicts)
    {
        var hasOtherLogs = verdicts.Where(verdict => verdict.IsUsed).DistinctBy(verdict => verdict.Settled).Skip(1).Any();
        return verdicts.Where(verdict => IsInDoubt(verdict, hasOtherLogs))
            .GroupBy(verdict => (verdict.Settled, verdict.IsUsed))
            .Select(alike => Ask([.. alike], [.. verdicts.Except(alike).Select(verdict => verdict.Table)]));
    }

    private static bool IsInDoubt(TableVerdict verdict, bool hasOtherLogs)
    {
        if (verdict.IsNamed || verdict.Chosen.Trial.Jobs == 0)
        {
            return false;
        }

        // A matrix that says "downtime" is plain enough, unless a cell sums up a whole month.
        var isDailyDowntime = verdict.Table.IsMatrix && verdict.Table.Headers.Exists(header => header.Has(Sense.Failure))
            && !verdict.Chosen.Plan.HasMonthsOnly;
        if (!verdict.IsUsed)
        {
            return verdict.Lead >= -NearlyALog || (isDailyDowntime && verdict.AsLog.Has(Clues.Tables.FillsGap));
        }

        var isNamedAsLog = verdict.AsLog.Has(Clues.Tables.SpeaksOfStops) || verdict.AsLog.Has(Clues.Tables.HasKinds);
        var saysNothingOfStops = verdict.AsRival.Has(Clues.Tables.NoWordOfStops) && !isNamedAsLog;
        var isCloseCall = hasOtherLogs && (verdict.Lead <= Clues.CloseCall || saysNothingOfStops);
        return !isDailyDowntime && (verdict.Lead < 0 || verdict.AsRival.Has(Clues.Tables.SharesSomeJobs) || isCloseCall);
    }

    private static Question Ask(List<TableVerdict> alike, List<Table> others)
    {
        var (verdict, tables) = (alike[0], alike.ConvertAll(each => each.Table));
        var template = verdict.Chosen.Template;
        var share = (double)tables.Sum(table => table.Rows.Count) / Math.Max(1, template.Tables.Sum(table => table.Rows.Count));
        var (rows, hours) = ((int)Math.Round(share * verdict.Chosen.Trial.Jobs), share * verdict.Chosen.Trial.Hours);
        var names = tables.Select(table => TableNames.Apart(table, others)).Distinct().ToList();
        var use = new Answer("Yes: each row is a stop or a job", [Setting.ListOf(["logs", "use"], names)]) { IsAssumed = verdict.IsUsed };
        var skip = new Answer("No: pass it over", [Setting.ListOf(["logs", "skip"], names)]) { IsAssumed = !verdict.IsUsed };
        var datedRows = Asked.Counted(rows, "dated row", "dated rows");
        var text = $"{Asked.Where(tables)} has {datedRows}, and may be {verdict.RivalInWords}. Is it a log?";
        var id = Asked.Id(verdict.IsUsed ? "table-used" : "table-passed-over", template);
        return new Question(id, QuestionTopic.Table, text, verdict.IsUsed ? [use, skip] : [skip, use])
        {
            Rows = rows,
            Hours = verdict.Chosen.Plan.TellsDurations ? hours : null,
            Stake = new Stake(rows, hours),
            Place = verdict.Table.Place,
        };
    }
}
