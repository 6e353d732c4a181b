namespace Millwright.Analysis;

/// <summary>Judges whether the empty months of one log were logged.</summary>
internal sealed class EmptyMonthSearch
{
    /// <summary>
    /// Leaving out true running time understates MTBF, so it is done only where fewer than one log in 1,000 would be so empty.
    /// </summary>
    private const double RareChance = 1e-3;

    /// <summary>A log's pace changes over the years, so a gap is set against this many months on either side.</summary>
    private const int NeighbourMonths = 6;

    /// <summary>Only a stop of a week or more can explain much of an empty month.</summary>
    private const long LongStopTicks = 7 * TimeSpan.TicksPerDay;

    private readonly IReadOnlyList<Window> _months;
    private readonly IReadOnlyList<AssetTimeline> _assets;
    private readonly int[] _jobs;

    /// <summary>Jobs come in bursts, so each day with any counts as one sign that the log was kept.</summary>
    private readonly int[] _jobDays;

    /// <param name="months">The period's, in order.</param>
    /// <param name="assets">The log's assets, with their periods and stops.</param>
    public EmptyMonthSearch(IReadOnlyList<Window> months, IReadOnlyList<AssetTimeline> assets)
    {
        (_months, _assets) = (months, assets);
        _jobs = new int[months.Count];
        _jobDays = new int[months.Count];
        var days = new HashSet<DateOnly>();
        foreach (var job in assets.SelectMany(asset => asset.Stops).SelectMany(stop => stop.Jobs))
        {
            var index = IndexOf(job.Day);
            if (index < 0 || index >= months.Count)
            {
                continue;
            }

            _jobs[index]++;
            var isNewDay = job.HasMonthOnly || days.Add(job.Day);
            if (isNewDay && _jobDays[index] < months[index].Days)
            {
                _jobDays[index]++;
            }
        }
    }

    /// <summary>The stops that each month would have if every machine kept its own even pace.</summary>
    private double[] ExpectedStops => field ??= ExpectedStopsByMonth();

    /// <summary>Whether a job began in a month, which is given as its first day.</summary>
    public bool HasJobIn(DateOnly month) => _jobs.ElementAtOrDefault(IndexOf(month)) > 0;

    /// <param name="asset">Whose log it is; null for the plant's.</param>
    /// <param name="covered">The months that are observed unless found silent.</param>
    /// <param name="settled">The months that are not to be judged.</param>
    /// <param name="logs">How many logs are searched: each is a further chance of a false alarm.</param>
    public EmptyMonths Find(string? asset, IReadOnlySet<DateOnly> covered, IReadOnlySet<DateOnly> settled, int logs)
    {
        bool IsOpen(int month) => !settled.Contains(_months[month].From) && _months[month].Time.Ticks > 0;
        var observed = Enumerable.Range(0, _months.Count).Where(month => covered.Contains(_months[month].From)).ToHashSet();
        var gaps = Gaps();
        var missing = gaps.SelectMany(gap => gap).Where(month => IsOpen(month) && !observed.Contains(month)).ToList();
        var silent = new List<int>();

        // Leaving out one gap raises the pace around the others, which may then stand out too. Each round but the last finds one.
        for (var round = 0; round < gaps.Count; round++)
        {
            var found = (from gap in gaps
                         let open = gap.FindAll(month => IsOpen(month) && observed.Contains(month))
                         where open.Count > 0 && Chance(gap, open, observed) * _months.Count * logs < RareChance
                         from month in open
                         select month).ToList();
            if (found.Count == 0)
            {
                break;
            }

            silent.AddRange(found);
            observed.ExceptWith(found);
        }

        var pace = _jobs.Where(count => count > 0).DefaultIfEmpty().Average();
        Window WindowOf(int month) => _months[month];
        return new EmptyMonths(asset, [.. silent.Order().Select(WindowOf)], missing.ConvertAll(WindowOf), pace);
    }

    private int IndexOf(DateOnly day) => ((day.Year - _months[0].From.Year) * 12) + day.Month - _months[0].From.Month;

    /// <summary>The runs of months without a job that have a job on either side.</summary>
    private List<List<int>> Gaps()
    {
        var busy = Enumerable.Range(0, _months.Count).Where(month => _jobs[month] > 0).ToList();
        return
        [
            .. from pair in busy.Zip(busy.Skip(1))
               let length = pair.Second - pair.First - 1
               where length > 0
               select Enumerable.Range(pair.First + 1, length).ToList(),
        ];
    }

    /// <summary>Of n days with jobs in a gap and its neighbours, none falls in a share q of that time with the chance (1 − q)^n.</summary>
    private double Chance(List<int> gap, List<int> open, HashSet<int> observed)
    {
        var before = Enumerable.Range(gap[0] - NeighbourMonths, NeighbourMonths);
        var after = Enumerable.Range(gap[^1] + 1, NeighbourMonths);
        var neighbours = before.Concat(after).Where(observed.Contains).ToList();
        var around = neighbours.Sum(month => ExpectedStops[month]);
        var inside = open.Sum(month => ExpectedStops[month]);
        return inside > 0 ? Math.Pow(around / (around + inside), neighbours.Sum(month => _jobDays[month])) : 1;
    }

    /// <summary>A machine that is away, or stands in one long stop, can bring no job.</summary>
    private double[] ExpectedStopsByMonth()
    {
        var expected = new double[_months.Count];
        foreach (var asset in _assets)
        {
            var standing = TimeSet.Of(asset.Stops.Select(stop => stop.Time).Where(stop => stop.Ticks >= LongStopTicks));
            var running = TimeSet.Of(asset.Period.Time).Without(standing);
            for (var month = 0; month < expected.Length && running.Ticks > 0; month++)
            {
                expected[month] += (double)asset.Stops.Count * running.TicksIn(_months[month].Time) / running.Ticks;
            }
        }

        return expected;
    }
}
