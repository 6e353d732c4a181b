using System.Runtime.CompilerServices;

namespace Millwright.Logs;

internal static class StartOrder
{
    /// <summary>
    /// The indexes of the jobs that have a start, in order of it; jobs that start together stay in the order of their rows.
    /// </summary>
    [MethodImpl(EveryRow.Loop)]
    public static int[] Of(Job[] jobs)
    {
        var (starts, order) = (new long[jobs.Length], new int[jobs.Length]);
        var (count, isSorted) = (0, true);
        for (var job = 0; job < jobs.Length; job++)
        {
            if (jobs[job].Entry is { } entry)
            {
                isSorted &= count == 0 || starts[count - 1] <= entry.Start.UtcTicks;
                (starts[count], order[count++]) = (entry.Start.UtcTicks, job);
            }
        }

        Array.Resize(ref order, count);
        if (!isSorted)
        {
            Array.Sort(starts, order, 0, count);
            for (var (first, end) = (0, 1); first < count; first = end++)
            {
                while (end < count && starts[end] == starts[first])
                {
                    end++;
                }

                Array.Sort(order, first, end - first);
            }
        }

        return order;
    }
}
