using Millwright.Core;

namespace Millwright.Models;

/// <summary>A model's measures.</summary>
/// <param name="Method">The engine that found them: never <see cref="SolveMethod.Auto"/>.</param>
/// <param name="States">The states of an exact solution.</param>
/// <param name="Measures">By name: <c>availability</c>, <c>mtsf</c>, <c>jobs.press.wear</c> and so on.</param>
public sealed record Solution(SolveMethod Method, int? States, IReadOnlyDictionary<string, Estimate> Measures)
{
    /// <summary>The events that were simulated; 0 where none were.</summary>
    public long Events { get; init; }

    /// <summary>The figures at each of <see cref="SolveOptions.AtHours"/>, earliest first.</summary>
    public IReadOnlyList<Moment> Moments { get; init; } = [];

    /// <summary>State by state, where <see cref="SolveOptions.WithDetails"/> asked and the method is exact; else empty.</summary>
    public IReadOnlyList<StateDetail> Details { get; init; } = [];
}

/// <summary>How a model stands at a time after its start.</summary>
/// <param name="Hours">The clock hours since the start.</param>
/// <param name="Reliability">The chance that it has not yet failed.</param>
/// <param name="Availability">The chance that it is up.</param>
/// <param name="Method">The engine that found them.</param>
public sealed record Moment(double Hours, Estimate Reliability, Estimate Availability, SolveMethod Method);

/// <summary>A state of an exact solution, as the literature lists it.</summary>
/// <param name="Name">What is going on in it.</param>
/// <param name="Status">Whether the plant works in it.</param>
/// <param name="Probability">The long-run share of time spent in it.</param>
/// <param name="Next">The stay in it, from a new clock, and the state that follows: the literature's μ(i) and p(i,j).</param>
/// <param name="Regeneration">The time to the next regeneration, and its state; null where the state is not regenerative.</param>
public sealed record StateDetail(string Name, StateStatus Status, double Probability, Passage Next, Passage? Regeneration);

/// <summary>The mean hours until a move, and the chance of each state that it may lead to, by position.</summary>
public sealed record Passage(double MeanHours, IReadOnlyDictionary<int, double> Chances);
