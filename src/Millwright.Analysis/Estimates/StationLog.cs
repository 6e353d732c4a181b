using Millwright.Core;
using Millwright.Statistics;

namespace Millwright.Analysis;

/// <summary>A station's history, sorted by category and cut at its gaps.</summary>
internal sealed class StationLog
{
    /// <summary>Jobs closer than this on the running clock are at the same moment.</summary>
    public const double Instant = 1e-6;

    public StationLog(StationHistory history)
    {
        RunningHours = history.Machines.Sum(m => m.RunningHours);
        var counts = new Dictionary<string, (JobKind Kind, int Count)>();
        foreach (var job in history.Machines.SelectMany(m => m.Jobs))
        {
            counts[job.Category] = (job.Kind, counts.GetValueOrDefault(job.Category).Count + 1);
        }

        string[] Named(JobKind kind) =>
            [.. counts.Where(c => c.Value.Kind == kind).OrderByDescending(c => c.Value.Count).ThenBy(c => c.Key, StringComparer.Ordinal)
                .Select(c => c.Key)];
        (Modes, Tasks) = (Named(JobKind.Corrective), Named(JobKind.Planned));
        TaskCounts = [.. Tasks.Select(task => counts[task].Count)];
        Declared = [.. Tasks.Select(history.DeclaredRenewals.GetValueOrDefault)];
        Durations = counts.ToDictionary(c => c.Key, c => new List<Spell>(c.Value.Count));

        var indices = Modes.Index().Concat(Tasks.Index()).ToDictionary(c => c.Item, c => c.Index);
        foreach (var machine in history.Machines)
        {
            Add(machine, indices);
        }

        ClockStep = StepOf(history);
    }

    public double RunningHours { get; }

    /// <summary>The corrective categories, the commonest first.</summary>
    public IReadOnlyList<string> Modes { get; }

    /// <summary>The planned categories, the commonest first.</summary>
    public IReadOnlyList<string> Tasks { get; }

    /// <summary>The jobs of each task.</summary>
    public IReadOnlyList<int> TaskCounts { get; }

    /// <summary>For each task, the modes that the pipeline file says it renews; null where it does not say.</summary>
    public IReadOnlyList<IReadOnlyList<string>?> Declared { get; }

    public List<ObservedSpan> Spans { get; } = [];

    /// <summary>By category, the hours of the stops whose length is known, or known so far.</summary>
    public Dictionary<string, List<Spell>> Durations { get; }

    /// <summary>How coarsely the starts are logged, in running hours: a day's, where there are only dates.</summary>
    public double ClockStep { get; }

    private static double StepOf(StationHistory history)
    {
        var pairs = history.Machines.SelectMany(m => m.Jobs.Zip(m.Jobs.Skip(1))).Take(400).ToList();
        if (2 * pairs.Count(p => p.Second.HasTimeOfDay) >= pairs.Count)
        {
            return Math.Min(1, Resolution.Of([.. pairs.Select(p => p.Second.Start.TimeOfDay.TotalHours)]));
        }

        // The most that the running clock advanced in a day: weekends and stops only make it less.
        return pairs.Where(p => !p.First.HasTimeOfDay && !p.Second.HasTimeOfDay && p.Second.Start.Date > p.First.Start.Date)
            .Select(p => (p.Second.AtRunningHours - p.First.AtRunningHours) / (p.Second.Start.Date - p.First.Start.Date).Days)
            .Select(hours => Math.Clamp(hours, 0, 24)).DefaultIfEmpty(24).Max();
    }

    private void Add(MachineHistory machine, Dictionary<string, int> indices)
    {
        double[] bounds = [0, .. machine.Gaps.Where(g => g > 0 && g < machine.RunningHours).Distinct().Order(), machine.RunningHours];
        var first = Spans.Count;
        foreach (var (from, to) in bounds.Zip(bounds.Skip(1)))
        {
            Spans.Add(new ObservedSpan(to - from, [.. Modes.Select(_ => new List<double>())], [], machine.Undated.Since(from)));
        }

        var part = 0;
        foreach (var job in machine.Jobs.Where(j => j.Kind != JobKind.Operational))
        {
            while (part + 2 < bounds.Length && job.AtRunningHours >= bounds[part + 1])
            {
                part++;
            }

            var span = Spans[first + part];
            var at = Math.Clamp(job.AtRunningHours - bounds[part], 0, span.Hours);
            if (job.Kind == JobKind.Corrective)
            {
                span.Failures[indices[job.Category]].Add(at);
            }
            else
            {
                span.Pms.Add((at, indices[job.Category]));
            }

            if (job.Hours is >= 0 and var hours)
            {
                Durations[job.Category].Add(new(hours, !job.IsOpen));
            }
        }
    }
}
