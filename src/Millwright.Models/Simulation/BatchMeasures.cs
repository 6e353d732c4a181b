using MathNet.Numerics.Distributions;
using Millwright.Core;

namespace Millwright.Models;

/// <summary>The long-run measures, with 95% intervals, from stretches of simulated time that are as good as independent.</summary>
internal sealed class BatchMeasures(Model model, TimeScales scales, IReadOnlyList<ReplicationTotals> batches)
{
    /// <summary>A measure that rests on fewer events than this is unknown.</summary>
    public const int FewestEvents = 10;

    // Having seen no event, 95% confidence allows three (the rule of three).
    private const int UnseenJobs = 3;

    // A share of time is unknown where stops that were not seen could take more of it than this.
    private const double MostUnseenShare = 0.05;

    // A spread below this is rounding.
    private const double NoSpread = 1e-12;

    // Past so many degrees of freedom, the first terms of a series stand in for Student's point.
    private const int TabledFreedom = 40;

    private static readonly double[] StudentQuantiles =
        [.. Enumerable.Range(1, TabledFreedom).Select(freedom => StudentT.InvCDF(0, 1, freedom, 0.975))];

    private readonly IReadOnlyList<string> _activities = model.ActivityNames();

    /// <summary>The 97.5% point of Student's law for a sample of at least two.</summary>
    public static double Student(long sample)
    {
        var freedom = sample - 1;
        return freedom <= TabledFreedom ? StudentQuantiles[freedom - 1] : 1.96 + (2.45 / freedom);
    }

    /// <summary>The interval of a figure that cannot be negative, symmetric in its logarithm: few events skew it upward.</summary>
    public static Estimate Positive(double value, double halfWidth)
    {
        if (value > 0)
        {
            var logHalfWidth = halfWidth / value;
            return Estimate.Of(value, value * Math.Exp(-logHalfWidth), value * Math.Exp(logHalfWidth));
        }

        return Estimate.Exact(0);
    }

    /// <summary>Every measure; the MTSF is left unknown.</summary>
    public OrderedDictionary<string, Estimate> All()
    {
        var jobs = batches.Sum(b => b.Jobs.Sum());
        var stops = batches.Sum(b => b.Stops);
        var failures = batches.Sum(b => b.Failures);
        var visits = batches.Sum(b => b.Visits);
        var losesOutputWhileUp = Varies(b => b.LostHours - b.StoppedHours);
        var hasWork = _activities.Count > 0;
        var measures = new OrderedDictionary<string, Estimate>
        {
            [MeasureKeys.Availability] = Share(b => b.StoppedHours, stops),
            [MeasureKeys.FullAvailability] = Share(b => b.ImpairedHours, jobs + stops),
            [MeasureKeys.Output] = Share(b => b.LostHours, losesOutputWhileUp ? jobs + stops : stops),
            [MeasureKeys.Mtsf] = Estimate.Unknown,
            [MeasureKeys.Mtbf] = Rate(b => b.Failures, failures, b => b.Hours - b.StoppedHours).Inverse(),
            [MeasureKeys.Busy] = hasWork ? Rate(b => b.BusyHours.Sum(), Math.Max(jobs, visits)) : Estimate.Exact(0),
            [MeasureKeys.Jobs] = hasWork ? Rate(b => b.Jobs.Sum(), jobs) : Estimate.Exact(0),
        };
        if (model is Plant plant)
        {
            var corrective = MeasureKeys.Corrective(plant);
            long Repairs(ReplicationTotals batch) => corrective.Sum(activity => batch.Jobs[activity]);
            measures[MeasureKeys.Repairs] = corrective.Length == 0 ? Estimate.Exact(0) : Rate(b => Repairs(b), batches.Sum(Repairs));
        }

        measures[MeasureKeys.Visits] = hasWork ? Rate(b => b.Visits, visits) : Estimate.Exact(0);
        foreach (var (i, activity) in _activities.Index())
        {
            var done = batches.Sum(b => b.Jobs[i]);
            measures[MeasureKeys.BusyOf(activity)] = Rate(b => b.BusyHours[i], done);
            measures[MeasureKeys.JobsOf(activity)] = Rate(b => b.Jobs[i], done);
        }

        if (model.Economics is { } economics)
        {
            var output = measures[MeasureKeys.Output];
            measures[MeasureKeys.Profit] = output.Value is null ? Estimate.Unknown : Profit(economics, output);
        }

        return measures;
    }

    private Estimate Profit(Economics economics, Estimate output)
    {
        var positions = _activities.Index().ToDictionary(a => MeasureKeys.JobsOf(a.Item), a => a.Index);
        double Amount(ReplicationTotals batch, string measure) => measure switch
        {
            MeasureKeys.Output => batch.Hours - batch.LostHours,
            MeasureKeys.Busy => batch.BusyHours.Sum(),
            MeasureKeys.Visits => batch.Visits,
            _ => batch.Jobs[positions[measure]],
        };

        var variable = economics with { Fixed = 0 };
        double Earned(ReplicationTotals batch) => variable.Profit(measure => Amount(batch, measure)) - (economics.Fixed * batch.Hours);
        var (value, half) = Ratio(Earned, b => b.Hours);

        // What was seen too seldom to show in the batches' spread may still cost money.
        bool WasNeverDone(string activity) => batches.Sum(b => Amount(b, MeasureKeys.JobsOf(activity))) == 0;
        var hours = batches.Sum(b => b.Hours);
        var unseen = economics.PerJob.Where(job => WasNeverDone(job.Key)).Sum(job => UnseenJobs * job.Value / hours);
        var hasFewStops = batches.Sum(b => b.Stops) < FewestEvents;
        var unseenLoss = hasFewStops ? economics.Revenue * (output.Value - output.Low) ?? 0 : 0;
        return Estimate.Of(value, value - half - Math.Max(0, unseen + unseenLoss), value + half);
    }

    private bool Varies(Func<ReplicationTotals, double> hours) => Ratio(hours, b => b.Hours).HalfWidth > NoSpread;

    /// <summary>A share of time, from the hours that fall short of it.</summary>
    private Estimate Share(Func<ReplicationTotals, double> shortfall, long events)
    {
        var (lost, half) = Ratio(shortfall, b => b.Hours);

        // The interval is skewed away from whichever of 0 and 1 is nearer.
        if (events >= FewestEvents && lost > 0.5)
        {
            var share = Positive(1 - lost, half);
            return share with { High = Math.Min(1, share.High ?? 1) };
        }

        var missed = Positive(lost, half);
        if (events < FewestEvents)
        {
            // Stops that were not seen: the Poisson bound on their number, each as long as two of the longest mean.
            var unseenStops = 3.7 + (2 * Math.Sqrt(events));
            var unseen = 2 * unseenStops * scales.LongestStopHours / batches.Sum(b => b.Hours);
            if (!(unseen < MostUnseenShare))
            {
                return Estimate.Unknown;
            }

            missed = Estimate.Of(lost, Math.Max(0, lost - half), lost + half + unseen);
        }

        return new Estimate(1 - missed.Value, Math.Max(0, 1 - (missed.High ?? 1)), 1 - missed.Low);
    }

    private Estimate Rate(Func<ReplicationTotals, double> amount, long events, Func<ReplicationTotals, double>? hours = null)
    {
        var (value, half) = Ratio(amount, hours ?? (b => b.Hours));
        return events < FewestEvents ? Estimate.Unknown : Positive(value, half);
    }

    /// <summary>The ratio estimator, with the half-width of its 95% interval from the batches' residuals.</summary>
    private (double Value, double HalfWidth) Ratio(Func<ReplicationTotals, double> above, Func<ReplicationTotals, double> below)
    {
        var pairs = batches.Select(b => (Above: above(b), Below: below(b))).ToList();
        var total = pairs.Sum(pair => pair.Below);
        var ratio = pairs.Sum(pair => pair.Above) / total;
        var squares = pairs.Sum(pair => Math.Pow(pair.Above - (ratio * pair.Below), 2));
        return (ratio, Student(pairs.Count) * Math.Sqrt(squares * pairs.Count / (pairs.Count - 1)) / total);
    }
}
