namespace Millwright.Logs;

/// <summary>What an engineer would find odd in the figures that a choice of columns gives.</summary>
[Flags]
internal enum Oddity
{
    None = 0,
    ManyRejected = 1,
    MostlyDown = 2,
    TooFewAssets = 4,

    /// <summary>The jobs last for days, from or to a date of the paperwork.</summary>
    OpenOrders = 8,
}

/// <summary>The interpretation that a template is read by, and what was odd about the first choice.</summary>
internal sealed record Settled(Interpretation Chosen, Oddity Oddity);

/// <summary>Looks at what the best choice of columns gives, and tries the runners-up where that is odd.</summary>
internal static class SecondLook
{
    /// <summary>Past this share of rejected rows, the count of failures is in doubt.</summary>
    private const double ManyRejected = 0.1;

    /// <summary>No plant lives with machines that stand for half of the time.</summary>
    public const double MostlyDown = 0.5;

    /// <summary>A few jobs close together say nothing of availability.</summary>
    private const int FewestJobs = 10;

    /// <summary>A column with no more values than this may well be the shift.</summary>
    private const int MostShifts = 3;

    /// <summary>A runner-up that is further behind than one strong clue is only offered, however well it fits.</summary>
    private const int FurthestAdopted = 5;

    /// <summary>If a quarter of the orders are open for over two days, the open time may not be downtime.</summary>
    private const double LongOpenHours = 48;

    /// <summary>If a quarter of the orders are open for over a week, the open time is not taken as downtime.</summary>
    private const double TooLongOpenHours = 168;

    public static Settled At(Interpretation best)
    {
        var settled = new Settled(best, Oddity.None);
        return best.Plan.IsDated ? AtAssets(AtHours(AtPaperwork(AtRejected(settled)))) : settled;
    }

    private static Settled AtRejected(Settled settled)
    {
        var chosen = settled.Chosen;
        if (chosen.Trial.RejectedShare <= ManyRejected || chosen.Choice[ColumnRole.Start].IsNamed)
        {
            return settled;
        }

        bool ReadsMore(Interpretation other) => other.Trial.Rejected * 2 < chosen.Trial.Rejected && other.Trial.Jobs > chosen.Trial.Jobs
            && other.Plan.TellsDurations == chosen.Plan.TellsDurations;
        var better = Near(chosen, ColumnRole.Start, ColumnRole.End).FirstOrDefault(ReadsMore);
        return new Settled(better ?? chosen, settled.Oddity | Oddity.ManyRejected);
    }

    private static Settled AtPaperwork(Settled settled)
    {
        var chosen = settled.Chosen;
        var (start, end) = (chosen.Choice[ColumnRole.Start], chosen.Choice[ColumnRole.End]);
        var isOfPaperwork = !end.IsNone && !end.IsNamed && (start.Standing == Standing.Paperwork || end.Standing == Standing.Paperwork);
        var isTimedByPaperwork = isOfPaperwork && chosen.Plan.Duration < 0;
        if (!isTimedByPaperwork || chosen.Trial.Jobs < FewestJobs || chosen.Trial.UpperQuartileHours <= LongOpenHours)
        {
            return settled;
        }

        var without = chosen.Trial.UpperQuartileHours > TooLongOpenHours
            ? chosen.RunnersUp(ColumnRole.End).Find(other => !other.Plan.TellsDurations && other.Plan.Start == chosen.Plan.Start)
            : null;
        return new Settled(without ?? chosen, settled.Oddity | Oddity.OpenOrders);
    }

    private static Settled AtHours(Settled settled)
    {
        var chosen = settled.Chosen;
        if (chosen.Trial.Jobs < FewestJobs || chosen.Trial.DownShare <= MostlyDown)
        {
            return settled;
        }

        // One machine that is always down is more likely many machines.
        ColumnRole[] suspects = chosen.Trial.Assets == 1
            ? [ColumnRole.Asset, ColumnRole.End, ColumnRole.Duration]
            : [ColumnRole.End, ColumnRole.Duration];
        var better = Near(chosen, suspects).FirstOrDefault(other => other.Trial.DownShare is > 0 and <= MostlyDown);
        var changesAssets = better is not null && better.Trial.Assets != chosen.Trial.Assets;
        return new Settled(better ?? chosen, settled.Oddity | (changesAssets ? Oddity.TooFewAssets : Oddity.MostlyDown));
    }

    /// <summary>Most rows name no asset; or there is one asset, or only lines or types, beside a column of repeating codes.</summary>
    private static Settled AtAssets(Settled settled)
    {
        var chosen = settled.Chosen;
        var evidence = chosen.Choice[ColumnRole.Asset].Evidence;
        var saysMachine = evidence.Has(Clues.Asset.SaysAsset)
            || evidence.Has(Clues.Asset.SaysMachine)
            || evidence.Has(Clues.Asset.SaysLocation);
        if (chosen.Trial.Jobs >= FewestJobs && evidence.Has(Clues.MostlyBlank))
        {
            return settled with { Oddity = settled.Oddity | Oddity.TooFewAssets };
        }

        if (chosen.Trial.Jobs < FewestJobs || (saysMachine && !evidence.Has(Clues.Asset.SaysSort) && chosen.Trial.Assets > 1))
        {
            return settled;
        }

        bool MayNameMachines(Interpretation other)
        {
            var rival = other.Choice[ColumnRole.Asset].Evidence;
            var holdsCodes = rival.Has(Clues.Asset.LikeNames) || rival.Has(Clues.Asset.NumbersSomething);
            var holdsSeveralWords = chosen.Trial.Assets == 1 && !saysMachine && other.Trial.Assets > MostShifts;
            var leastScore = Clues.Asset.SaysNothing.Weight + Clues.Asset.Repeats.Weight;
            return rival.Has(Clues.Asset.Repeats)
                && other.Choice[ColumnRole.Asset].Score >= leastScore
                && (holdsCodes || holdsSeveralWords)
                && !rival.Has(Clues.Asset.SaysPart);
        }

        var isCoarse = chosen.RunnersUp(ColumnRole.Asset)
            .Exists(other => other.Plan.Asset.Length == 1 && MayNameMachines(other) && other.Trial.Assets != chosen.Trial.Assets);
        return isCoarse ? settled with { Oddity = settled.Oddity | Oddity.TooFewAssets } : settled;
    }

    private static IEnumerable<Interpretation> Near(Interpretation chosen, params ColumnRole[] roles) =>
        chosen.RunnersUp(roles).Where(other => other.Behind(chosen) <= FurthestAdopted);
}
