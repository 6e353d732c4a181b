namespace Millwright.Models;

/// <summary>How to solve a model.</summary>
public sealed record SolveOptions
{
    /// <summary>Which engine to use.</summary>
    public SolveMethod Method { get; init; }

    /// <summary>The simulator's seed. Models solved with one seed share their random numbers, clock by clock.</summary>
    public int Seed { get; init; } = 1;

    /// <summary>The relative half-width of the 95% intervals at which the simulator stops.</summary>
    public double Precision { get; init; } = 0.01;

    /// <summary>The events after which the simulator stops, precise or not.</summary>
    public long EventBudget { get; init; } = 200_000_000;

    /// <summary>
    /// Where set, the simulator measures just so many hours, over all its replications, whatever the precision:
    /// models that are compared on common random numbers must be run for the same time. <see cref="EventBudget"/> still holds.
    /// </summary>
    public double? SimulatedHours { get; init; }

    /// <summary>The most states that the exact method takes.</summary>
    public int StateLimit { get; init; } = 200_000;

    /// <summary>Hours from the start at which to give <see cref="Solution.Moments"/>.</summary>
    public IReadOnlyList<double> AtHours { get; init; } = [];

    /// <summary>Whether an exact solution should come with its <see cref="Solution.Details"/>.</summary>
    public bool WithDetails { get; init; }
}

/// <summary>The engines.</summary>
public enum SolveMethod
{
    /// <summary>Exact where it applies and the states fit; else simulation.</summary>
    Auto,

    /// <summary>The Markov-regenerative solver.</summary>
    Exact,

    /// <summary>The discrete-event simulator.</summary>
    Simulate,
}
