using Millwright.Core;

namespace Millwright.Models;

/// <summary>A model's time scales, read off its laws, by which the length of a simulation is planned.</summary>
public sealed class TimeScales
{
    // A job starts, and ends.
    private const int EventsPerJob = 2;

    /// <summary>Reads the time scales of a model that has passed its checks.</summary>
    public TimeScales(Model model)
    {
        ArgumentNullException.ThrowIfNull(model);
        if (model is Plant plant)
        {
            var jobs = plant.Stations.SelectMany(JobsOf).ToList();
            Laws = [.. jobs.SelectMany(job => new[] { job.Interval, job.Duration, job.Cooling }).OfType<Law>()];
            EventsPerHour = jobs.Sum(job => EventsPerJob * job.Machines / job.CycleHours);
            LongestStopHours = jobs.Select(job => job.StopHours).DefaultIfEmpty().Max();
        }
        else
        {
            var table = (StateTable)model;
            var rates = table.Transitions.ToLookup(transition => transition.From, transition => transition.Rate ?? 0);
            double ActivityRate(TableState state) => state.Activity is { } name ? 1 / table.Activities[name].Mean : 0;
            double ExitRate(TableState state) => rates[state.Name].Sum() + ActivityRate(state);

            var stops = table.States.Where(state => state.Status != StateStatus.Up && ExitRate(state) > 0);
            Laws = [.. table.Activities.Values];
            EventsPerHour = ExitRate(table.States[0]);
            LongestStopHours = stops.Select(state => 1 / ExitRate(state)).DefaultIfEmpty().Max();
        }
    }

    /// <summary>A rough figure for the start; 0 where nothing ever happens.</summary>
    public double EventsPerHour { get; }

    /// <summary>The longest mean of a stop that the model may make.</summary>
    public double LongestStopHours { get; }

    internal List<Law> Laws { get; }

    private static IEnumerable<JobLaws> JobsOf(Station station) =>
    [
        .. station.Failures.Select(mode => new JobLaws(station.Count, mode.Life, mode.Repair, Cooling: null)),
        .. station.Maintenance.Select(task => new JobLaws(station.Count, task.Every, task.Duration, task.Cooling)),
    ];

    private sealed record JobLaws(int Machines, Law Interval, Law Duration, Law? Cooling)
    {
        public double CycleHours => Interval.Mean + Duration.Mean;

        public double StopHours => Duration.Mean + (Cooling?.Mean ?? 0);
    }
}
