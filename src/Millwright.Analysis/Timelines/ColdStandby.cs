namespace Millwright.Analysis;

/// <summary>
/// Works out which machines of a cold-standby station ran, which no log says. A machine runs until it stops, as in the
/// model, and the one that stops next must have been running. Sharing the hours out evenly instead would make
/// memoryless machines look as if they wore.
/// </summary>
internal static class ColdStandby
{
    /// <summary>The time in which each machine ran.</summary>
    /// <param name="up">The time in which each could have.</param>
    /// <param name="need">How many run at once.</param>
    public static IReadOnlyList<TimeSet> OnDuty(IReadOnlyList<TimeSet> up, int need)
    {
        var moments = up.SelectMany(set => set.Stretches).SelectMany(s => new[] { s.From, s.To }).Distinct().Order().ToList();
        var duty = up.Select(_ => new List<Stretch>()).ToList();
        var current = new int[up.Count];
        Stretch? CurrentOf(int machine) => current[machine] < up[machine].Stretches.Count ? up[machine].Stretches[current[machine]] : null;

        var running = new List<int>();
        foreach (var (from, to) in moments.Zip(moments.Skip(1)))
        {
            for (var machine = 0; machine < up.Count; machine++)
            {
                if (CurrentOf(machine)?.To <= from)
                {
                    current[machine]++;
                }
            }

            var soonestToStop = Enumerable.Range(0, up.Count)
                .Where(machine => CurrentOf(machine)?.From <= from)
                .OrderBy(machine => CurrentOf(machine)?.To)
                .ToList();

            // First the one that stops next, then those that were running already, then the spares.
            running = [.. soonestToStop.Take(1).Union(soonestToStop.Intersect(running)).Union(soonestToStop).Take(need)];
            running.ForEach(machine => duty[machine].Add(new Stretch(from, to)));
        }

        return [.. duty.Select(stretches => TimeSet.Of(stretches))];
    }
}
