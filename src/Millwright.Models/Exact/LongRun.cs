using Millwright.Core;

namespace Millwright.Models;

/// <summary>Where a model spends its time in the long run, and the measures that follow from that.</summary>
internal sealed class LongRun
{
    private readonly StateGraph _graph;

    /// <summary>By state: how often, an hour, the general clock runs out there.</summary>
    private readonly double[] _endings;

    private LongRun(StateGraph graph, EmbeddedChain chain, double[] cycles)
    {
        _graph = graph;
        Probabilities = Spread(chain.Hours, cycles);
        _endings = Spread(chain.Endings, cycles);
        var hours = Vectors.Sum(Probabilities);
        Vectors.Scale(Probabilities, 1 / hours);
        Vectors.Scale(_endings, 1 / hours);
        HoursBetweenRestarts = hours / Vectors.Dot(cycles, [.. chain.Failures]);
    }

    /// <summary>By state: the share of time spent there.</summary>
    public double[] Probabilities { get; }

    /// <summary>Of a chain that restarts on failure: the MTSF.</summary>
    public double HoursBetweenRestarts { get; }

    /// <summary>Null where the chain's equations could not be solved.</summary>
    public static LongRun? Of(StateGraph graph, EmbeddedChain chain) =>
        Stationary.Of(chain.Moves) is { } cycles ? new LongRun(graph, chain, cycles) : null;

    public IReadOnlyDictionary<string, Estimate> Measures(Model model, double mtsf)
    {
        double up = 0, full = 0, output = 0, failures = 0, visits = 0;
        var busy = new double[_graph.Activities.Count];
        var jobs = new double[_graph.Activities.Count];
        for (var state = 0; state < Probabilities.Length; state++)
        {
            var status = _graph.States[state].Status;
            var share = Probabilities[state];
            up += status == StateStatus.Up ? share : 0;
            full += status == StateStatus.Up && _graph.WorkOf(state).IsEmpty ? share : 0;
            output += share * _graph.States[state].Output;
            foreach (var (activity, crews) in _graph.WorkOf(state))
            {
                busy[activity] += share * crews;
            }

            foreach (var arc in _graph.ArcsOf(state))
            {
                var perHour = arc.Weight * (arc.EndsClock ? _endings[state] : share);
                visits += perHour * arc.Visits;
                failures += status != StateStatus.Failed && _graph.States[arc.To].Status == StateStatus.Failed ? perHour : 0;
                if (arc.Cause == Cause.Finishes)
                {
                    jobs[arc.Activity] += perHour;
                }
            }
        }

        var values = new OrderedDictionary<string, double>
        {
            [MeasureKeys.Availability] = Math.Min(1, up),
            [MeasureKeys.FullAvailability] = Math.Min(1, full),
            [MeasureKeys.Output] = Math.Min(1, output),
            [MeasureKeys.Mtsf] = mtsf,
            [MeasureKeys.Mtbf] = up / failures,
            [MeasureKeys.Busy] = busy.Sum(),
            [MeasureKeys.Jobs] = jobs.Sum(),
        };
        if (model is Plant plant)
        {
            values[MeasureKeys.Repairs] = MeasureKeys.Corrective(plant).Sum(activity => jobs[activity]);
        }

        values[MeasureKeys.Visits] = visits;
        foreach (var (i, activity) in _graph.Activities.Index())
        {
            values[MeasureKeys.BusyOf(activity)] = busy[i];
            values[MeasureKeys.JobsOf(activity)] = jobs[i];
        }

        if (model.Economics is { } economics)
        {
            values[MeasureKeys.Profit] = economics.Profit(name => values[name]);
        }

        return new OrderedDictionary<string, Estimate>(values.Select(value => KeyValuePair.Create(value.Key, Estimate.Exact(value.Value))));
    }

    private double[] Spread(SparseMatrix perCycle, double[] cycles)
    {
        var totals = new double[_graph.States.Count];
        var (starts, states, values) = perCycle;
        for (var row = 0; row < cycles.Length; row++)
        {
            for (var i = starts[row]; i < starts[row + 1]; i++)
            {
                totals[states[i]] += cycles[row] * values[i];
            }
        }

        return totals;
    }
}
