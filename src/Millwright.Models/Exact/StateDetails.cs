namespace Millwright.Models;

/// <summary>The working of an exact solution, state by state.</summary>
internal static class StateDetails
{
    public static List<StateDetail> Of(StateGraph graph, EmbeddedChain chain, LongRun longRun)
    {
        var uniformiser = new Uniformiser();
        var rows = chain.States.Index().ToDictionary(row => row.Item, row => row.Index);
        return
        [
            .. graph.Names().Select((name, state) => new StateDetail(
                name,
                graph.States[state].Status,
                longRun.Probabilities[state],
                Next(graph, state, uniformiser),
                rows.TryGetValue(state, out var row) ? Regeneration(chain, row) : null)),
        ];
    }

    private static Passage Next(StateGraph graph, int state, Uniformiser uniformiser)
    {
        var span = graph.States[state].Clock is { } law
            ? uniformiser.Follow(new Subchain(graph, state, _ => false), law) ?? new ClockSpan([double.NaN], [double.NaN])
            : new ClockSpan([0], [1]);
        double Flow(Arc arc) => arc.Weight * (arc.EndsClock ? span.AtEnd[0] : span.Hours[0]);
        return Normalised(span.Hours[0], graph.ArcsOf(state).ToArray().Select(arc => (arc.To, Flow(arc))));
    }

    private static Passage Regeneration(EmbeddedChain chain, int row)
    {
        var targets = chain.Moves.Columns(row).ToArray().Select(to => chain.States[to]);
        var moves = targets.Zip(chain.Moves.Values(row).ToArray());
        var toItself = (chain.States[row], chain.Returns[row]);
        return Normalised(Vectors.Sum(chain.Hours.Values(row)), moves.Append(toItself));
    }

    /// <summary>Turns hours and flows, on any one scale, into a mean and chances.</summary>
    private static Passage Normalised(double hours, IEnumerable<(int To, double Flow)> flows)
    {
        var merged = flows.Where(move => move.Flow > 0)
            .GroupBy(move => move.To, move => move.Flow)
            .ToDictionary(to => to.Key, to => to.Sum());
        var total = merged.Values.Sum();
        return new Passage(hours / total, new SortedDictionary<int, double>(merged.ToDictionary(to => to.Key, to => to.Value / total)));
    }
}
