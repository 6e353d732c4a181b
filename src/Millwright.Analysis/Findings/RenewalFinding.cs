namespace Millwright.Analysis;

/// <summary>Whether a task renews a failure mode.</summary>
/// <param name="Task">The planned category.</param>
/// <param name="Mode">The corrective category.</param>
/// <param name="Basis">What the verdict rests on.</param>
/// <param name="Failures">The mode's logged failures.</param>
public sealed record RenewalFinding(string Task, string Mode, RenewalBasis Basis, int Failures)
{
    public RenewalVerdict Verdict => Basis switch
    {
        RenewalBasis.DeclaredToRenew or RenewalBasis.WearRestartsAfterIt => RenewalVerdict.Renews,
        RenewalBasis.DeclaredNotToRenew or RenewalBasis.WearGoesOnAfterIt => RenewalVerdict.DoesNotRenew,
        RenewalBasis.FailsSoonAfterIt or RenewalBasis.NoWearToHoldOff => RenewalVerdict.DoesNotRenew,
        _ => RenewalVerdict.CannotTell,
    };

    /// <summary>True where the pipeline file says so, and the logs were not asked.</summary>
    public bool Declared => Basis is RenewalBasis.DeclaredToRenew or RenewalBasis.DeclaredNotToRenew;

    /// <summary>By how much "it renews" beats "it does not"; null where they could not be compared.</summary>
    public double? AiccGain { get; init; }

    /// <summary>Where the task renews the mode: other tasks that would explain the failures about as well.</summary>
    public IReadOnlyList<string> Rivals { get; init; } = [];

    /// <summary>True where the failures are enough to rule out material wear on the hours since this task, declared or not.</summary>
    public bool WearRuledOut { get; init; }

    /// <summary>True where fifteen failures or more give no sign of wear since this task, though they may not rule it out.</summary>
    public bool ShowsNoWear { get; init; }
}

public enum RenewalVerdict
{
    CannotTell,
    Renews,
    DoesNotRenew,
}

public enum RenewalBasis
{
    /// <summary>The failures are too few to show wear or to rule it out.</summary>
    TooFewFailures,
    DeclaredToRenew,
    DeclaredNotToRenew,

    /// <summary>Failures are rare after the task, and grow likelier with the hours since.</summary>
    WearRestartsAfterIt,

    /// <summary>The part wears, and fails after the task as an old one would.</summary>
    WearGoesOnAfterIt,
    FailsSoonAfterIt,
    NoWearToHoldOff,

    /// <summary>Failures come faster long after the task, but no law of one wearing part fits them.</summary>
    UnexplainedRise,

    /// <summary>The mode's rate moved over the log, which can hide wear.</summary>
    RateMoved,

    /// <summary>The part wears, but its failures fit about as well with and without renewal.</summary>
    FitsEitherWay,
}
