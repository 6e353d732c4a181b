namespace Millwright.Models;

/// <summary>The states that a model may pass through, from the first, while one clock runs on: the subordinated chain.</summary>
internal sealed class Subchain
{
    /// <summary>Smaller chances are dropped: arithmetic on subnormal numbers is a hundred times as slow.</summary>
    public const double NegligibleChance = 1e-290;

    /// <param name="graph">The model.</param>
    /// <param name="start">Where the clock starts.</param>
    /// <param name="follows">Whether an exponential arc stays within the chain.</param>
    public Subchain(StateGraph graph, int start, Func<Arc, bool> follows)
    {
        States = [start];
        var positions = new Dictionary<int, int> { [start] = 0 };
        for (var i = 0; i < States.Count; i++)
        {
            double leaving = 0, lost = 0;
            foreach (var arc in graph.ArcsOf(States[i]))
            {
                if (arc.EndsClock || (arc.To == States[i] && follows(arc)))
                {
                    continue;
                }

                leaving += arc.Weight;
                if (!follows(arc))
                {
                    lost += arc.Weight;
                    continue;
                }

                if (positions.TryAdd(arc.To, States.Count))
                {
                    States.Add(arc.To);
                }

                Rates.Add(positions[arc.To], arc.Weight);
            }

            Rates.EndRow();
            Leaving.Add(leaving);
            Lost.Add(lost);
        }
    }

    /// <summary>The graph's states, by their position here.</summary>
    public List<int> States { get; }

    /// <summary>The rates within the chain.</summary>
    public SparseMatrix Rates { get; } = new();

    /// <summary>By state: the rate of all arcs out of it.</summary>
    public List<double> Leaving { get; } = [];

    /// <summary>By state: the rate of the arcs that leave the chain.</summary>
    public List<double> Lost { get; } = [];

    /// <summary>
    /// One tick of the chain, uniformised at <paramref name="rate"/>. Gives the chance that is in states which can still be
    /// left.
    /// </summary>
    public double Tick(ReadOnlySpan<double> before, Span<double> after, double rate)
    {
        var (starts, targets, rates) = Rates;
        var moving = 0.0;
        after.Clear();
        for (var state = 0; state < States.Count; state++)
        {
            if (before[state] > NegligibleChance)
            {
                var share = before[state] / rate;
                after[state] += share * (rate - Leaving[state]);
                moving += Leaving[state] > 0 ? before[state] : 0;
                for (var i = starts[state]; i < starts[state + 1]; i++)
                {
                    after[targets[i]] += share * rates[i];
                }
            }
        }

        return moving;
    }
}

/// <summary>By state of a subchain: the chance of being there when the clock runs out, and the mean hours spent there until then.</summary>
internal sealed record ClockSpan(double[] AtEnd, double[] Hours);
