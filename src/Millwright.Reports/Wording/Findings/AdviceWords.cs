using System.Diagnostics;
using Millwright.Analysis;
using Millwright.Core;

namespace Millwright.Reports;

/// <summary>Advice as sentences.</summary>
public static class AdviceWords
{
    extension(Advice advice)
    {
        /// <summary>One short sentence.</summary>
        public string Headline => HeadlineOf(advice, ForAsset(advice.Asset));

        /// <summary>What it gains, how sure that is and why, in a few sentences that follow the headline.</summary>
        public string Text => string.Join(' ', Sentences(advice).Append(PaysMost(advice)).OfType<string>());
    }

    private static string ForAsset(string? asset) => asset switch
    {
        null => "",
        _ when asset.Any(char.IsLetter) => $" for {asset}",
        _ => $" for asset {asset}",
    };

    private static string HeadlineOf(Advice advice, string forAsset) => advice switch
    {
        Advice.NoModel => "The logs cannot tell which maintenance policy is best.",
        Advice.Withheld => "No policy is advised while the figures are provisional.",
        Advice.Adopt { OnlyDropsPm: true } adopt => $"{DroppedPm(adopt)} does not pay{forAsset}: choose “{adopt.Best.Name}”.",
        Advice.Adopt { Changes: [var only] } adopt => $"Choose “{adopt.Best.Name}”{forAsset}: {PolicyWords.Clause(only)}.",
        Advice.Adopt adopt => $"Choose “{adopt.Best.Name}”{forAsset}.",
        Advice.KeepAsBest or Advice.KeepAsNearBest => $"Keep to today's practice{forAsset}.",
        Advice.TooClose => $"The logs cannot tell whether any change would pay{forAsset}.",
        Advice.NeedsTrial => $"The logs cannot tell whether less PM would pay{forAsset}: keep it as it is.",
        Advice.NeedsInput => $"The logs cannot tell how much PM is best{forAsset}: keep it as it is.",
        Advice.NothingDiffers => $"No policy differs from today's practice{forAsset}.",
        Advice.NoPmLogged => $"No PM is logged{forAsset}, so the logs cannot tell what PM would give.",
        _ => throw new UnreachableException($"{advice} has no headline."),
    };

    private static string DroppedPm(Advice.Adopt advice) => advice.LeavesNoPm ? "PM" : Prose.Capital(JobWords.List(advice.Dropped));

    private static IEnumerable<string?> Sentences(Advice advice) => advice switch
    {
        Advice.NoModel(var cause) => [WhyNoModel(cause)],
        Advice.Withheld => ["Another answer to an open question could change which policy is best. Answer it, and run again."],
        Advice.Adopt adopt => Adopting(adopt),
        Advice.KeepAsBest(var nearest) =>
            [$"No policy tried does better. The nearest, “{nearest.Name}”, would lose {Loss(nearest.GainAYear, advice)}."],
        Advice.KeepAsNearBest(var most) =>
            [$"It is close to the best: no policy tried is likely to gain more than {Amount(most, advice)}.", PmPays(advice)],
        Advice.TooClose close => [TooClose(close), PmPays(advice)],
        Advice.NeedsTrial trial => Trial(trial),
        Advice.NeedsInput(var doubt) => [LooksBetter(doubt), $"To find out, {doubt.Remedy}."],
        Advice.NoPmLogged({ Count: > 0 } modes) =>
            [$"Failures of {JobWords.List(modes)} show wear, so a PM that renews it may pay: add one as a policy, with its duration."],
        _ => [],
    };

    private static string WhyNoModel(NoModelCause cause) => cause switch
    {
        NoModelCause.NoDurations => "They do not say how long any stop lasted. "
            + "Add a column with each job's end, or its hours of downtime, and policies can be compared.",
        NoModelCause.NoStops => "They hold no breakdown and no PM.",
        NoModelCause.NoAssets => "Their rows name no asset.",
        _ => "They do not show both how long the machines ran and how long their breakdowns lasted.",
    };

    private static IEnumerable<string?> Adopting(Advice.Adopt advice)
    {
        if (!advice.OnlyDropsPm && advice.Changes.Count > 1)
        {
            yield return $"That is {PolicyWords.List(advice.Changes)}.";
        }

        yield return $"It gains {Gain(advice.Best.GainAYear, advice)}, and {ChanceItBeatsToday(advice.Best)}.";
        if (advice.Dropped.Count > 0)
        {
            var savesLess = advice.Dropped.Count == 1 ? "saves less than it costs" : "save less than they cost";
            yield return $"The logged failures are enough to show that {JobWords.List(advice.Dropped)} {savesLess}.";
            yield return "Keep what safety or the law requires, and any task aimed at a failure that these logs have never seen.";
        }

        if (advice.CloseRivals.Count > 0)
        {
            yield return $"The logs cannot tell it from {Prose.ShortList([.. advice.CloseRivals.Select(name => $"“{name}”")])}.";
        }

        if (advice.Unproven is var (unproven, doubt))
        {
            yield return $"“{unproven}” looks better still, but rests on more than the logs show: {doubt.Remedy}.";
        }

        yield return advice.Caution?.Text;
    }

    private static string TooClose(Advice.TooClose advice)
    {
        var gain = advice.Rival.GainAYear;
        var effect = gain.Value >= 0 ? $"gains {Gain(gain, advice)}" : $"loses {Loss(gain, advice)}";
        return $"“{advice.Rival.Name}” {effect}, and {ChanceItBeatsToday(advice.Rival)}: too close to call. "
            + "Keep to today's practice until more is logged.";
    }

    private static IEnumerable<string?> Trial(Advice.NeedsTrial advice)
    {
        yield return LooksBetter(advice.Doubt);
        yield return "Good PM leaves few failures, and so can look useless.";
        if (advice.RivalLikelyLoses)
        {
            var chance = Chance(advice.Rival.ChanceBetter);
            yield return $"Allowing for such wear, the chance that “{advice.Rival.Name}” beats today's practice is only {chance}.";
        }

        yield return PmPays(advice);
        var cut = advice.Doubt.Change;
        yield return $"To find out, run a trial on one machine, with {cut.Job.Text} every {Prose.Figure(advice.TrialHours)} running hours "
            + $"in place of {Prose.Figure(cut.TodayHours)}.";
    }

    private static string LooksBetter(Doubt doubt) =>
        $"{(doubt.Change.IsCut ? "Less" : "More")} {doubt.Change.Job.Text} looks better on the fitted laws, but {doubt.Reason}.";

    private static string? PmPays(Advice advice) =>
        advice.WithoutPm is { } policy ? $"Today's PM does pay: “{policy.Name}” would lose {Loss(policy.GainAYear, advice)}." : null;

    private static string? PaysMost(Advice advice) => advice.PaysMost switch
    {
        null => null,
        { IsUncategorised: true } lever =>
            $"Most of the loss has no category: 10% fewer such failures would gain {Gain(lever.GainAYear, advice)}.",
        var lever => $"What pays most is {lever.Mode.Text}: 10% fewer of those failures would gain {Gain(lever.GainAYear, advice)}.",
    };

    private static string ChanceItBeatsToday(PolicyGain policy) =>
        $"the chance that it beats today's practice is {Chance(policy.ChanceBetter)}";

    /// <summary>A chance from a few hundred draws, which cannot show certainty.</summary>
    private static string Chance(double share) => share switch
    {
        > 0.99 => "over 99%",
        < 0.01 => "under 1%",
        _ => $"{share * 100:0}%",
    };

    private static string Gain(Estimate gain, Advice advice)
    {
        var range = gain is { Low: { } low, High: { } high } ? $" (95% interval {Prose.Figure(low)} to {Prose.Figure(high)})" : "";
        return $"about {Amount(gain.Value ?? 0, advice)}{range}";
    }

    private static string Loss(Estimate gain, Advice advice) => Gain(new Estimate(-gain.Value, -gain.High, -gain.Low), advice);

    private static string Amount(double gain, Advice advice) =>
        advice.Currency is null ? $"{Prose.Figure(gain)} up hours a year" : $"{advice.Currency} {Prose.Figure(gain)} a year".Trim();
}
