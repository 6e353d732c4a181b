using Millwright.Core;
using Millwright.Models;

namespace Millwright.Analysis;

/// <summary>Says in the plant's words what a policy changes, and what to bear in mind beside it.</summary>
internal sealed class PolicyWords(Plant asLogged, string currency)
{
    /// <summary>"major PM", and with several stations "major PM at casting".</summary>
    public string Job(string station, string category) =>
        string.Join(' ', category.Split('-').Select(word => word == "pm" ? "PM" : word)) + At(station);

    /// <summary>The differences from the as-logged model, as clauses. Those with a "no" come last, lest it be read as covering the rest.</summary>
    public IReadOnlyList<string> Changes(Plant policy) =>
    [
        .. Plantwide(policy).Concat(asLogged.Stations.Zip(policy.Stations, Changes).SelectMany(changes => changes)).Concat(Prices(policy))
            .OfType<string>().OrderBy(clause => clause.StartsWith("no ", StringComparison.Ordinal)),
    ];

    /// <summary>What a policy changes; <paramref name="twin"/> names an earlier one that comes to the same.</summary>
    public string Description(Plant policy, PlantPatch asked, string? twin)
    {
        var futile = from station in asked.Stations
                     from task in station.Maintenance
                     where task.EveryBest && Every(policy, station.Name, task.Name) is null
                     select Job(station.Name, task.Name);
        var held = from station in asked.Stations
                   from task in station.Maintenance
                   let every = Every(policy, station.Name, task.Name)
                   where task.EveryBest && every is not null && ReferenceEquals(every, Every(asLogged, station.Name, task.Name))
                   select Job(station.Name, task.Name);
        var changes = Changes(policy);
        var said = twin is not null ? $"The same as “{twin}”, with which it shares its chance of being best."
            : changes.Count == 0 ? "The plant as it ran in the logs."
            : $"{Prose.Capital(Prose.ShortList(changes, mostParts: 6))}.";
        said += held.ToList() is { Count: > 0 } kept ? $" The logs cannot vouch for a change of {Prose.ShortList(kept)}." : "";
        return futile.ToList() is { Count: > 0 } none ? $"{said} On the fitted laws, no interval of {Prose.ShortList(none)} pays." : said;
    }

    public string Sentence(Doubt doubt) =>
        $"The logs cannot vouch for {(doubt.Change.IsDrop ? "dropping" : doubt.Change.IsCut ? "lengthening" : "more")} "
        + $"{Job(doubt.Change.Station, doubt.Change.Task)}: {doubt.Reason}.";

    /// <summary>The caution for each PM that is done outside working hours, and that a policy wants more of.</summary>
    public IEnumerable<string> OffHours(LoggedPlant logged, Plant policy) =>
        from change in PmEvidence.Changes(asLogged, policy)
        where !change.IsCut && UnknownCosts.IsOffHours(logged.Stations.First(s => s.Name == change.Station), change.Task)
        select $"Today {Job(change.Station, change.Task)} is done outside working hours: check that there is room for more of it there.";

    public IEnumerable<string> Cautions(Plant policy, PlantPatch asked)
    {
        if (policy.Crews != asLogged.Crews)
        {
            yield return "Logged durations may already hold the wait for a crew. The model takes them all as work, so it may misjudge what a change of crews gives.";
        }

        if (policy.Crews > asLogged.Crews && policy.Stations.Any(s => s.Count > s.Need && s.Maintenance.Count > 0))
        {
            yield return "A free crew starts a PM even while its machine is the last one working, so the plant may stop more often.";
        }

        var buysMore = policy.Crews > asLogged.Crews || policy.Stations.Sum(s => s.Count) > asLogged.Stations.Sum(s => s.Count);
        if (asLogged.Economics is null && (asked.Prices is not null || buysMore))
        {
            yield return "There are no prices, so what it costs is not counted: add `economics` to the pipeline file.";
        }
        else if (asked.Prices is null && buysMore)
        {
            yield return "No extra cost is given for it: its gain is the most that the extra crew or machine may cost.";
        }

        if (asked.Stations.SelectMany(s => s.Maintenance).Any(t => t.RenewsAll || t.Renews is { Count: > 0 })
            || asked.Stations.SelectMany(s => s.Failures)
                .Any(f => f.Off || (f.Life ?? f.Repair) is not null || (f.LifeFactor ?? f.RepairFactor) is not null))
        {
            yield return "Its effect on failures or repairs is the policy's own assumption: the logs do not show that it can be had.";
        }
    }

    private static Law? Every(Plant plant, string station, string task) =>
        plant.Stations.First(s => s.Name == station).Maintenance.FirstOrDefault(t => t.Name == task)?.Every;

    private static string Hours(Law law) => Prose.Figure(law.Mean, 3);

    private static string? Stretch(Law from, Law to, string what, string more, string less) =>
        from == to ? null
        : Math.Abs((to.Mean / from.Mean) - 1) is var change && change < 0.005 ? $"{what} on another law"
        : $"{what} {change * 100:0}% {(to.Mean > from.Mean ? more : less)}";

    private string At(string station) => asLogged.Stations.Count > 1 ? $" at {station}" : "";

    private IEnumerable<string?> Plantwide(Plant policy)
    {
        yield return policy.Crews == asLogged.Crews ? null : Prose.Count(policy.Crews, "crew");
        yield return policy.Queue == asLogged.Queue ? null : policy.Queue switch
        {
            QueueRule.Fifo => "jobs taken in turn",
            QueueRule.Priority => "urgent jobs taken first",
            _ => "urgent jobs interrupt others",
        };
        yield return policy.WhileStopped == asLogged.WhileStopped ? null
            : $"machines {(policy.WhileStopped == WhileStopped.Idle ? "stand" : "run on")} while the plant is stopped";
    }

    private IEnumerable<string?> Prices(Plant policy)
    {
        if ((asLogged.Economics, policy.Economics) is ({ } before, { } after))
        {
            var extra = after.Fixed - before.Fixed;
            yield return extra == 0
                ? null
                : $"{$"{currency} {Prose.Figure(Math.Abs(extra), 3)}".Trim()} an hour {(extra > 0 ? "more" : "less")} in fixed cost";
            var jobsDiffer = after.PerJob.Any(job => before.PerJob.GetValueOrDefault(job.Key) != job.Value);
            yield return (before.Revenue, before.CrewHour, before.Visit) == (after.Revenue, after.CrewHour, after.Visit) && !jobsDiffer
                ? null
                : "its own prices";
        }
    }

    private IEnumerable<string?> Changes(Station before, Station after)
    {
        var at = At(before.Name);
        yield return (after.Count, after.Need, after.Standby) == (before.Count, before.Need, before.Standby) ? null
            : $"{Prose.Count(after.Count, "machine")}{at}" + (after.Count == after.Need ? "" : after.Standby == Standby.Cold
                ? $" ({after.Count - after.Need} on standby)"
                : $" ({after.Need} needed)");
        yield return after.Share == before.Share ? null : $"{after.Share * 100:0}% of output from each machine{at}";
        yield return after.BufferHours == before.BufferHours ? null : $"a buffer of {Prose.Figure(after.BufferHours, 3)} h{at}";
        foreach (var name in before.Failures.Concat(after.Failures).Select(f => f.Name).Distinct())
        {
            var job = Job(before.Name, name);
            switch (before.Failures.FirstOrDefault(f => f.Name == name), after.Failures.FirstOrDefault(f => f.Name == name))
            {
                case ({ } old, { } mode):
                    yield return Stretch(old.Life, mode.Life, $"lives of {job}", "longer", "shorter");
                    yield return Stretch(old.Repair, mode.Repair, $"repairs of {job}", "longer", "shorter");
                    yield return old.Priority == mode.Priority ? null : $"priority {mode.Priority} for {job}";
                    break;
                case var (old, _):
                    yield return old is null ? $"a new failure, {job}" : $"no failures of {job}";
                    break;
            }
        }

        foreach (var name in before.Maintenance.Concat(after.Maintenance).Select(t => t.Name).Distinct())
        {
            yield return Change(Job(before.Name, name), before.Maintenance.FirstOrDefault(t => t.Name == name),
                after.Maintenance.FirstOrDefault(t => t.Name == name));
        }
    }

    private static string? Change(string job, MaintenanceTask? old, MaintenanceTask? task)
    {
        if (task is null)
        {
            return $"no {job}";
        }

        var clock = task.Clock switch { PmClock.Calendar => "clock hours", PmClock.Age => "hours of age", _ => "running hours" };
        string?[] parts =
        [
            (task.Every, task.Clock) == (old?.Every, old?.Clock)
                ? null
                : $"every {Hours(task.Every)} {clock}{(old is null ? "" : $" (today {Prose.Figure(old.Every.Mean)})")}",
            task.Duration == old?.Duration ? null : $"taking {Hours(task.Duration)} h",
            task.Cooling == old?.Cooling ? null : task.Cooling is null ? "with no cooling" : $"after {Hours(task.Cooling)} h of cooling",
            task.IfBusy == (old?.IfBusy ?? IfBusy.Wait) ? null : task.IfBusy == IfBusy.Skip
                ? "skipped when the crew is busy"
                : "waiting for the crew",
            task.Renews.SequenceEqual(old?.Renews ?? []) ? null : $"renewing {(task.Renews.Count == 0 ? "nothing" : Prose.ShortList(task.Renews))}",
            task.Priority == (old?.Priority ?? -1) ? null : $"at priority {task.Priority}",
        ];
        return parts.Any(part => part is not null) ? $"{job} {string.Join(", ", parts.OfType<string>())}" : null;
    }
}
