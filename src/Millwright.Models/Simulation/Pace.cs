using Millwright.Core;

namespace Millwright.Models;

/// <summary>A model's time scales, read off its laws, by which a simulation is planned.</summary>
internal sealed class Pace
{
    public Pace(Model model)
    {
        if (model is Plant plant)
        {
            var duties = plant.Stations.SelectMany(s => s.Failures.Select(f => (s.Count, Arises: f.Life, Takes: f.Repair, Cooling: (Law?)null))
                .Concat(s.Maintenance.Select(t => (s.Count, Arises: t.Every, Takes: t.Duration, t.Cooling)))).ToList();
            Laws = [.. duties.SelectMany(d => new[] { d.Arises, d.Takes, d.Cooling }).OfType<Law>()];
            EventsPerHour = duties.Sum(d => 2 * d.Count / (d.Arises.Mean + d.Takes.Mean));
            LongestStopHours = duties.Select(d => d.Takes.Mean + (d.Cooling?.Mean ?? 0)).DefaultIfEmpty().Max();
        }
        else
        {
            var table = (StateTable)model;
            var rates = table.Transitions.ToLookup(t => t.From, t => t.Rate ?? 0);
            double Leaving(TableState state) => rates[state.Name].Sum() + (state.Activity is { } name ? 1 / table.Activities[name].Mean : 0);
            Laws = [.. table.Activities.Values];
            EventsPerHour = Leaving(table.States[0]);
            LongestStopHours = table.States.Where(s => s.Status != StateStatus.Up && Leaving(s) > 0).Select(s => 1 / Leaving(s))
                .DefaultIfEmpty().Max();
        }
    }

    public List<Law> Laws { get; }

    /// <summary>A rough figure for the start; 0 where nothing ever happens.</summary>
    public double EventsPerHour { get; }

    /// <summary>The longest mean of a stop that the model may make.</summary>
    public double LongestStopHours { get; }
}
