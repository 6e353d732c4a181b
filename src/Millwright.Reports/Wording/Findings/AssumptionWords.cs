using System.Diagnostics;
using Millwright.Analysis;
using Millwright.Models;

namespace Millwright.Reports;

/// <summary>What the as-logged model takes for granted, as sentences.</summary>
public static class AssumptionWords
{
    extension(Assumption assumption)
    {
        public string Text => assumption switch
        {
            Assumption.MachineAlone(var name) =>
                $"{name} is a machine on its own: any stop of it stops its output, and a crew is always free.",
            Assumption.InSeries series => Layout(series),
            Assumption.CrewsTakeJobs(var crews, var queue) =>
                $"{Prose.Count(crews, "crew takes", "crews take")} the jobs {Order(queue)}. A logged duration is all work, and no waiting.",
            Assumption.WaitingIsAdded =>
                "The logs never show more jobs at once than crews, so they may leave out the time that a stopped machine waits for one. "
                + "The model adds that wait, and can therefore lose more hours than the log does.",
            Assumption.DuringPlantStops(WhileStopped.Idle) => "Nothing ages or fails while the plant is stopped.",
            Assumption.DuringPlantStops => "Working machines run on while the plant is stopped.",
            Assumption.ModesAgeApart =>
                "Each kind of failure ages with running hours, apart from the others. A repair makes that kind as new, and no other.",
            Assumption.TaskRenews(var task, var hours, var modes) =>
                $"{Prose.Capital(task.Text)} comes about every {Prose.Figure(hours)} hours, and renews {Prose.ShortList(modes)}.",
            Assumption.TasksRenewNothing(var tasks) => $"At the fitted laws nothing is renewed by {JobWords.List(tasks)}. "
                + "The intervals and chances allow for wear that the logs cannot rule out.",
            Assumption.LengthsStandIn(var jobs) =>
                $"No stop for {JobWords.List(jobs)} has a known length, so the mean of the station's other stops stands in.",
            Assumption.NoRevenue => "No revenue is given, so lost output costs nothing, and the policies are ranked by their costs alone.",
            Assumption.FutureIsLikePast =>
                "The future is like the logged past, and a failure that the logs have never seen does not happen.",
            _ => throw new UnreachableException($"{assumption} has no text."),
        };
    }

    private static string Layout(Assumption.InSeries series)
    {
        var layout = series.Stations > 1 ? $"The {series.Stations} stations are in series" : "There is one station";
        return series.WithSpares.Count == 0
            ? $"{layout}, and every machine is needed."
            : $"{layout}; {Prose.ShortList([.. series.WithSpares.Select(Spares)])}. A station's machines are alike.";
    }

    private static string Spares(Station station)
    {
        var rest = station.Standby == Standby.Cold ? ", with the rest on cold standby" : "";
        return $"{station.Name} needs {station.Need} of its {station.Count} machines{rest}";
    }

    private static string Order(QueueRule queue) => queue switch
    {
        QueueRule.Fifo => "in the order that they arise",
        QueueRule.Priority => "by priority",
        _ => "by priority, and an urgent job interrupts another",
    };
}
