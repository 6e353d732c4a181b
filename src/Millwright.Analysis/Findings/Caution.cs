namespace Millwright.Analysis;

/// <summary>Something to bear in mind beside a policy's figures.</summary>
public abstract record Caution
{
    /// <summary>The logs cannot vouch for one of its changes.</summary>
    public sealed record Unsupported(Doubt Doubt) : Caution;

    /// <summary>It wants more of a PM that is done outside working hours, where there may be no room.</summary>
    public sealed record MoreOffHoursPm(PlantJob Task) : Caution;

    /// <summary>It changes the crews, and the logged durations may hold the wait for one.</summary>
    public sealed record DurationsMayHoldWaiting : Caution;

    /// <summary>Its further crew may start a PM on the last working machine.</summary>
    public sealed record PmOnLastMachine : Caution;

    /// <summary>It costs something, and the plant has no prices.</summary>
    public sealed record NoPrices : Caution;

    /// <summary>It adds a crew or a machine, and gives no cost for it.</summary>
    public sealed record NoExtraCost : Caution;

    /// <summary>It states its own effect on failures or repairs, which the logs do not show.</summary>
    public sealed record EffectIsAssumed : Caution;
}
