using Millwright.Statistics;

namespace Millwright.Analysis;

/// <summary>One failure mode of a station, whose lives depend on which tasks are taken to renew it.</summary>
internal sealed class ModeLog
{
    /// <summary>The clock's rounding is passed over where a mean life is more steps than this.</summary>
    private const int FineSteps = 200;

    private readonly int _mode;

    public ModeLog(StationLog station, int mode)
    {
        (Station, _mode) = (station, mode);
        foreach (var failures in station.Spans.Select(span => span.Failures[mode]))
        {
            Count += failures.Count;
            for (var i = 0; i < failures.Count; i++)
            {
                Distinct += i == 0 || failures[i] - failures[i - 1] > StationLog.Instant ? 1 : 0;
            }
        }

        var tasks = Enumerable.Range(0, station.Tasks.Count).ToList();
        Declared = TaskSet.Of(tasks.Where(t => station.Declared[t]?.Contains(Name) == true));
        Undeclared = [.. tasks.Where(t => station.Declared[t] is null)];
        Step = station.ClockStep * FineSteps * Distinct > station.RunningHours ? station.ClockStep : 0;
    }

    public StationLog Station { get; }

    public string Name => Station.Modes[_mode];

    /// <summary>Its failures.</summary>
    public int Count { get; }

    /// <summary>The same, with those at one running hour, such as a day's in a log of dates, taken as one.</summary>
    public int Distinct { get; }

    /// <summary>Failures a running hour.</summary>
    public double Rate => Count / Station.RunningHours;

    /// <summary>The tasks that the pipeline file says renew it.</summary>
    public TaskSet Declared { get; }

    /// <summary>The tasks about which the logs are asked.</summary>
    public IReadOnlyList<int> Undeclared { get; }

    /// <summary>What its lives are rounded up to; 0 where that is too fine to matter.</summary>
    public double Step { get; }

    /// <summary>
    /// Its lives if the tasks <paramref name="renewing"/> renew it, from the first failure or
    /// job of <paramref name="opening"/> in each span.
    /// Of a failure and a PM at one running hour the failure comes first, so no life is 0.
    /// </summary>
    public List<Spell> Lives(TaskSet renewing, TaskSet opening)
    {
        var (renews, opens) = (Flags(renewing), Flags(opening));
        var lives = new List<Spell>(Count + Station.Spans.Count + Station.TaskCounts.Where((_, task) => renews[task]).Sum());
        foreach (var span in Station.Spans)
        {
            double? born = null;
            void End(double at, bool failed)
            {
                if (at - born is > StationLog.Instant and var age && !span.Undated.Meets(at - age, at))
                {
                    lives.Add(new(age, failed));
                }

                born = at;
            }

            var (failures, next) = (span.Failures[_mode], 0);
            foreach (var (at, task) in span.Pms)
            {
                for (; next < failures.Count && failures[next] <= at + StationLog.Instant; next++)
                {
                    End(failures[next], failed: true);
                }

                if (renews[task] && (born is not null || opens[task]))
                {
                    End(at, failed: false);
                }
            }

            for (; next < failures.Count; next++)
            {
                End(failures[next], failed: true);
            }

            End(span.Hours, failed: false);
        }

        return lives;
    }

    /// <summary>Its failures in each span.</summary>
    public List<FailureHistory> Histories() => [.. Station.Spans.Select(span => new FailureHistory(span.Hours, span.Failures[_mode]))];

    /// <summary>
    /// Its failures in each run from one job of a task to the next, in hours since that job, whatever was repaired between.
    /// </summary>
    public List<FailureHistory> Cycles(int task)
    {
        var cycles = new List<FailureHistory>();
        foreach (var span in Station.Spans)
        {
            double[] starts = [.. span.Pms.Where(p => p.Task == task).Select(p => p.Hours), span.Hours];
            var failures = span.Failures[_mode];
            for (int i = 0, next = 0; i < starts.Length; i++)
            {
                var first = next;
                while (next < failures.Count && failures[next] <= starts[i])
                {
                    next++;
                }

                if (i > 0 && next > first && !span.Undated.Meets(starts[i - 1], starts[i]))
                {
                    // Half a step off, for the hours are rounded up.
                    var since = new double[next - first];
                    for (var j = first; j < next; j++)
                    {
                        since[j - first] = Math.Max(0, failures[j] - starts[i - 1] - (Step / 2));
                    }

                    cycles.Add(new(starts[i] - starts[i - 1], since));
                }
            }
        }

        return cycles;
    }

    public IReadOnlyList<string> Names(TaskSet tasks) => [.. Station.Tasks.Where((_, task) => tasks.Has(task))];

    private bool[] Flags(TaskSet tasks) => [.. Enumerable.Range(0, Station.Tasks.Count).Select(tasks.Has)];
}
