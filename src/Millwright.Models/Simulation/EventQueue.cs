using System.Numerics;
using System.Runtime.CompilerServices;

namespace Millwright.Models;

/// <summary>A time for each of a fixed number of slots, and the earliest of them: a tournament tree on a clock of its own.</summary>
internal sealed class EventQueue
{
    private readonly int _leaves;
    private readonly (double Time, int Slot)[] _tree;

    public EventQueue(int slots)
    {
        _leaves = (int)BitOperations.RoundUpToPowerOf2((uint)Math.Max(1, slots));
        _tree = new (double, int)[2 * _leaves];
        Clear();
    }

    public double Now { get; set; }

    /// <summary>The hours until the earliest time; infinite where none is set.</summary>
    public double UntilFirst => _tree[1].Time - Now;

    public int FirstSlot => _tree[1].Slot;

    public double TimeOf(int slot) => _tree[_leaves + slot].Time;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Set(int slot, double time)
    {
        var nodes = _tree;
        var node = _leaves + slot;
        nodes[node] = (time, slot);
        for (; node > 1; node >>= 1)
        {
            // Which of two times is earlier is a coin toss, so the winner is found by arithmetic and not by a branch.
            var left = node & ~1;
            nodes[node >> 1] = nodes[left + (nodes[left + 1].Time < nodes[left].Time ? 1 : 0)];
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Cancel(int slot) => Set(slot, double.PositiveInfinity);

    public void Clear()
    {
        Now = 0;
        Array.Fill(_tree, (double.PositiveInfinity, 0));
    }

    /// <summary>Calls the present 0 again.</summary>
    public void Rebase()
    {
        foreach (ref var node in _tree.AsSpan())
        {
            node.Time -= Now;
        }

        Now = 0;
    }
}
