using Millwright.Models;

namespace Millwright.Analysis;

/// <summary>Says what the as-logged model takes for granted.</summary>
internal static class Assumptions
{
    public static IEnumerable<string> Of(LoggedPlant logged, Plant plant, PolicyWords words)
    {
        if (plant.Stations is [{ Count: 1 }])
        {
            yield return $"{plant.Stations[0].Name} is a machine on its own: any stop of it stops its output, and a crew is always free.";
        }
        else
        {
            var spared = plant.Stations.Where(s => s.Count > s.Need)
                .Select(s => $"{s.Name} needs {s.Need} of its {s.Count} machines{(s.Standby == Standby.Cold ? ", with the rest on cold standby" : "")}").ToList();
            var layout = plant.Stations.Count > 1 ? $"The {plant.Stations.Count} stations are in series" : "There is one station";
            yield return spared.Count == 0
                ? $"{layout}, and every machine is needed."
                : $"{layout}; {Prose.ShortList(spared)}. A station's machines are alike.";
            var queue = plant.Queue switch
            {
                QueueRule.Fifo => "in the order that they arise",
                QueueRule.Priority => "by priority",
                _ => "by priority, and an urgent job interrupts another",
            };
            yield return $"{Prose.Count(plant.Crews, "crew")} {(plant.Crews == 1 ? "takes" : "take")} the jobs {queue}. A logged duration is all work, and no waiting.";
            if (plant.Stations.Any(s => s.Count > s.Need) && plant.Stations.Sum(s => s.Count) > plant.Crews
                && logged.Time.MoreJobsThanCrews(plant.Crews).Ticks == 0)
            {
                yield return "The logs never show more jobs at once than crews, so they may leave out the time that a stopped machine waits for one. "
                    + "The model adds that wait, and can therefore lose more hours than the log does.";
            }

            yield return plant.WhileStopped == WhileStopped.Idle
                ? "Nothing ages or fails while the plant is stopped."
                : "Working machines run on while the plant is stopped.";
        }

        yield return "Each kind of failure ages with running hours, apart from the others. A repair makes that kind as new, and no other.";
        var tasks = plant.Stations.SelectMany(s => s.Maintenance.Select(t => (Name: words.Job(s.Name, t.Name), Task: t))).ToList();
        foreach (var (name, task) in tasks.Where(t => t.Task.Renews.Count > 0).Take(6))
        {
            yield return $"{Prose.Capital(name)} comes about every {Prose.Figure(task.Every.Mean)} hours, and renews {Prose.ShortList(task.Renews)}.";
        }

        if (tasks.Where(t => t.Task.Renews.Count == 0).Select(t => t.Name).ToList() is { Count: > 0 } idle)
        {
            yield return $"At the fitted laws nothing is renewed by {Prose.ShortList(idle)}. The intervals and chances allow for wear that the logs cannot rule out.";
        }

        var untimed = logged.Stations.SelectMany(s =>
            s.Activities.Where(a => a is { Life.Law: not null, Duration.Law: null } or { Life.Law: not null, Duration: null })
            .Select(a => words.Job(s.Name, a.Category))).ToList();
        if (untimed.Count > 0)
        {
            yield return $"No stop for {Prose.ShortList(untimed)} has a known length, so the mean of the station's other stops stands in.";
        }

        if (plant.Economics is { Revenue: 0 })
        {
            yield return "No revenue is given, so lost output costs nothing, and the policies are ranked by their costs alone.";
        }

        yield return "The future is like the logged past, and a failure that the logs have never seen does not happen.";
    }
}
