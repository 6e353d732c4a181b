namespace Millwright.Logs;

/// <summary>What an engineer would find odd in the figures that a choice of columns gives.</summary>
[Flags]
internal enum Oddity
{
    None = 0,
    ManyRejected = 1,
    MostlyDown = 2,
    OneAsset = 4,
}

/// <summary>The interpretation that a template is read by, and what was odd about the first choice.</summary>
internal sealed record Settled(Interpretation Chosen, Oddity Oddity);

/// <summary>Looks at what the best choice of columns gives, and tries the runners-up where that is odd.</summary>
internal static class SecondLook
{
    /// <summary>Past this share of rejected rows, the count of failures is in doubt.</summary>
    private const double ManyRejected = 0.1;

    /// <summary>No plant lives with machines that stand for half of the time.</summary>
    private const double MostlyDown = 0.5;

    /// <summary>A few jobs close together say nothing of availability.</summary>
    private const int FewestJobs = 10;

    /// <summary>A runner-up that is further behind than one strong clue is only offered, however well it fits.</summary>
    private const int FurthestAdopted = 5;

    public static Settled At(Interpretation best)
    {
        var settled = new Settled(best, Oddity.None);
        return best.Plan.IsDated ? AtAssets(AtHours(AtRejected(settled))) : settled;
    }

    private static Settled AtRejected(Settled settled)
    {
        var chosen = settled.Chosen;
        if (chosen.Trial.RejectedShare <= ManyRejected || chosen.Choice[ColumnRole.Start].IsNamed)
        {
            return settled;
        }

        bool ReadsMore(Interpretation other) => other.Trial.Rejected * 2 < chosen.Trial.Rejected && other.Trial.Jobs > chosen.Trial.Jobs;
        var better = Near(chosen, ColumnRole.Start, ColumnRole.End).FirstOrDefault(ReadsMore);
        return new Settled(better ?? chosen, settled.Oddity | Oddity.ManyRejected);
    }

    private static Settled AtHours(Settled settled)
    {
        var chosen = settled.Chosen;
        if (chosen.Trial.Jobs < FewestJobs || chosen.Trial.DownShare <= MostlyDown)
        {
            return settled;
        }

        // One machine that is always down is more likely many machines.
        ColumnRole[] suspects = chosen.Trial.Assets == 1 ? [ColumnRole.Asset, ColumnRole.End, ColumnRole.Duration] : [ColumnRole.End, ColumnRole.Duration];
        var better = Near(chosen, suspects).FirstOrDefault(other => other.Trial.DownShare is > 0 and <= MostlyDown);
        var changesAssets = better is not null && better.Trial.Assets != chosen.Trial.Assets;
        return new Settled(better ?? chosen, settled.Oddity | (changesAssets ? Oddity.OneAsset : Oddity.MostlyDown));
    }

    private static Settled AtAssets(Settled settled)
    {
        var chosen = settled.Chosen;
        if (chosen.Trial.Assets > 1 || chosen.Trial.Jobs < FewestJobs)
        {
            return settled;
        }

        var hasRepeatingNames = Near(chosen, ColumnRole.Asset).Any(other => other.Choice[ColumnRole.Asset].Evidence.Has(Clues.Asset.Repeats));
        return hasRepeatingNames ? settled with { Oddity = settled.Oddity | Oddity.OneAsset } : settled;
    }

    private static IEnumerable<Interpretation> Near(Interpretation chosen, params ColumnRole[] roles) =>
        chosen.RunnersUp(roles).Where(other => other.Behind(chosen) <= FurthestAdopted);
}
