namespace Millwright.Logs;

/// <summary>Finds the rows of an earlier export whose text or duration was corrected in a later one, where no id says so.</summary>
internal static class EditedCopies
{
    /// <param name="jobs">All the jobs.</param>
    /// <param name="copies">The rows of two sheets that are known to be one job.</param>
    /// <param name="supersede">Leaves out the first job for the second.</param>
    public static void Remove(Job[] jobs, List<(int Old, int Newer)> copies, Action<int, int> supersede)
    {
        if (copies.Count == 0)
        {
            return;
        }

        var bySheet = Enumerable.Range(0, jobs.Length).Where(job => jobs[job].Entry is not null).ToLookup(job => jobs[job].Log.Table.Grid);
        foreach (var sheet in copies.GroupBy(copy => jobs[copy.Old].Log.Table.Grid))
        {
            // A sheet is a copy if most of its rows are in the other unchanged.
            var pairs = sheet.GroupBy(copy => jobs[copy.Newer].Log.Table.Grid).MaxBy(other => other.Count());
            var left = bySheet[sheet.Key].Where(job => jobs[job].Fate is null && jobs[job].Entry?.JobNumber is null).ToList();
            if (pairs is null || left.Count == 0 || pairs.Count() * 2 <= bySheet[sheet.Key].Count())
            {
                continue;
            }

            var unpaired = bySheet[pairs.Key].Except(pairs.Select(copy => copy.Newer))
                .GroupBy(job => (jobs[job].Asset, jobs[job].Entry?.Start)).ToDictionary(alike => alike.Key, alike => new Queue<int>(alike));
            foreach (var job in left)
            {
                if (unpaired.TryGetValue((jobs[job].Asset, jobs[job].Entry?.Start), out var alike) && alike.TryDequeue(out var newer))
                {
                    supersede(job, newer);
                }
            }
        }
    }
}
