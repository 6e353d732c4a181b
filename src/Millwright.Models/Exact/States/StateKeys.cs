using System.Runtime.InteropServices;

namespace Millwright.Models;

/// <summary>
/// Numbers a plant's states. States that differ only in which of like machines is which, or in an order of jobs that can never
/// matter, get one key: the count of jobs, the jobs, then the stations whose stock has run out.
/// </summary>
internal sealed class StateKeys : IEqualityComparer<Range>
{
    private readonly NumberedPlant _layout;
    private readonly List<int> _pool = [];
    private readonly List<Range> _keys = [];
    private readonly Dictionary<Range, int> _numbers;
    private readonly (long Pass, int Place)[] _places;
    private readonly (long Pass, int Running, int Stopped)[] _taken;

    /// <summary>Counts the renumberings. An entry above from an earlier pass counts as empty, which saves clearing them.</summary>
    private long _pass;

    public StateKeys(NumberedPlant layout)
    {
        _layout = layout;
        _numbers = new Dictionary<Range, int>(this);
        _places = new (long, int)[layout.FirstMachine[^1]];
        _taken = new (long, int, int)[layout.Stations.Length];
    }

    public int Count => _keys.Count;

    /// <summary>The integers in all keys together.</summary>
    public int Size => _pool.Count;

    public ReadOnlySpan<int> this[int number] => Key(_keys[number]);

    /// <summary>The state's number, new if need be. It leaves the state's jobs in their standard order.</summary>
    public int NumberOf(PlantState state)
    {
        Sort(state.Jobs, byMachine: false);
        _pass++;
        Renumber(state, inHand: false);
        Renumber(state, inHand: true);
        Sort(state.Jobs, byMachine: true);

        var start = _pool.Count;
        _pool.Add(state.Jobs.Length);
        foreach (var job in state.Jobs)
        {
            _pool.Add(job.Packed);
        }

        state.StationsOutOfStock.Sort();
        _pool.AddRange(state.StationsOutOfStock);
        ref var number = ref CollectionsMarshal.GetValueRefOrAddDefault(_numbers, start.._pool.Count, out var known);
        if (known)
        {
            CollectionsMarshal.SetCount(_pool, start);
            return number;
        }

        _keys.Add(start.._pool.Count);
        return number = _keys.Count - 1;
    }

    public bool Equals(Range x, Range y) => Key(x).SequenceEqual(Key(y));

    public int GetHashCode(Range obj)
    {
        var hash = default(HashCode);
        hash.AddBytes(MemoryMarshal.AsBytes(Key(obj)));
        return hash.ToHashCode();
    }

    private ReadOnlySpan<int> Key(Range range) => CollectionsMarshal.AsSpan(_pool)[range];

    /// <summary>Gives running machines, and stopped ones, their places in the order in which jobs name them. Spares keep theirs.</summary>
    private void Renumber(PlantState state, bool inHand)
    {
        foreach (ref var job in state.Jobs)
        {
            if (job.InHand != inHand)
            {
                continue;
            }

            var station = state.StationOf(job);
            ref var place = ref _places[_layout.FirstMachine[station] + job.Machine];
            if (place.Pass != _pass)
            {
                ref var next = ref _taken[station];
                next = next.Pass == _pass ? next : (_pass, 0, state.Working(station));
                place.Pass = _pass;
                if (job.Machine >= state.Working(station))
                {
                    place.Place = next.Stopped++;
                }
                else
                {
                    var isSpare = job.Machine >= state.Running(station);
                    place.Place = isSpare ? job.Machine : next.Running++;
                }
            }

            job.Machine = place.Place;
        }
    }

    /// <summary>An insertion sort: it is stable, and the jobs are nearly in order.</summary>
    private void Sort(Span<PendingJob> jobs, bool byMachine)
    {
        var highest = long.MinValue;
        for (var i = 0; i < jobs.Length; i++)
        {
            var job = jobs[i];
            var rank = Rank(job, byMachine);
            var at = i;
            for (; rank < highest && at > 0 && Rank(jobs[at - 1], byMachine) > rank; at--)
            {
                jobs[at] = jobs[at - 1];
            }

            jobs[at] = job;
            highest = Math.Max(highest, rank);
        }
    }

    /// <summary>Jobs in hand that nothing can interrupt come first, in any fixed order; the rest go by priority.</summary>
    private long Rank(PendingJob job, bool byMachine)
    {
        if (!job.InHand || _layout.Interrupts)
        {
            return -(long)_layout.Activities[job.Activity].Priority;
        }

        var machine = byMachine ? job.Machine : 0;
        return long.MinValue + (((long)job.Activity << 20) | ((long)job.Phase << 16) | (uint)machine);
    }
}
