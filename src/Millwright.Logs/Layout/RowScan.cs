namespace Millwright.Logs;

/// <summary>Looks through many rows for the few that need attention, on all cores.</summary>
internal static class RowScan
{
    private const int RowsInRun = 50_000;

    /// <summary>The numbers below <paramref name="count"/> that pass a test which changes nothing, in order.</summary>
    public static List<int> Where(int count, Func<int, bool> test)
    {
        List<int> Run(int run)
        {
            var found = new List<int>();
            for (var i = run * RowsInRun; i < Math.Min(count, (run + 1) * RowsInRun); i++)
            {
                if (test(i))
                {
                    found.Add(i);
                }
            }

            return found;
        }

        if (count <= RowsInRun)
        {
            return Run(0);
        }

        var runs = new List<int>[(count / RowsInRun) + 1];
        Parallel.For(0, runs.Length, run => runs[run] = Run(run));
        return [.. runs.SelectMany(found => found)];
    }
}
