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
    PipelineSettings settings,
    Func<Outcome<PipelineSettings>> reload,
    TimeSpan settle,
    TimeProvider clock,
    Func<PipelineSettings, RunOutcome> run)
{
    /// <summary>The wait after trouble that passes with no change to the inputs: a held lock, an open report.</summary>
    private static readonly TimeSpan Soon = TimeSpan.FromSeconds(15);

    private static readonly TimeSpan AfterFullDisk = TimeSpan.FromMinutes(5);

    /// <summary>
    /// Contents are compared this often in any case, for a change that kept its size and time, and for logs falling overdue.
    /// </summary>
    private static readonly TimeSpan Routine = TimeSpan.FromHours(1);

    private List<(string Path, FileStamp Stamp)>? _filesSeen;
    private long _waitStartedAt;
    private TimeSpan _wait;

    /// <summary>The diagnostics that the user was last told, so that they are not told twice; null where any outcome is news.</summary>
    private IReadOnlyList<Diagnostic>? _lastTold;

    /// <summary>Looks once, and runs the pipeline if it is time. Null where there is nothing new to tell.</summary>
    public RunOutcome? Poll()
    {
        if (HasChanged() || clock.GetElapsedTime(_waitStartedAt) < _wait)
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
        Wait(loaded.Succeeded ? WaitAfter(outcome) : Soon);

        var hasPublished = outcome.Results is not null;
        var isRepeat = !hasPublished && _lastTold is not null && _lastTold.SequenceEqual(outcome.Diagnostics);
        _lastTold = hasPublished ? [] : outcome.Diagnostics;
        return isRepeat ? null : outcome;
    }

    private static TimeSpan WaitAfter(RunOutcome outcome) => outcome switch
    {
        { Status: RunStatus.Locked } or { LatestIsBehind: true } => Soon,
        { Status: RunStatus.Unwritable } => AfterFullDisk,
        _ => Routine,
    };

    private bool HasChanged()
    {
        List<(string Path, FileStamp Stamp)> files = [.. RunInputs.Of(settings).Select(file => (file.Path, FileStamp.Of(file.Path)))];
        if (_filesSeen is not null && _filesSeen.SequenceEqual(files))
        {
            return false;
        }

        // Files that were at rest before the watch began are read at once.
        var now = clock.GetUtcNow().UtcDateTime;
        var atRest = _filesSeen is null && files.All(file => now - file.Stamp.Changed >= settle);
        Wait(atRest ? TimeSpan.Zero : settle);
        _filesSeen = files;

        // The user may have tried to mend the trouble, so it is news if it stays.
        if (_lastTold is { Count: > 0 })
        {
            _lastTold = null;
        }

        return !atRest;
    }

    private void Wait(TimeSpan time) => (_waitStartedAt, _wait) = (clock.GetTimestamp(), time);
}
