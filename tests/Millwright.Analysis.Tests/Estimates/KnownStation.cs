using Millwright.Core;

namespace Millwright.Analysis.Tests;

/// <summary>A station whose truth is known, with one failure mode, <c>wear</c>. It generates its own log.</summary>
internal sealed record KnownStation(Law Life, double Hours)
{
    public const string Mode = "wear";

    public static readonly DateTime Origin = new(2020, 1, 1);

    public string Name { get; init; } = "Press";

    public int Machines { get; init; } = 1;

    public IReadOnlyList<(string Name, Law Every, bool Renews)> Tasks { get; init; } = [];

    public Law Repair { get; init; } = new ExponentialLaw(0.25);

    /// <summary>False where a repair only patches, and leaves the part as old as it was. Its life is then a Weibull.</summary>
    public bool RepairRenews { get; init; } = true;

    /// <summary>Whether the log gives dates alone, with no times or durations.</summary>
    public bool DatesOnly { get; init; }

    public Dictionary<string, IReadOnlyList<string>> Declared { get; init; } = [];

    /// <summary>The same with a task at fixed running hours.</summary>
    public KnownStation WithPm(string name, double every, bool renews) =>
        this with { Tasks = [.. Tasks, (name, new FixedLaw(every), renews)] };

    public StationHistory Log(int seed)
    {
        var random = new Random(seed);
        return new(Name, [.. Enumerable.Range(1, Machines).Select(i => Machine($"{Name} {i}", random))], Declared);
    }

    public StationFit Fit(int seed) => Logged.Estimate(Log(seed)).OrThrow()[0];

    public ActivityEstimates Wear(int seed) => Fit(seed).Estimates.Activities.Single(a => a.Category == Mode);

    private MachineHistory Machine(string asset, Random random)
    {
        double Draw(Law law) => law.Quantile(random.NextDouble());
        var jobs = new List<HistoryJob>();
        void Add(string category, JobKind kind, double at, double hours)
        {
            var day = Math.Floor(at / 24) * 24;
            jobs.Add(DatesOnly
                ? new(category, kind, Origin.AddHours(day), day, null) { HasTimeOfDay = false }
                : new(category, kind, Origin.AddHours(at).AddSeconds(random.Next(3600)), at, hours));
        }

        var due = Tasks.Select(t => Draw(t.Every)).ToArray();
        var (born, fails) = (0.0, Draw(Life));
        while (due.Append(fails).Min() is var now && now < Hours)
        {
            var task = Array.IndexOf(due, now);
            if (task < 0)
            {
                Add(Mode, JobKind.Corrective, now, Draw(Repair));
            }
            else
            {
                Add(Tasks[task].Name, JobKind.Planned, now, 2);
                due[task] += Draw(Tasks[task].Every);
            }

            if (task < 0 ? RepairRenews : Tasks[task].Renews)
            {
                (born, fails) = (now, now + Draw(Life));
            }
            else if (task < 0 && Life is WeibullLaw(var shape, var scale))
            {
                fails = born + (scale * Math.Pow(Math.Pow((now - born) / scale, shape) + Draw(new ExponentialLaw(1)), 1 / shape));
            }
        }

        return new(asset, Hours, jobs, []);
    }
}
