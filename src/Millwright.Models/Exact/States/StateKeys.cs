using System.Runtime.InteropServices;

namespace Millwright.Models;

/// <summary>
/// Numbers a plant's states. States that differ only in which of like machines is which, or in an order of jobs that can never
/// matter, get one key: the count of jobs, the jobs, then the stations whose stock has run out.
/// </summary>
internal sealed class StateKeys : IEqualityComparer<Range>
{
    private readonly NumberedPlant layout;
    private readonly List<int> pool = [];
    private readonly List<Range> keys = [];
    private readonly Dictionary<Range, int> numbers;
    private readonly (long Pass, int Place)[] places;
    private readonly (long Pass, int Running, int Stopped)[] taken;

    /// <summary>Counts the renumberings. An entry above from an earlier pass counts as empty, which saves clearing them.</summary>
    private long pass;

    public StateKeys(NumberedPlant layout)
    {
        this.layout = layout;
        numbers = new Dictionary<Range, int>(this);
        places = new (long, int)[layout.FirstMachine[^1]];
        taken = new (long, int, int)[layout.Stations.Length];
    }

    public int Count => keys.Count;

    /// <summary>The integers in all keys together.</summary>
    public int Size => pool.Count;

    public ReadOnlySpan<int> this[int number] => Key(keys[number]);

    /// <summary>The state's number, new if need be. It leaves the state's jobs in their standard order.</summary>
    public int NumberOf(PlantState state)
    {
        Sort(state.Jobs, byMachine: false);
        pass++;
        Renumber(state, inHand: false);
        Renumber(state, inHand: true);
        Sort(state.Jobs, byMachine: true);

        var start = pool.Count;
        pool.Add(state.Jobs.Length);
        foreach (var job in state.Jobs)
        {
            pool.Add(job.Packed);
        }

        state.StationsOutOfStock.Sort();
        pool.AddRange(state.StationsOutOfStock);
        ref var number = ref CollectionsMarshal.GetValueRefOrAddDefault(numbers, start..pool.Count, out var known);
        if (known)
        {
            CollectionsMarshal.SetCount(pool, start);
            return number;
        }

        keys.Add(start..pool.Count);
        return number = keys.Count - 1;
    }

    public bool Equals(Range x, Range y) => Key(x).SequenceEqual(Key(y));

    public int GetHashCode(Range obj)
    {
        var hash = default(HashCode);
        hash.AddBytes(MemoryMarshal.AsBytes(Key(obj)));
        return hash.ToHashCode();
    }

    private ReadOnlySpan<int> Key(Range range) => CollectionsMarshal.AsSpan(pool)[range];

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
            ref var place = ref places[layout.FirstMachine[station] + job.Machine];
            if (place.Pass != pass)
            {
                ref var next = ref taken[station];
                next = next.Pass == pass ? next : (pass, 0, state.Working(station));
                place.Pass = pass;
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
        if (!job.InHand || layout.Interrupts)
        {
            return -(long)layout.Activities[job.Activity].Priority;
        }

        var machine = byMachine ? job.Machine : 0;
        return long.MinValue + (((long)job.Activity << 20) | ((long)job.Phase << 16) | (uint)machine);
    }
}
