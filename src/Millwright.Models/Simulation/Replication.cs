using System.Runtime.CompilerServices;

namespace Millwright.Models;

/// <summary>One simulated history of a model. It allocates nothing once it is built.</summary>
internal abstract class Replication(int activities)
{
    // What each passing hour adds to the stopped, impaired and lost hours: from 0 to 1. A product is quicker than a branch.
    private double _stopped;
    private double _impaired;
    private double _lost;

    public ReplicationTotals Totals { get; } = new(activities);

    public StateStatus Status { get; private set; }

    /// <summary>Whether it has failed since the last <see cref="Restart"/>.</summary>
    public bool HasFailed { get; private set; }

    /// <summary>The events so far, with each restart counted as the events that it costs as much as.</summary>
    public long Events { get; protected set; }

    /// <summary>A replication at its start. Those of one seed, <paramref name="purpose"/> and number share their random numbers.</summary>
    public static Replication Of(Model model, int seed, string purpose, int number)
    {
        var key = RandomStream.Key(RandomStream.Key((ulong)seed, purpose), number);
        Replication replication = model is Plant plant ? new PlantReplication(plant, key) : new TableReplication((StateTable)model, key);
        replication.Restart();
        return replication;
    }

    /// <summary>Goes back to the start, all new. The totals and the random streams are not reset.</summary>
    public void Restart()
    {
        (Status, HasFailed, _stopped) = (StateStatus.Up, false, 0);
        Renew();
    }

    /// <summary>
    /// Runs for <paramref name="hours"/>, which may be infinite; but no further than the first failure, if asked, or than the count
    /// <paramref name="eventLimit"/> of <see cref="Events"/>. True where the hours ran out, or nothing more can happen.
    /// </summary>
    public abstract bool Advance(double hours, long eventLimit, bool untilFailure = false);

    protected abstract void Renew();

    /// <summary>Notes how the model stands from now on.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    protected void Enter(StateStatus status, bool crewsIdle, double output)
    {
        if (status != Status)
        {
            Totals.Stops += Status == StateStatus.Up ? 1 : 0;
            Totals.Failures += status == StateStatus.Failed ? 1 : 0;
            HasFailed |= status == StateStatus.Failed;
            Status = status;
            _stopped = status == StateStatus.Up ? 0 : 1;
        }

        _impaired = crewsIdle ? _stopped : 1;
        _lost = 1 - output;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    protected void Count(double hours)
    {
        var totals = Totals;
        totals.Hours += hours;
        totals.StoppedHours += _stopped * hours;
        totals.ImpairedHours += _impaired * hours;
        totals.LostHours += _lost * hours;
    }
}
