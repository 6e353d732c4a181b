namespace Millwright.Models;

/// <summary>
/// A model seen only when it regenerates: when it enters a state with no general clock, or with a new one. Each row is one
/// cycle between two such moments. A row of a state with no general clock is per hour, and not per cycle: its scale cancels.
/// </summary>
internal sealed class EmbeddedChain
{
    // A bound on memory: an entry takes 12 bytes.
    private const int MostEntries = 15_000_000;

    private readonly StateGraph _graph;
    private readonly bool _restartsOnFailure;
    private readonly int[] _rowOf;

    private EmbeddedChain(StateGraph graph, bool restartsOnFailure)
    {
        (_graph, _restartsOnFailure) = (graph, restartsOnFailure);
        Moves = new SparseMatrix(restartsOnFailure ? 0 : graph.ArcCount);
        _rowOf = new int[graph.States.Count];
        Array.Fill(_rowOf, -1);
        RowOf(0);
    }

    /// <summary>By row: its state in the graph.</summary>
    public List<int> States { get; } = [];

    /// <summary>From row to row, less the returns to the same one.</summary>
    public SparseMatrix Moves { get; }

    /// <summary>By row: its returns to itself.</summary>
    public List<double> Returns { get; } = [];

    /// <summary>By row: its failures, where a failure restarts the model.</summary>
    public List<double> Failures { get; } = [];

    /// <summary>From row to state of the graph: the hours spent there.</summary>
    public SparseMatrix Hours { get; } = new();

    /// <summary>From row to state of the graph: the chance that the general clock runs out there.</summary>
    public SparseMatrix Endings { get; } = new();

    /// <summary>
    /// The chain; null where it is past the limits on work. If it <paramref name="restartsOnFailure"/>, each failure leads straight
    /// back to the start, so that the mean time between its failures is the model's time to its first.
    /// </summary>
    public static EmbeddedChain? Of(StateGraph graph, Uniformiser uniformiser, bool restartsOnFailure)
    {
        var chain = new EmbeddedChain(graph, restartsOnFailure);
        for (var row = 0; row < chain.States.Count; row++)
        {
            if (!chain.AddRow(row, uniformiser) || chain.Hours.Entries + chain.Moves.Entries > MostEntries)
            {
                return null;
            }
        }

        return chain;
    }

    private bool AddRow(int row, Uniformiser uniformiser)
    {
        Returns.Add(0);
        Failures.Add(0);
        if (_graph.States[States[row]].Clock is { } law)
        {
            var subchain = new Subchain(_graph, States[row], Follows);
            if (uniformiser.Follow(subchain, law) is not { } span)
            {
                return false;
            }

            for (var i = 0; i < subchain.States.Count; i++)
            {
                Endings.Add(subchain.States[i], span.AtEnd[i]);
                AddStay(row, subchain.States[i], span.Hours[i], span.AtEnd[i]);
            }
        }
        else
        {
            AddStay(row, States[row], 1, 0);
        }

        Moves.EndRow();
        Hours.EndRow();
        Endings.EndRow();
        return true;
    }

    private void AddStay(int row, int state, double hours, double ending)
    {
        Hours.Add(state, hours);
        foreach (var arc in _graph.ArcsOf(state))
        {
            var flow = arc.Weight * (arc.EndsClock ? ending : hours);
            if (flow == 0 || Follows(arc))
            {
                continue;
            }

            var restarts = Restarts(arc);
            Failures[row] += restarts ? flow : 0;
            var to = restarts ? 0 : RowOf(arc.To);
            if (to == row)
            {
                Returns[row] += flow;
            }
            else
            {
                Moves.Add(to, flow);
            }
        }
    }

    private bool Follows(Arc arc) => arc.KeepsClock && !Restarts(arc);

    private bool Restarts(Arc arc) => _restartsOnFailure && _graph.States[arc.To].Status == StateStatus.Failed;

    private int RowOf(int state)
    {
        if (_rowOf[state] < 0)
        {
            _rowOf[state] = States.Count;
            States.Add(state);
        }

        return _rowOf[state];
    }
}
