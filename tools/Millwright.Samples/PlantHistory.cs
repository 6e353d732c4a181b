using Millwright.Core;

namespace Millwright.Samples;

/// <summary>
/// Draws a plant's jobs: stations in series, one crew, first come first served, and nothing ages while the plant stands.
/// It shares no logic with the product's solvers, so the samples are a check on them.
/// </summary>
internal sealed class PlantHistory
{
    // The plant is not new on the log's first day.
    private const double RunInHours = 8760;

    private readonly List<Machine> machines;
    private readonly List<(Machine Machine, int Activity)> queue = [];
    private readonly Random random;
    private (Machine Machine, int Activity, double Start, double End)? inHand;
    private double now = -RunInHours;

    private PlantHistory(IEnumerable<Station> stations, int seed)
    {
        random = new Random(seed);
        machines = [.. stations.SelectMany(station => station.Machines.Select(name => new Machine(name, station) { ReadySince = now }))];
        foreach (var machine in machines)
        {
            Array.ConvertAll(machine.Station.Activities, activity => Draw(activity.Every)).CopyTo(machine.HoursLeft, 0);
        }
    }

    /// <summary>The jobs between two dates, their times rounded to <paramref name="tickMinutes"/> as a person would write them.</summary>
    public static List<Job> Draw(IEnumerable<Station> stations, DateTime from, DateTime to, int tickMinutes, int seed)
    {
        var history = new PlantHistory(stations, seed);
        var jobs = new List<Job>();
        DateTime Written(double hours) => from.AddMinutes(Math.Round(hours * 60 / tickMinutes) * tickMinutes);
        while (history.now < (to - from).TotalHours)
        {
            if (history.Step() is { Start: >= 0 } job && Written(job.End) < to)
            {
                var start = jobs.Count > 0 && jobs[^1].End > Written(job.Start) ? jobs[^1].End : Written(job.Start);
                var end = Written(job.End) > start ? Written(job.End) : start.AddMinutes(tickMinutes);
                jobs.Add(new Job(job.Machine.Name, job.Machine.Station.Activities[job.Activity], start, end));
            }
        }

        return jobs;
    }

    // Moves to the next thing that happens, and gives the job if that is a job's end.
    private (Machine Machine, int Activity, double Start, double End)? Step()
    {
        var running = Running();
        var due = running.SelectMany(machine => machine.HoursLeft.Select((hours, activity) => (machine, activity, hours)))
            .OrderBy(clock => clock.hours).FirstOrDefault((machine: machines[0], activity: 0, hours: double.PositiveInfinity));
        var finished = inHand?.End - now <= due.hours ? inHand : null;
        var elapsed = finished?.End - now ?? due.hours;
        now += elapsed;
        foreach (var hoursLeft in running.Select(machine => machine.HoursLeft))
        {
            Array.ConvertAll(hoursLeft, hours => hours - elapsed).CopyTo(hoursLeft, 0);
        }

        if (finished is { } job)
        {
            Finish(job.Machine, job.Activity);
        }
        else
        {
            due.machine.HoursLeft[due.activity] = double.PositiveInfinity;
            due.machine.IsStopped = !due.machine.Station.Activities[due.activity].IsPlanned;
            queue.Add((due.machine, due.activity));
        }

        StartNext();
        return finished;
    }

    private List<Machine> Running()
    {
        var ready = machines.Where(machine => !machine.IsStopped).OrderBy(machine => machine.ReadySince)
            .GroupBy(machine => machine.Station).ToList();
        return ready.Count < machines.DistinctBy(machine => machine.Station).Count()
            ? []
            : [.. ready.SelectMany(station => station.Key.ColdStandby ? station.Take(1) : station)];
    }

    private void Finish(Machine machine, int done)
    {
        var activities = machine.Station.Activities;
        foreach (var (index, activity) in activities.Index().Where(entry => entry.Index == done || entry.Item.Category == activities[done].Renews))
        {
            machine.HoursLeft[index] = Draw(activity.Every);
        }

        (machine.IsStopped, machine.ReadySince, inHand) = (false, now, null);
    }

    private void StartNext()
    {
        // A task waits while its machine has failed.
        var next = queue.FindIndex(job => !job.Machine.Station.Activities[job.Activity].IsPlanned || !job.Machine.IsStopped);
        if (inHand is null && next >= 0)
        {
            var (machine, activity) = queue[next];
            queue.RemoveAt(next);
            machine.IsStopped = true;
            inHand = (machine, activity, now, now + Draw(machine.Station.Activities[activity].Duration));
        }
    }

    private double Draw(Law law) => law.Quantile(random.NextDouble());
}
