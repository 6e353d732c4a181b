using System.Runtime.CompilerServices;

namespace Millwright.Models;

/// <summary>One simulated machine. Its clocks are times on the agenda of running hours, put off by as long as it has stood.</summary>
internal sealed class Machine(Bank bank, int slot, Agenda running)
{
    private double stoodSince;

    public Bank Bank { get; } = bank;

    public int Slot { get; } = slot;

    public Duty[] Duties { get; set; } = [];

    /// <summary>The failure, or the task that has begun, for which it is stopped.</summary>
    public Duty? StoppedFor { get; set; }

    public bool Runs { get; private set; }

    /// <summary>The position in <see cref="Duties"/> of the clock that runs out first.</summary>
    public int Next { get; private set; }

    /// <summary>All new, and standing.</summary>
    public void Renew()
    {
        (StoppedFor, Runs, stoodSince) = (null, false, 0);
        foreach (var duty in Duties)
        {
            duty.IsOpen = false;
            duty.Due = double.PositiveInfinity;
            Wind(duty);
        }
    }

    /// <summary>Starts a clock of running hours anew. On a machine that runs, <see cref="Schedule"/> must follow.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Wind(Duty duty)
    {
        if (duty.CalendarSlot < 0 && !duty.IsOpen)
        {
            duty.Due = (Runs ? running.Now : stoodSince) + duty.Interval.Next();
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Run()
    {
        Runs = true;
        Schedule(running.Now - stoodSince);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Stand()
    {
        (Runs, stoodSince) = (false, running.Now);
        running.Cancel(Slot);
    }

    /// <summary>Puts its earliest clock on the agenda, having put them all off by <paramref name="delay"/>.</summary>
    public void Schedule(double delay = 0)
    {
        var (first, next, duties) = (double.PositiveInfinity, 0, Duties);
        for (var i = 0; i < duties.Length; i++)
        {
            var due = duties[i].Due += delay;
            next = due < first ? i : next;
            first = double.MinNative(first, due);
        }

        Next = next;
        running.Set(Slot, first);
    }

    /// <summary>Call before the agenda's own rebase.</summary>
    public void Rebase()
    {
        foreach (var duty in Duties)
        {
            duty.Due -= Runs ? running.Now : stoodSince;
        }

        stoodSince = 0;
    }
}
