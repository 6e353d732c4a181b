namespace Millwright.Models;

/// <summary>
/// A plant's Markov chain with every law taken as exponential at its mean, and with its rates still named, so that
/// a spreadsheet can solve it. The first state is the start.
/// </summary>
/// <param name="Plant">The plant with exponential laws that the chain describes.</param>
/// <param name="Rates">The rates that the arcs refer to.</param>
/// <param name="States">The states.</param>
/// <param name="Arcs">The transitions; two states may have several.</param>
public sealed record RateChain(Plant Plant, IReadOnlyList<ChainRate> Rates, IReadOnlyList<ChainState> States, IReadOnlyList<ChainArc> Arcs);

/// <summary>The rate at which an activity (<c>station.mode</c> or <c>station.task</c>) arises on one machine, or is finished.</summary>
public sealed record ChainRate(string Activity, bool FinishesJob, double PerHour);

/// <summary>A state, with its share of full output and the crews at work in it.</summary>
public sealed record ChainState(string Name, StateStatus Status, double Output, int BusyCrews);

/// <summary>
/// A transition at <paramref name="Multiple"/> times the rate in position <paramref name="Rate"/>, in which
/// <paramref name="Visits"/> idle crews start work.
/// </summary>
public sealed record ChainArc(int From, int To, int Rate, double Multiple, int Visits);
