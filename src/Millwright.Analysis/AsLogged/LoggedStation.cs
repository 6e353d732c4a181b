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
    public Station Fitted()
    {
        List<ActivityDraw> laws = [];
        foreach (var activity in Activities)
        {
            if (activity.Life.Law is { } life)
            {
                laws.Add(new ActivityDraw(activity.Category, life, activity.Duration?.Law, activity.RenewedBy));
            }
        }

        return With(laws);
    }

    /// <summary>The station with one plausible truth.</summary>
    public Station Drawn(Random random, double pooled) => With(Fit.Draw(random, pooled));

    /// <summary>The station with exponential laws at the logged rates, and nothing renewed.</summary>
    public Station AtLoggedRates() => With(
        from activity in Activities
        where activity.Life is { Law: not null, Rate.Value: > 0 }
        let life = new ExponentialLaw(activity.Life.Rate.Value.GetValueOrDefault())
        select new ActivityDraw(activity.Category, life, AtLoggedRate(activity.Duration), []));

    private static ExponentialLaw? AtLoggedRate(LawEstimate? duration) => duration switch
    {
        { Law: not null, Rate.Value: > 0 and { } rate } => new(rate),
        { Law: { } law } => new(1 / law.Mean),
        _ => null,
    };

    private Station With(IEnumerable<ActivityDraw> laws)
    {
        var byKind = laws.ToLookup(law => Activities.First(a => a.Category == law.Category).Kind);
        var modes = byKind[JobKind.Corrective];
        Law Duration(ActivityDraw law, JobKind kind) =>
            law.Duration ?? StandIn(kind) ?? throw new InvalidOperationException($"{Name} has no durations to be modelled with.");

        MaintenanceTask AsTask(ActivityDraw task)
        {
            List<string> renewed = [.. modes.Where(mode => mode.RenewedBy.Contains(task.Category)).Select(mode => mode.Category)];
            return new MaintenanceTask(task.Category, Interval(task, renewed), Duration(task, JobKind.Planned)) { Renews = renewed };
        }

        return new Station(Name)
        {
            Count = Layout.Machines.Count,
            Failures = [.. modes.Select(mode => new FailureMode(mode.Category, mode.Life, Duration(mode, JobKind.Corrective)))],
            Maintenance = [.. byKind[JobKind.Planned].Select(AsTask)],
        };
    }

    // An activity none of whose stops has a known length takes the station's others of its kind. A PM that was only ever
    // done inside other stops, or never timed, is given the length of a repair rather than none.
    private ExponentialLaw? StandIn(JobKind kind)
    {
        var timed = Activities.Where(a => a.Kind == kind).Select(a => a.Duration).OfType<LawEstimate>()
            .Where(d => d is { Law: not null, Count: > 0 }).ToList();
        if (timed.Count == 0)
        {
            return kind == JobKind.Planned ? StandIn(JobKind.Corrective) : null;
        }

        var hours = timed.Sum(duration => duration.Count * (duration.Law?.Mean ?? 0));
        return new ExponentialLaw(timed.Sum(duration => duration.Count) / hours);
    }

    // The logged interval is in running hours from one PM to the next; the other two clocks count something else.
    private Law Interval(ActivityDraw task, List<string> renewed) =>
        Layout.Description.Maintenance.FirstOrDefault(t => t.Name == task.Category)?.Clock switch
        {
            PmClock.Calendar => task.Life.Stretched(Layout.Machines.Sum(m => m.Observed.Hours) / Fit.Estimates.RunningHours),
            PmClock.Age when renewed.Count > 0 && MedianAge(task.Category, renewed) is { } age => new FixedLaw(age),
            _ => task.Life,
        };

    /// <summary>The median age at which a task was done, counted from the last such task or repair of what it renews.</summary>
    private double? MedianAge(string task, List<string> renewed)
    {
        var spans = Spans(renewed.Append(task).ToHashSet());
        var ages = spans.Where(span => span.EndedBy == task && span.Hours > 0).Select(span => span.Hours).Order().ToList();
        return ages.Count > 0 ? ages[ages.Count / 2] : null;
    }

    /// <summary>The observed running hours from each job of some categories to the next, or to the end of the log.</summary>
    public IEnumerable<(double Hours, string? EndedBy)> Spans(IReadOnlySet<string> categories)
    {
        foreach (var machine in History.Machines)
        {
            var jobs = machine.Jobs.Where(job => categories.Contains(job.Category));
            var ends = machine.Gaps.Append(machine.RunningHours);
            var marks = jobs.Select(job => (At: job.AtRunningHours, By: (string?)job.Category))
                .Concat(ends.Select(at => (At: at, By: (string?)null)))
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
