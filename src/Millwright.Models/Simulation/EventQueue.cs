using System.Numerics;
using System.Runtime.CompilerServices;

namespace Millwright.Models;

/// <summary>A time for each of a fixed number of slots, and the earliest of them: a tournament tree on a clock of its own.</summary>
internal sealed class EventQueue
{
    private readonly int leaves;
    private readonly (double Time, int Slot)[] tree;

    public EventQueue(int slots)
    {
        leaves = (int)BitOperations.RoundUpToPowerOf2((uint)Math.Max(1, slots));
        tree = new (double, int)[2 * leaves];
        Clear();
    }

    public double Now { get; set; }

    /// <summary>The hours until the earliest time; infinite where none is set.</summary>
    public double UntilFirst => tree[1].Time - Now;

    public int FirstSlot => tree[1].Slot;

    public double TimeOf(int slot) => tree[leaves + slot].Time;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Set(int slot, double time)
    {
        var nodes = tree;
        var node = leaves + slot;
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
        Array.Fill(tree, (double.PositiveInfinity, 0));
    }

    /// <summary>Calls the present 0 again.</summary>
    public void Rebase()
    {
        foreach (ref var node in tree.AsSpan())
        {
            node.Time -= Now;
        }

        Now = 0;
    }
}
