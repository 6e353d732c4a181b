namespace Millwright.Models;

/// <summary>The graph of a state table, with its states in the table's order.</summary>
internal static class TableGraph
{
    public static StateGraph Of(StateTable table)
    {
        var graph = new StateGraph(table.ActivityNames(), state => table.States[state].Name);
        var states = table.States.Index().ToDictionary(s => s.Item.Name, s => s.Index);
        var activities = graph.Activities.Index().ToDictionary(a => a.Item, a => a.Index);
        var leaving = table.Transitions.Where(t => (t.Rate ?? t.Probability ?? 1) > 0).ToLookup(t => t.From);
        foreach (var state in table.States)
        {
            var (activity, law) = state.Activity is { } name ? (activities[name], table.Activities[name]) : (-1, null);
            var endRate = law is null ? null : Memoryless.RateOf(law);
            var clock = endRate is null ? law : null;
            var endings = leaving[state.Name].Sum(t => t.Rate is null ? t.Probability ?? 1 : 0);
            foreach (var transition in leaving[state.Name])
            {
                var to = states[transition.To];
                var next = table.States[to].Activity;
                var visits = law is null && next is not null ? 1 : 0;
                graph.AddArc(transition.Rate is { } rate
                    ? new Arc(rate, to, activity, visits, Cause.Rate, false, clock is not null && next == state.Activity)
                    : new Arc(
                        (transition.Probability ?? 1) / endings * (endRate ?? 1), to, activity, 0, Cause.Finishes, clock is not null, false));
            }

            if (law is not null)
            {
                graph.AddWork(activity, 1);
            }

            graph.EndState(new GraphState(state.Status, state.Output ?? (state.Status == StateStatus.Up ? 1 : 0), clock));
        }

        return graph;
    }
}
