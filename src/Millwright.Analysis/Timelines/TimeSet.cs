namespace Millwright.Analysis;

/// <summary>Stretches of time, sorted and apart, that can be measured up to any moment.</summary>
internal sealed class TimeSet
{
    private readonly long[] _starts;
    private readonly long[] _ticksBefore;

    private TimeSet(List<Stretch> stretches)
    {
        Stretches = stretches;
        _starts = [.. stretches.Select(s => s.From)];
        _ticksBefore = new long[stretches.Count + 1];
        for (var i = 0; i < stretches.Count; i++)
        {
            _ticksBefore[i + 1] = _ticksBefore[i] + stretches[i].Ticks;
        }
    }

    public static TimeSet Empty { get; } = new([]);

    public IReadOnlyList<Stretch> Stretches { get; }

    public long Ticks => _ticksBefore[^1];

    public double Hours => Stretch.Hours(Ticks);

    /// <summary>The union of stretches in any order; those that touch are joined.</summary>
    public static TimeSet Of(params IEnumerable<Stretch> stretches) => OfSorted(stretches.OrderBy(s => s.From));

    /// <summary>The same for stretches that are in order of start.</summary>
    public static TimeSet OfSorted(IEnumerable<Stretch> stretches)
    {
        var joined = new List<Stretch>();
        foreach (var next in stretches.Where(s => s.Ticks > 0))
        {
            if (joined.Count > 0 && next.From <= joined[^1].To)
            {
                joined[^1] = joined[^1] with { To = Math.Max(joined[^1].To, next.To) };
            }
            else
            {
                joined.Add(next);
            }
        }

        return new TimeSet(joined);
    }

    /// <summary>The time that at least <paramref name="least"/> of the stretches share.</summary>
    public static TimeSet SharedBy(int least, IEnumerable<Stretch> stretches)
    {
        var shared = new List<Stretch>();
        var edges = stretches.Where(s => s.Ticks > 0).SelectMany(s => new[] { (s.From, +1), (s.To, -1) });
        var (depth, since) = (0, 0L);
        foreach (var (at, step) in edges.Order())
        {
            if (depth >= least)
            {
                shared.Add(new Stretch(since, at));
            }

            (depth, since) = (depth + step, at);
        }

        return Of(shared);
    }

    public long TicksBefore(long moment)
    {
        var i = LastStartingBy(moment);
        return i < 0 ? 0 : _ticksBefore[i] + Math.Min(moment - _starts[i], Stretches[i].Ticks);
    }

    public long TicksIn(Stretch stretch) => TicksBefore(stretch.To) - TicksBefore(stretch.From);

    /// <summary>Whether a moment lies inside a stretch, and not on its edge.</summary>
    public bool Surrounds(long moment) => Around(moment)?.From < moment;

    /// <summary>The stretch that a moment lies in or begins; null where there is none.</summary>
    public Stretch? Around(long moment)
    {
        var i = LastStartingBy(moment);
        return i >= 0 && moment < Stretches[i].To ? Stretches[i] : null;
    }

    /// <summary>The parts of a stretch that lie outside this set.</summary>
    public IEnumerable<Stretch> GapsIn(Stretch stretch)
    {
        var from = stretch.From;
        for (var i = Math.Max(0, LastStartingBy(from)); i < _starts.Length && _starts[i] < stretch.To; i++)
        {
            if (_starts[i] > from)
            {
                yield return new Stretch(from, _starts[i]);
            }

            from = Math.Max(from, Stretches[i].To);
        }

        if (from < stretch.To)
        {
            yield return stretch with { From = from };
        }
    }

    public TimeSet Union(TimeSet other) => other.Ticks == 0 ? this : Of(Stretches.Concat(other.Stretches));

    public TimeSet Intersect(TimeSet other)
    {
        var both = new List<Stretch>();
        for (int i = 0, j = 0; i < Stretches.Count && j < other.Stretches.Count;)
        {
            var (a, b) = (Stretches[i], other.Stretches[j]);
            if (a.Overlap(b) > 0)
            {
                both.Add(new Stretch(Math.Max(a.From, b.From), Math.Min(a.To, b.To)));
            }

            (i, j) = a.To <= b.To ? (i + 1, j) : (i, j + 1);
        }

        return new TimeSet(both);
    }

    public TimeSet Without(TimeSet other)
    {
        var outside = new List<Stretch>(other.Stretches.Count + 1);

        // A quarter of the range is far enough, and the lengths of such stretches do not overflow.
        var from = long.MinValue / 4;
        foreach (var stretch in other.Stretches)
        {
            outside.Add(new Stretch(from, stretch.From));
            from = stretch.To;
        }

        outside.Add(new Stretch(from, long.MaxValue / 4));
        return Intersect(new TimeSet(outside));
    }

    /// <summary>The index of the last stretch that starts at or before a moment; −1 where none does.</summary>
    private int LastStartingBy(long moment)
    {
        var found = Array.BinarySearch(_starts, moment);
        return found >= 0 ? found : ~found - 1;
    }
}
