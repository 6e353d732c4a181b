using Millwright.Core;

namespace Millwright.Analysis;

/// <summary>What a station logged in one stretch of time, summed as a forecast needs it.</summary>
internal sealed class StationTotals
{
    /// <summary>The stretch is cut into so many equal parts of running hours, whose scatter shows bursts, seasons and drift.</summary>
    public const int Parts = 10;

    public StationTotals(StationHistory station)
    {
        var tasks = new Dictionary<string, (Moments Hours, Moments Intervals, int Machines)>();
        foreach (var machine in station.Machines)
        {
            RunningHours += machine.RunningHours;
            var (last, lastFailure) = (new Dictionary<string, double>(), 0.0);
            foreach (var job in machine.Jobs)
            {
                double? hours = job.IsOpen ? null : job.Hours;
                if (job.Kind == JobKind.Corrective)
                {
                    var part = machine.RunningHours > 0
                        ? Math.Clamp((int)(Parts * job.AtRunningHours / machine.RunningHours), 0, Parts - 1)
                        : 0;
                    FailuresByPart[part]++;
                    (Lulls, lastFailure) = (Lulls.With(job.AtRunningHours - lastFailure), job.AtRunningHours);
                    RepairHoursByPart[part] += hours ?? 0;
                    Repairs = hours is { } known ? Repairs.With(known) : Repairs;
                }
                else if (job.Kind == JobKind.Planned && hours is { } known)
                {
                    var (lengths, intervals, machines) = tasks.GetValueOrDefault(job.Category);
                    tasks[job.Category] = last.TryGetValue(job.Category, out var before)
                        ? (lengths.With(known), intervals.With(job.AtRunningHours - before), machines)
                        : (lengths.With(known), intervals, machines + 1);
                    last[job.Category] = job.AtRunningHours;
                }
            }
        }

        foreach (var (hours, intervals, machines) in tasks.Values)
        {
            var square = hours.Mean * hours.Mean;
            Pms += hours;
            PmVariance += hours.Scatter + (hours.Count * square * (intervals.Count < 4 ? 1 : intervals.Variation));
            PmEdgeVariance += machines * square / 6;
        }
    }

    public double RunningHours { get; }

    public double[] FailuresByPart { get; } = new double[Parts];

    public double[] RepairHoursByPart { get; } = new double[Parts];

    public int Failures => (int)FailuresByPart.Sum();

    /// <summary>The running hours from each failure to the next, of whatever mode.</summary>
    public Moments Lulls { get; }

    /// <summary>The hours of the repairs whose length is known.</summary>
    public Moments Repairs { get; }

    /// <summary>The hours of the planned stops whose length is known.</summary>
    public Moments Pms { get; }

    public double DownHours => Repairs.Sum + Pms.Sum;

    /// <summary>The variance of the planned stops' total, from the scatter of their lengths and of their intervals.</summary>
    public double PmVariance { get; }

    /// <summary>What it adds that even a regular PM may fall just inside or just outside any stretch.</summary>
    public double PmEdgeVariance { get; }
}
