using Millwright.Analysis;

namespace Millwright.Reports.Pdf;

/// <summary>A study's policies by rank, with what each gains and how sure that is.</summary>
internal static class PolicyRanking
{
    /// <summary>The table, where there is anything to rank, and the cautions.</summary>
    public static IEnumerable<PageBlock> Of(Study study) =>
        study.Policies.Count > 1 ? [Ranking(study), .. Cautions(study)] : Cautions(study);

    /// <summary>
    /// For page one, where a policy is advised. It leaves out a policy that the logs cannot vouch for, and one with the same gain
    /// as another.
    /// </summary>
    public static PageTable? BestFew(Study study, int most)
    {
        var best = study.Policies
            .Skip(1)
            .Where(policy => policy.Supported)
            .OrderBy(policy => policy.Rank)
            .ThenByDescending(policy => policy.Name == study.Advice.Policy)
            .DistinctBy(policy => (policy.Rank, policy.GainAYear))
            .Take(most)
            .ToList();
        if (study.Advice.Policy is null || best.Count < 2)
        {
            return null;
        }

        bool IsAdvised(PolicyResult policy) => policy.Name == study.Advice.Policy;
        var unit = Prose.Capital(PrintedMeasure.GainUnit(study.Economics is not null, study.Currency));
        TableCell Name(PolicyResult policy) =>
            new(policy.Cautions.Count > 0 ? $"{policy.Name}*" : policy.Name) { Strong = IsAdvised(policy) };
        var table = PageTable.Of(
            best,
            (Column.Words("Against today's practice"), Name),
            (Column.Figures(unit), p => Rounded.Change(p.GainAYear).Value),
            (Column.Words("95% interval"), p => new TableCell(Rounded.Change(p.GainAYear).Interval) { Muted = true }),
            (Column.Bars(), p => new Bar(p.GainAYear, IsAdvised(p))));
        var more = study.Policies.Count - 1 - best.Count;
        return table with
        {
            Note = (best.Any(policy => policy.Cautions.Count > 0) ? "*See its caution under “Policies”. " : "")
                + (more > 0 ? $"{Numbers.Count(more, "more policy was", "more policies were")} tried." : ""),
        };
    }

    private static PageTable Ranking(Study study)
    {
        bool IsToday(PolicyResult policy) => ReferenceEquals(policy, study.Policies[0]);

        // The figures of a policy that the logs cannot vouch for are greyed, so that its rank is not taken for advice.
        Func<PolicyResult, TableCell> Greyed(Func<PolicyResult, TableCell> cell) =>
            policy => policy.Supported ? cell(policy) : cell(policy) with { Muted = true };
        TableCell Name(PolicyResult policy) => policy.Supported
            ? new(policy.Name, policy.Description.Text) { Strong = policy.Name == study.Advice.Policy }
            : new($"{policy.Name}: not advised", policy.Description.Text) { Alert = true };
        var unit = PrintedMeasure.GainUnit(study.Economics is not null, study.Currency);
        var table = PageTable.Of(
            study.Policies.OrderBy(policy => policy.Rank),
            (Column.Words("Rank"), Greyed(policy => policy.Supported ? $"{policy.Rank}" : $"({policy.Rank})")),
            (Column.Words("Policy"), Name),
            (Column.Figures("Gain", unit), Greyed(policy => IsToday(policy) ? "–" : Rounded.Change(policy.GainAYear))),
            (Column.Bars(), policy => new Bar(policy.GainAYear, policy.Name == study.Advice.Policy)),
            (Column.Figures("Chance", "beats today"), Greyed(policy => IsToday(policy) ? "–" : Numbers.Chance(policy.ChanceBetter))),
            (Column.Figures("Chance", "is best"), Greyed(policy => Numbers.Chance(policy.ChanceBest))));
        const string NotAdvised = " A policy that is not advised rests on more than the logs show: "
            + "its rank and chances hold only if the PM is not holding off wear that the logs have never seen.";
        return table with
        {
            Note = $"Small figures and whiskers are 95% intervals. Chances come from {Numbers.Count(study.Draws, "draw")} of the laws. "
                + $"A year is {Numbers.Hours(study.HoursAYear)} working hours."
                + (study.Policies.All(policy => policy.Supported) ? "" : NotAdvised),
        };
    }

    /// <summary>A caution that several policies share is given once.</summary>
    private static IEnumerable<PageBlock> Cautions(Study study) => study.Policies
        .SelectMany(policy => policy.Cautions.Select(caution => (policy.Name, Caution: caution.Text)))
        .GroupBy(entry => entry.Caution, entry => entry.Name)
        .Select((group, i) =>
            Paragraph.Caution(group.Key, Prose.List([.. group], 4) + ".") with { Style = TextStyle.Cell, Gap = i == 0 ? 8 : 3 });
}
