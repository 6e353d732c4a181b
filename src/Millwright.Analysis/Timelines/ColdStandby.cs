namespace Millwright.Analysis;

/// <summary>
/// Works out which machines of a cold-standby station ran, which no log says. A machine runs until it stops, as in the
/// model, and the one that stops next must have been running. Sharing the hours out evenly instead would make
/// memoryless machines look as if they wore.
/// </summary>
internal static class ColdStandby
{
    public static IReadOnlyList<TimeSet> OnDuty(IReadOnlyList<TimeSet> up, int need)
    {
        var moments = up.SelectMany(set => set.Stretches).SelectMany(s => new[] { s.From, s.To }).Distinct().Order().ToList();
        var duty = up.Select(_ => new List<Stretch>()).ToList();
        var current = new int[up.Count];
        var running = new List<int>();
        foreach (var (from, to) in moments.Zip(moments.Skip(1)))
        {
            for (var m = 0; m < up.Count; m++)
            {
                current[m] += current[m] < up[m].Stretches.Count && up[m].Stretches[current[m]].To <= from ? 1 : 0;
            }

            var soonestFirst = Enumerable.Range(0, up.Count)
                .Where(m => current[m] < up[m].Stretches.Count && up[m].Stretches[current[m]].From <= from)
                .OrderBy(m => up[m].Stretches[current[m]].To)
                .ToList();
            running = [.. soonestFirst.Take(1).Union(soonestFirst.Intersect(running)).Union(soonestFirst).Take(need)];
            running.ForEach(m => duty[m].Add(new Stretch(from, to)));
        }

        return [.. duty.Select(stretches => TimeSet.Of(stretches))];
    }
}
