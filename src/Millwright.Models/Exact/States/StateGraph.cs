using System.Runtime.InteropServices;
using Millwright.Core;

namespace Millwright.Models;

/// <summary>What the exact method solves: states, each with at most one clock that is not exponential. The first is the start.</summary>
internal sealed class StateGraph(IReadOnlyList<string> activities, Func<int, string> nameOf)
{
    private readonly List<Arc> _arcs = [];
    private readonly List<(int Activity, int Crews)> _work = [];
    private readonly List<(int Arc, int Work)> _starts = [(0, 0)];

    public IReadOnlyList<string> Activities => activities;

    public List<GraphState> States { get; } = [];

    public int ArcCount => _arcs.Count;

    /// <summary>The states' names, no two alike.</summary>
    public List<string> Names()
    {
        var uses = new Dictionary<string, int>();
        var names = new List<string>();
        foreach (var name in Enumerable.Range(0, States.Count).Select(nameOf))
        {
            var use = uses.GetValueOrDefault(name) + 1;
            uses[name] = use;
            names.Add(use == 1 ? name : FormattableString.Invariant($"{name} ({use})"));
        }

        return names;
    }

    public ReadOnlySpan<Arc> ArcsOf(int state) => CollectionsMarshal.AsSpan(_arcs)[_starts[state].Arc.._starts[state + 1].Arc];

    /// <summary>The jobs in hand.</summary>
    public ReadOnlySpan<(int Activity, int Crews)> WorkOf(int state) =>
        CollectionsMarshal.AsSpan(_work)[_starts[state].Work.._starts[state + 1].Work];

    public void AddArc(Arc arc) => _arcs.Add(arc);

    public void AddWork(int activity, int crews) => _work.Add((activity, crews));

    /// <summary>Adds the next state, which owns the arcs and work added since the last.</summary>
    public void EndState(GraphState state)
    {
        States.Add(state);
        _starts.Add((_arcs.Count, _work.Count));
    }
}

/// <summary>A state, with the law of its general clock: the one that is not exponential, if any.</summary>
internal readonly record struct GraphState(StateStatus Status, double Output, Law? Clock);

/// <summary>A way out of a state.</summary>
/// <param name="Weight">A rate; or, where <paramref name="EndsClock"/>, a probability.</param>
/// <param name="To">The state that it leads to.</param>
/// <param name="Activity">The activity that <paramref name="Cause"/> speaks of, if it speaks of one.</param>
/// <param name="Visits">The idle crews that start work.</param>
/// <param name="Cause">What happens.</param>
/// <param name="EndsClock">Whether it is taken when the general clock runs out.</param>
/// <param name="KeepsClock">Whether the general clock runs on through it.</param>
internal readonly record struct Arc(double Weight, int To, int Activity, int Visits, Cause Cause, bool EndsClock, bool KeepsClock);

internal enum Cause : byte
{
    /// <summary>A state table's exponential transition.</summary>
    Rate,
    Fails,
    FallsDue,
    Cools,
    Finishes,
    StockRunsOut,
}
