using System.Runtime.InteropServices;

namespace Millwright.Models;

/// <summary>
/// One state of a plant, and the rules that change it. Machines have no identity, only a place in their station's line:
/// first those that run, then the cold spares in the order in which they will be called, then those that are stopped.
/// </summary>
internal sealed class PlantState(NumberedPlant layout)
{
    private readonly List<PendingJob> _jobs = [];
    private readonly int[] _stopped = new int[layout.Stations.Length];
    private readonly bool[] _outOfStock = new bool[layout.Stations.Length];
    private readonly List<int> _stationsOutOfStock = [];

    /// <summary>The jobs; those of one priority stand in order of arrival.</summary>
    public Span<PendingJob> Jobs => CollectionsMarshal.AsSpan(_jobs);

    public List<int> StationsOutOfStock => _stationsOutOfStock;

    public int BusyCrews { get; private set; }

    /// <summary>A machine that is followed through the changes of its line.</summary>
    public (int Station, int Machine) Followed { get; set; }

    public int Working(int station) => layout.Stations[station].Count - _stopped[station];

    /// <summary>The machines that run while the plant does.</summary>
    public int Running(int station) =>
        layout.Stations[station] is { Standby: Standby.Cold, Need: var need } ? Math.Min(need, Working(station)) : Working(station);

    public bool IsShort(int station) => Working(station) < layout.Stations[station].Need;

    public bool IsOnStock(int station) => IsShort(station) && layout.Stations[station].BufferHours > 0 && !_outOfStock[station];

    public int StationOf(PendingJob job) => layout.Activities[job.Activity].Station;

    /// <summary>Becomes the state that <see cref="StateKeys"/> wrote.</summary>
    public void Load(ReadOnlySpan<int> key)
    {
        Array.Clear(_stopped);
        Array.Clear(_outOfStock);
        _jobs.Clear();
        _stationsOutOfStock.Clear();
        BusyCrews = 0;
        foreach (var packed in key.Slice(1, key[0]))
        {
            var job = PendingJob.Unpack(packed);
            _jobs.Add(job);
            _stopped[StationOf(job)] += job.Phase == Phase.Due ? 0 : 1;
            BusyCrews += job.InHand ? 1 : 0;
        }

        foreach (var station in key[(1 + key[0])..])
        {
            RunOutOfStock(station);
        }
    }

    public StateStatus Status()
    {
        var status = StateStatus.Up;
        foreach (var job in Jobs)
        {
            if (IsShort(StationOf(job)) && !IsOnStock(StationOf(job)))
            {
                if (layout.Activities[job.Activity].Task is null)
                {
                    return StateStatus.Failed;
                }

                status = StateStatus.Down;
            }
        }

        return status;
    }

    /// <summary>The share of full output, if the plant is up.</summary>
    public double Output()
    {
        var output = 1.0;
        for (var s = 0; s < _stopped.Length; s++)
        {
            var given = layout.Stations[s].Share is { } share ? Running(s) * share : (double)Running(s) / layout.Stations[s].Need;
            output = Math.Min(output, IsOnStock(s) ? 1 : given);
        }

        return output;
    }

    /// <summary>The position of a machine's job of one activity, or −1.</summary>
    public int Find(int activity, int machine)
    {
        var all = Jobs;
        for (var i = 0; i < all.Length; i++)
        {
            if (all[i].Activity == activity && all[i].Machine == machine)
            {
                return i;
            }
        }

        return -1;
    }

    /// <summary>Lets a clock run out, and the crews respond.</summary>
    public void Fire(RunningClock clock)
    {
        switch (clock.Cause)
        {
            case Cause.Fails:
                _jobs.Add(new PendingJob(clock.Activity, clock.Machine, Phase.Work, false));
                Stop(clock.Station, clock.Machine);
                break;
            case Cause.FallsDue when !Drops(clock):
                _jobs.Add(new PendingJob(clock.Activity, clock.Machine, Phase.Due, false));
                break;
            case Cause.Cools:
                Jobs[Find(clock.Activity, clock.Machine)].Phase = Phase.Work;
                break;
            case Cause.Finishes:
                _jobs.RemoveAt(Find(clock.Activity, clock.Machine));
                BusyCrews--;
                Move(clock.Station, clock.Machine, Working(clock.Station));
                _stopped[clock.Station]--;
                break;
            case Cause.StockRunsOut:
                RunOutOfStock(clock.Station);
                break;
        }

        Dispatch();
        if (clock.Cause == Cause.Finishes && _outOfStock[clock.Station] && !IsShort(clock.Station))
        {
            _outOfStock[clock.Station] = false;
            _stationsOutOfStock.Remove(clock.Station);
        }
    }

    /// <summary>Whether a task that falls due now comes to nothing.</summary>
    public bool Drops(RunningClock due) =>
        (BusyCrews == layout.Plant.Crews && layout.Activities[due.Activity].Task is { IfBusy: IfBusy.Skip })
            || Find(due.Activity, due.Machine) >= 0;

    private void RunOutOfStock(int station)
    {
        _outOfStock[station] = true;
        _stationsOutOfStock.Add(station);
    }

    private void Dispatch()
    {
        // Each pass fills a free crew or raises the priority of a job in hand, so the passes end.
        while (BusyCrews < _jobs.Count && (BusyCrews < layout.Plant.Crews || layout.Interrupts))
        {
            var next = NextInQueue();
            if (next < 0)
            {
                return;
            }

            if (BusyCrews == layout.Plant.Crews)
            {
                var least = LeastInHand();
                if (PriorityOf(least) >= PriorityOf(next))
                {
                    return;
                }

                Jobs[least].InHand = false;
                BusyCrews--;
            }

            ref var job = ref Jobs[next];
            job.InHand = true;
            BusyCrews++;
            if (job.Phase == Phase.Due)
            {
                job.Phase = layout.Activities[job.Activity].Task?.Cooling is null ? Phase.Work : Phase.Cooling;
                Stop(StationOf(job), job.Machine);
            }
        }
    }

    private int NextInQueue()
    {
        var next = -1;
        var all = Jobs;
        for (var i = 0; i < all.Length; i++)
        {
            var canStart = !all[i].InHand && (all[i].Phase != Phase.Due || all[i].Machine < Working(StationOf(all[i])));
            if (canStart && (next < 0 || PriorityOf(i) > PriorityOf(next)))
            {
                next = i;
            }
        }

        return next;
    }

    /// <summary>The job to interrupt: the latest of the lowest priority.</summary>
    private int LeastInHand()
    {
        var least = -1;
        for (var i = 0; i < _jobs.Count; i++)
        {
            if (_jobs[i].InHand && (least < 0 || PriorityOf(i) <= PriorityOf(least)))
            {
                least = i;
            }
        }

        return least;
    }

    private int PriorityOf(int position) => layout.Activities[_jobs[position].Activity].Priority;

    private void Stop(int station, int machine)
    {
        _stopped[station]++;
        Move(station, machine, Working(station));
    }

    /// <summary>Moves a machine along its line; those between close up.</summary>
    private void Move(int station, int from, int to)
    {
        if (from == to)
        {
            return;
        }

        int Moved(int place) => place switch
        {
            _ when place == from => to,
            _ when place > from && place <= to => place - 1,
            _ when place < from && place >= to => place + 1,
            _ => place,
        };

        foreach (ref var job in Jobs)
        {
            job.Machine = StationOf(job) == station ? Moved(job.Machine) : job.Machine;
        }

        Followed = Followed.Station == station ? (station, Moved(Followed.Machine)) : Followed;
    }
}
