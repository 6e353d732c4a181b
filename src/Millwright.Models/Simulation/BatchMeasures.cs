using MathNet.Numerics.Distributions;
using Millwright.Core;

namespace Millwright.Models;

/// <summary>The long-run measures, with 95% intervals, from stretches of simulated time that are as good as independent.</summary>
internal sealed class BatchMeasures(Model model, TimeScales pace, IReadOnlyList<Tally> batches)
{
    /// <summary>A measure that rests on fewer events than this is unknown.</summary>
    public const int FewestEvents = 10;

    private static readonly double[] StudentQuantiles = [.. Enumerable.Range(1, 40).Select(freedom => StudentT.InvCDF(0, 1, freedom, 0.975))];

    private readonly IReadOnlyList<string> activities = model.ActivityNames();

    /// <summary>The 97.5% point of Student's law for a sample of at least two.</summary>
    public static double Student(long sample) =>
        sample <= StudentQuantiles.Length + 1 ? StudentQuantiles[sample - 2] : 1.96 + (2.45 / (sample - 1));

    /// <summary>The interval of a figure that cannot be negative, symmetric in its logarithm: few events skew it upward.</summary>
    public static Estimate Positive(double value, double halfWidth) =>
        value > 0 ? Estimate.Of(value, value * Math.Exp(-halfWidth / value), value * Math.Exp(halfWidth / value)) : Estimate.Exact(0);

    /// <summary>Every measure; the MTSF is left unknown.</summary>
    public OrderedDictionary<string, Estimate> All()
    {
        var (jobs, stops) = (batches.Sum(b => b.Jobs.Sum()), batches.Sum(b => b.Stops));
        var measures = new OrderedDictionary<string, Estimate>
        {
            [MeasureKeys.Availability] = Share(b => b.StoppedHours, stops),
            [MeasureKeys.FullAvailability] = Share(b => b.ImpairedHours, jobs + stops),
            [MeasureKeys.Output] = Share(b => b.LostHours, Varies(b => b.LostHours - b.StoppedHours) ? jobs + stops : stops),
            [MeasureKeys.Mtsf] = Estimate.Unknown,
            [MeasureKeys.Mtbf] = Rate(b => b.Failures, batches.Sum(b => b.Failures), b => b.Hours - b.StoppedHours).Inverse(),
            [MeasureKeys.Busy] = activities.Count == 0
                ? Estimate.Exact(0)
                : Rate(b => b.BusyHours.Sum(), Math.Max(jobs, batches.Sum(b => b.Visits))),
            [MeasureKeys.Jobs] = activities.Count == 0 ? Estimate.Exact(0) : Rate(b => b.Jobs.Sum(), jobs),
        };
        if (model is Plant plant)
        {
            var corrective = MeasureKeys.Corrective(plant);
            long Repairs(Tally batch) => corrective.Sum(activity => batch.Jobs[activity]);
            measures[MeasureKeys.Repairs] = corrective.Length == 0 ? Estimate.Exact(0) : Rate(b => Repairs(b), batches.Sum(Repairs));
        }

        measures[MeasureKeys.Visits] = activities.Count == 0 ? Estimate.Exact(0) : Rate(b => b.Visits, batches.Sum(b => b.Visits));
        foreach (var (i, activity) in activities.Index())
        {
            var done = batches.Sum(b => b.Jobs[i]);
            measures[MeasureKeys.BusyOf(activity)] = Rate(b => b.BusyHours[i], done);
            measures[MeasureKeys.JobsOf(activity)] = Rate(b => b.Jobs[i], done);
        }

        if (model.Economics is { } economics)
        {
            measures[MeasureKeys.Profit] = measures[MeasureKeys.Output].Value is null ? Estimate.Unknown : Profit(economics, measures[MeasureKeys.Output]);
        }

        return measures;
    }

    private Estimate Profit(Economics economics, Estimate output)
    {
        var positions = activities.Index().ToDictionary(a => MeasureKeys.JobsOf(a.Item), a => a.Index);
        var perHour = economics with { Fixed = 0 };
        var (value, half) = Ratio(b => perHour.Profit(name => name switch
        {
            MeasureKeys.Output => b.Hours - b.LostHours,
            MeasureKeys.Busy => b.BusyHours.Sum(),
            MeasureKeys.Visits => b.Visits,
            _ => b.Jobs[positions[name]],
        }) - (economics.Fixed * b.Hours), b => b.Hours);

        // What was seen too seldom to show in the batches' spread may still cost money.
        var hours = batches.Sum(b => b.Hours);
        var unseen = economics.PerJob.Where(job => batches.Sum(b => b.Jobs[positions[MeasureKeys.JobsOf(job.Key)]]) == 0)
            .Sum(job => 3 * job.Value / hours);
        var unseenLoss = batches.Sum(b => b.Stops) < FewestEvents ? economics.Revenue * (output.Value - output.Low) ?? 0 : 0;
        return Estimate.Of(value, value - half - Math.Max(0, unseen + unseenLoss), value + half);
    }

    private bool Varies(Func<Tally, double> hours) => Ratio(hours, b => b.Hours).HalfWidth > 1e-12;

    /// <summary>A share of time, from the hours that fall short of it.</summary>
    private Estimate Share(Func<Tally, double> shortfall, long events)
    {
        var (lost, half) = Ratio(shortfall, b => b.Hours);
        if (events >= FewestEvents && lost > 0.5)
        {
            var share = Positive(1 - lost, half);
            return share with { High = Math.Min(1, share.High ?? 1) };
        }

        var missed = Positive(lost, half);
        if (events < FewestEvents)
        {
            // Stops that were not seen: the Poisson bound on their number, each as long as two of the longest mean.
            var unseen = 2 * (3.7 + (2 * Math.Sqrt(events))) * pace.LongestStopHours / batches.Sum(b => b.Hours);
            if (!(unseen < 0.05))
            {
                return Estimate.Unknown;
            }

            missed = Estimate.Of(lost, Math.Max(0, lost - half), lost + half + unseen);
        }

        return new Estimate(1 - missed.Value, Math.Max(0, 1 - (missed.High ?? 1)), 1 - missed.Low);
    }

    private Estimate Rate(Func<Tally, double> amount, long events, Func<Tally, double>? hours = null)
    {
        var (value, half) = Ratio(amount, hours ?? (b => b.Hours));
        return events < FewestEvents ? Estimate.Unknown : Positive(value, half);
    }

    private (double Value, double HalfWidth) Ratio(Func<Tally, double> above, Func<Tally, double> below)
    {
        var pairs = batches.Select(b => (Above: above(b), Below: below(b))).ToList();
        var total = pairs.Sum(pair => pair.Below);
        var ratio = pairs.Sum(pair => pair.Above) / total;
        var squares = pairs.Sum(pair => Math.Pow(pair.Above - (ratio * pair.Below), 2));
        return (ratio, Student(pairs.Count) * Math.Sqrt(squares * pairs.Count / (pairs.Count - 1)) / total);
    }
}
