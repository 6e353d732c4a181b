using System.Diagnostics;
using Millwright.Analysis;
using Millwright.Models;

namespace Millwright.Reports;

/// <summary>Says in the plant's words what a policy changes.</summary>
public static class PolicyWords
{
    private const int MostChanges = 6;

    /// <summary>A smaller change of a mean would print as 0%.</summary>
    private const double LeastChange = 0.005;

    extension(PolicyDescription description)
    {
        public string Text => string.Join(' ', Sentences(description));
    }

    /// <summary>The changes as one list. Those with a "no" come last, so that the "no" is not read as covering the rest.</summary>
    internal static string List(IEnumerable<PolicyChange> changes)
    {
        var ordered = changes.OrderBy(change => change is PolicyChange.ModeRemoved or PolicyChange.TaskRemoved);
        return Prose.ShortList([.. ordered.Select(Clause)], MostChanges);
    }

    internal static string Clause(PolicyChange change) => change switch
    {
        PolicyChange.CrewCount(var crews) => Prose.Count(crews, "crew"),
        PolicyChange.QueueOrder(QueueRule.Fifo) => "jobs taken in turn",
        PolicyChange.QueueOrder(QueueRule.Priority) => "urgent jobs taken first",
        PolicyChange.QueueOrder => "urgent jobs interrupt others",
        PolicyChange.WhilePlantStopped(WhileStopped.Idle) => "machines stand while the plant is stopped",
        PolicyChange.WhilePlantStopped => "machines run on while the plant is stopped",
        PolicyChange.MachineCount machines => Prose.Count(machines.Count, "machine") + JobWords.At(machines.Station) + Spares(machines),
        PolicyChange.OutputShare(var station, var share) => $"{share * 100:0}% of output from each machine{JobWords.At(station)}",
        PolicyChange.BufferSize(var station, var hours) => $"a buffer of {Figure(hours)} h{JobWords.At(station)}",
        PolicyChange.OtherLives(var mode, var ratio) => $"lives of {mode.Text} {Stretch(ratio)}",
        PolicyChange.OtherRepairs(var mode, var ratio) => $"repairs of {mode.Text} {Stretch(ratio)}",
        PolicyChange.RepairPriority(var mode, var priority) => $"priority {priority} for {mode.Text}",
        PolicyChange.ModeAdded(var mode) => $"a new failure, {mode.Text}",
        PolicyChange.ModeRemoved(var mode) => $"no failures of {mode.Text}",
        PolicyChange.TaskRemoved(var task) => $"no {task.Text}",
        PolicyChange.TaskSetUp setUp => $"{setUp.Task.Text} {string.Join(", ", Settings(setUp))}",
        PolicyChange.FixedCost cost => FixedCost(cost),
        PolicyChange.OwnPrices => "its own prices",
        _ => throw new UnreachableException($"{change} has no text."),
    };

    private static IEnumerable<string> Sentences(PolicyDescription description)
    {
        yield return description switch
        {
            { SameAs: { } twin } => $"The same as “{twin}”, with which it shares its chance of being best.",
            { Changes: [] } => "The plant as it ran in the logs.",
            _ => $"{Prose.Capital(List(description.Changes))}.",
        };
        if (description.KeptAsLogged.Count > 0)
        {
            yield return $"The logs cannot vouch for a change of {JobWords.List(description.KeptAsLogged)}.";
        }

        if (description.NoIntervalPays.Count > 0)
        {
            yield return $"On the fitted laws, no interval of {JobWords.List(description.NoIntervalPays)} pays.";
        }
    }

    private static IEnumerable<string> Settings(PolicyChange.TaskSetUp task)
    {
        if (task.Interval is var (hours, clock, todayHours))
        {
            var today = todayHours is { } known ? $" (today {Prose.Figure(known)})" : "";
            yield return $"every {Figure(hours)} {HoursOf(clock)}{today}";
        }

        if (task.DurationHours is { } duration)
        {
            yield return $"taking {Figure(duration)} h";
        }

        if (task.CoolingHours is { } cooling)
        {
            yield return $"after {Figure(cooling)} h of cooling";
        }

        if (task.DropsCooling)
        {
            yield return "with no cooling";
        }

        if (task.IfBusy is { } ifBusy)
        {
            yield return ifBusy == IfBusy.Skip ? "skipped when the crew is busy" : "waiting for the crew";
        }

        if (task.Renews is { } modes)
        {
            yield return modes.Count == 0 ? "renewing nothing" : $"renewing {Prose.ShortList(modes)}";
        }

        if (task.Priority is { } priority)
        {
            yield return $"at priority {priority}";
        }
    }

    private static string HoursOf(PmClock clock) => clock switch
    {
        PmClock.Calendar => "clock hours",
        PmClock.Age => "hours of age",
        _ => "running hours",
    };

    private static string Spares(PolicyChange.MachineCount machines)
    {
        var spares = machines.Count - machines.Need;
        if (spares == 0)
        {
            return "";
        }

        return machines.Standby == Standby.Cold ? $" ({spares} on standby)" : $" ({machines.Need} needed)";
    }

    private static string Stretch(double ratio)
    {
        var change = Math.Abs(ratio - 1);
        var direction = ratio > 1 ? "longer" : "shorter";
        return change < LeastChange ? "on another law" : $"{change * 100:0}% {direction}";
    }

    private static string FixedCost(PolicyChange.FixedCost cost)
    {
        var amount = $"{cost.Currency} {Figure(Math.Abs(cost.ExtraAnHour))}".Trim();
        return $"{amount} an hour {(cost.ExtraAnHour > 0 ? "more" : "less")} in fixed cost";
    }

    /// <summary>A figure that the user may have typed keeps one digit more than an estimate.</summary>
    private static string Figure(double value) => Prose.Figure(value, digits: 3);
}
