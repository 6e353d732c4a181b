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
                if (transition.Rate is { } rate)
                {
                    var visits = law is null && next is not null ? 1 : 0;
                    var keepsClock = clock is not null && next == state.Activity;
                    graph.AddArc(new Arc(rate, to, activity, visits, Cause.Rate, EndsClock: false, keepsClock));
                }
                else
                {
                    // An exponential activity's ending is a rate like any other. A general one's is a probability.
                    var weight = (transition.Probability ?? 1) / endings * (endRate ?? 1);
                    graph.AddArc(new Arc(weight, to, activity, Visits: 0, Cause.Finishes, EndsClock: clock is not null, KeepsClock: false));
                }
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
