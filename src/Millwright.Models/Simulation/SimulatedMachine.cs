using System.Runtime.CompilerServices;

namespace Millwright.Models;

/// <summary>One simulated machine. Its clocks are times on the event queue of running hours, put off by as long as it has stood.</summary>
internal sealed class SimulatedMachine(SimulatedStation station, int slot, EventQueue running)
{
    private double _stoodSince;

    public SimulatedStation Station { get; } = station;

    public int Slot { get; } = slot;

    public SimulatedActivity[] Activities { get; set; } = [];

    /// <summary>The failure, or the task that has begun, for which it is stopped.</summary>
    public SimulatedActivity? StoppedFor { get; set; }

    public bool Runs { get; private set; }

    /// <summary>The position in <see cref="Activities"/> of the clock that runs out first.</summary>
    public int Next { get; private set; }

    /// <summary>All new, and standing.</summary>
    public void Renew()
    {
        (StoppedFor, Runs, _stoodSince) = (null, false, 0);
        foreach (var activity in Activities)
        {
            activity.IsOpen = false;
            activity.Due = double.PositiveInfinity;
            RestartClock(activity);
        }
    }

    /// <summary>Starts a clock of running hours anew. On a machine that runs, <see cref="Schedule"/> must follow.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void RestartClock(SimulatedActivity activity)
    {
        if (activity.CalendarSlot < 0 && !activity.IsOpen)
        {
            activity.Due = (Runs ? running.Now : _stoodSince) + activity.Interval.Next();
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Run()
    {
        Runs = true;
        Schedule(running.Now - _stoodSince);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Stand()
    {
        (Runs, _stoodSince) = (false, running.Now);
        running.Cancel(Slot);
    }

    /// <summary>Puts its earliest clock on the event queue, having put them all off by <paramref name="delay"/>.</summary>
    public void Schedule(double delay = 0)
    {
        var first = double.PositiveInfinity;
        var next = 0;
        var activities = Activities;
        for (var i = 0; i < activities.Length; i++)
        {
            var due = activities[i].Due += delay;
            next = due < first ? i : next;
            first = double.MinNative(first, due);
        }

        Next = next;
        running.Set(Slot, first);
    }

    /// <summary>Call before the event queue's own rebase.</summary>
    public void Rebase()
    {
        foreach (var activity in Activities)
        {
            activity.Due -= Runs ? running.Now : _stoodSince;
        }

        _stoodSince = 0;
    }
}
