using Millwright.Core;
using Millwright.Models;

namespace Millwright.Analysis;

/// <summary>A station's machines, their history and what was estimated from it.</summary>
internal sealed record LoggedStation(StationLayout Layout, StationHistory History, StationFit Fit)
{
    public string Name => History.Name;

    public IReadOnlyList<ActivityEstimates> Activities => Fit.Estimates.Activities;

    public IEnumerable<HistoryJob> Jobs => History.Machines.SelectMany(m => m.Jobs);

    /// <summary>Whether the logs tell how long it ran and, if it ever stopped, for how long.</summary>
    public bool CanBeModelled =>
        Fit.Estimates.RunningHours > 0 && Activities.Where(a => a.Life.Law is not null).All(a => StandIn(a.Kind) is not null);

    /// <summary>The station with the fitted laws.</summary>
    public Station Fitted() =>
        With(Activities.SelectMany(a =>
            a.Life.Law is { } life ? [new(a.Category, life, a.Duration?.Law, a.RenewedBy)] : Array.Empty<ActivityDraw>()));

    /// <summary>The station with one plausible truth.</summary>
    public Station Drawn(Random random, double pooled) => With(Fit.Draw(random, pooled));

    /// <summary>The station with exponential laws at the logged rates, and nothing renewed.</summary>
    public Station AtLoggedRates() => With(
        from activity in Activities
        where activity.Life is { Law: not null, Rate.Value: > 0 }
        select new ActivityDraw(
            activity.Category,
            new ExponentialLaw(activity.Life.Rate.Value.GetValueOrDefault()),
            activity.Duration?.Law is { } duration
                ? new ExponentialLaw(activity.Duration.Rate.Value is > 0 and { } rate ? rate : 1 / duration.Mean)
                : null,
            []));

    private Station With(IEnumerable<ActivityDraw> laws)
    {
        var byKind = laws.ToLookup(law => Activities.First(a => a.Category == law.Category).Kind);
        Law Duration(ActivityDraw law, JobKind kind) =>
            law.Duration ?? StandIn(kind) ?? throw new InvalidOperationException($"{Name} has no durations to be modelled with.");
        return new Station(Name)
        {
            Count = Layout.Machines.Count,
            Failures = [.. byKind[JobKind.Corrective].Select(mode => new FailureMode(mode.Category, mode.Life, Duration(mode, JobKind.Corrective)))],
            Maintenance =
            [
                .. byKind[JobKind.Planned].Select(task =>
                    new MaintenanceTask(task.Category, Interval(task, byKind[JobKind.Corrective]), Duration(task, JobKind.Planned))
                {
                    Renews = [.. byKind[JobKind.Corrective].Where(mode => mode.RenewedBy.Contains(task.Category)).Select(mode => mode.Category)],
                }),
            ],
        };
    }

    // An activity none of whose stops has a known length takes the station's others of its kind. A PM that was only ever
    // done inside other stops, or never timed, is given the length of a repair rather than none.
    private ExponentialLaw? StandIn(JobKind kind)
    {
        var timed = Activities.Where(a => a.Kind == kind).Select(a => a.Duration).OfType<LawEstimate>()
            .Where(d => d is { Law: not null, Count: > 0 }).ToList();
        return timed.Count > 0 ? new ExponentialLaw(timed.Sum(d => d.Count) / timed.Sum(d => d.Count * (d.Law?.Mean ?? 0)))
            : kind == JobKind.Planned ? StandIn(JobKind.Corrective)
            : null;
    }

    // The logged interval is in running hours from one PM to the next; the other two clocks count something else.
    private Law Interval(ActivityDraw task, IEnumerable<ActivityDraw> modes)
    {
        switch (Layout.Description.Maintenance.FirstOrDefault(t => t.Name == task.Category)?.Clock)
        {
            case PmClock.Calendar:
                return task.Life.Stretched(Layout.Machines.Sum(m => m.Observed.Hours) / Fit.Estimates.RunningHours);
            case PmClock.Age:
                var restarts =
                    modes.Where(mode => mode.RenewedBy.Contains(task.Category)).Select(mode => mode.Category).Append(task.Category).ToHashSet();
                var ages = Spans(restarts).Where(span => span.EndedBy == task.Category && span.Hours > 0).Select(span => span.Hours).Order().ToList();
                return ages.Count > 0 && restarts.Count > 1 ? new FixedLaw(ages[ages.Count / 2]) : task.Life;
            default:
                return task.Life;
        }
    }

    /// <summary>The observed running hours from each job of some categories to the next, or to the end of the log.</summary>
    public IEnumerable<(double Hours, string? EndedBy)> Spans(IReadOnlySet<string> categories)
    {
        foreach (var machine in History.Machines)
        {
            var marks = machine.Jobs.Where(j => categories.Contains(j.Category)).Select(j => (At: j.AtRunningHours, By: (string?)j.Category))
                .Concat(machine.Gaps.Append(machine.RunningHours).Select(at => (At: at, By: (string?)null)))
                .OrderBy(mark => mark.At)
                .ToList();
            var known = marks.Zip(marks.Skip(1)).Where(pair => !machine.Undated.Meets(pair.First.At, pair.Second.At));
            foreach (var (from, to) in known.Where(pair => pair.First.By is not null))
            {
                yield return (to.At - from.At, to.By);
            }
        }
    }
}
