using Millwright.Core;

namespace Millwright.Analysis;

/// <summary>One station's log on the clock that the model ages it by: running hours.</summary>
/// <param name="Name">The station, or with no plant the asset.</param>
/// <param name="Machines">Its machines.</param>
/// <param name="DeclaredRenewals">For each task whose <c>renews</c> the pipeline file gives, the modes that it renews.</param>
public sealed record StationHistory(
    string Name, IReadOnlyList<MachineHistory> Machines, IReadOnlyDictionary<string, IReadOnlyList<string>> DeclaredRenewals);

/// <summary>One machine's jobs against its running hours, which start at 0 and stand still in unobserved time.</summary>
/// <param name="Asset">The machine.</param>
/// <param name="RunningHours">The hours that it ran in all.</param>
/// <param name="Jobs">Its corrective and planned jobs, in order.</param>
/// <param name="Gaps">The running hours at which unobserved time falls: a life is cut short there, and the age after it unknown.</param>
public sealed record MachineHistory(string Asset, double RunningHours, IReadOnlyList<HistoryJob> Jobs, IReadOnlyList<double> Gaps)
{
    /// <summary>The running hours of the months in which some job has no day.</summary>
    internal UndatedHours Undated { get; init; } = UndatedHours.None;
}

/// <summary>A stop, or a PM that was done inside another stop.</summary>
/// <param name="Category">The failure mode or task. A name has one kind throughout a run.</param>
/// <param name="Kind">Corrective or planned.</param>
/// <param name="Start">When it began, on the wall clock.</param>
/// <param name="AtRunningHours">The machine's running hours then. Jobs with only a date share their day's.</param>
/// <param name="Hours">The working hours that the stop took; null where unknown, or for a job inside another stop.</param>
public readonly record struct HistoryJob(string Category, JobKind Kind, DateTime Start, double AtRunningHours, double? Hours)
{
    /// <summary>False where the log gives only the date: a day's jobs of one mode are then one failure in the choice of law.</summary>
    public bool HasTimeOfDay { get; init; } = true;

    /// <summary>True where the job is still in hand, so that <see cref="Hours"/> is right-censored.</summary>
    public bool IsOpen { get; init; }

    /// <summary>True for a PM inside another stop: it renews, and restarts its task's interval, but is no stop of its own.</summary>
    public bool IsInsideStop { get; init; }
}
