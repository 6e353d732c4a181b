using Millwright.Core;
using Millwright.Pipeline.Publishing;

namespace Millwright.Pipeline.Nightly;

/// <summary>
/// Decides when a watched pipeline is run. It looks at sizes and times of change, because network shares send no notice of changes.
/// </summary>
/// <param name="settings">The pipeline as it was when the watch began.</param>
/// <param name="reload">Loads it again, so that changes to the pipeline file take effect.</param>
/// <param name="settle">How long the files must stay as they are before they are read.</param>
/// <param name="clock">Tells how long they have.</param>
/// <param name="run">Runs the pipeline if its inputs have changed.</param>
public sealed class Watcher(
    PipelineSettings settings, Func<Outcome<PipelineSettings>> reload, TimeSpan settle, TimeProvider clock, Func<PipelineSettings, RunOutcome> run)
{
    /// <summary>The wait after trouble that passes with no change to the inputs: a held lock, an open report.</summary>
    private static readonly TimeSpan Soon = TimeSpan.FromSeconds(15);

    private static readonly TimeSpan AfterFullDisk = TimeSpan.FromMinutes(5);

    /// <summary>Contents are compared this often in any case, for a change that kept its size and time, and for logs falling overdue.</summary>
    private static readonly TimeSpan Routine = TimeSpan.FromHours(1);

    private List<(string, (long, DateTime Changed))>? seen;
    private long since;
    private TimeSpan wait;
    private string? lastTrouble;

    /// <summary>Looks once, and runs the pipeline if it is time. Null where there is nothing new to tell.</summary>
    public RunOutcome? Poll()
    {
        if (HasChanged() || clock.GetElapsedTime(since) < wait)
        {
            return null;
        }

        // Set first, so that a run that throws is not repeated at every poll.
        Wait(Routine);
        var loaded = reload();
        settings = loaded.Value ?? settings;
        if (HasChanged())
        {
            return null;
        }

        var outcome = loaded.Succeeded ? run(settings) : new RunOutcome(RunStatus.WrongSettings, loaded.Diagnostics);
        Wait(!loaded.Succeeded || outcome.Status == RunStatus.Locked || outcome.LatestIsBehind ? Soon
            : outcome.Status == RunStatus.Unwritable ? AfterFullDisk
            : Routine);

        var trouble = outcome.Results is null ? string.Join('\n', outcome.Diagnostics) : null;
        var isNews = trouble is null || trouble != lastTrouble;
        lastTrouble = trouble ?? "";
        return isNews ? outcome : null;
    }

    private bool HasChanged()
    {
        List<(string, (long, DateTime Changed) Look)> files = [.. RunInputs.Of(settings).Select(file => (file.Path, RunInputs.Look(file.Path)))];
        if (seen is not null && seen.SequenceEqual(files))
        {
            return false;
        }

        // Files that were at rest before the watch began are read at once.
        var atRest = seen is null && files.All(file => clock.GetUtcNow().UtcDateTime - file.Look.Changed >= settle);
        Wait(atRest ? TimeSpan.Zero : settle);
        (seen, lastTrouble) = (files, lastTrouble == "" ? "" : null);
        return !atRest;
    }

    private void Wait(TimeSpan time) => (since, wait) = (clock.GetTimestamp(), time);
}
