using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Millwright.Core;

namespace Millwright.Logs;

/// <summary>Counts a job once, however many files, sheets or rows give it.</summary>
internal sealed class Duplicates
{
    /// <summary>Two closed jobs with one number, further apart than this and in files that do not overlap, are two jobs.</summary>
    private static readonly TimeSpan FurthestCorrection = TimeSpan.FromDays(20);

    private readonly Job[] _jobs;
    private readonly int[] _order;

    /// <summary>Each sheet's first start, and its rank: the one whose events run latest has the highest.</summary>
    private readonly Dictionary<Grid, (DateTimeOffset First, int Rank)> _sources = [];
    private readonly List<int> _repeated = [];
    private readonly List<(int Old, int Newer)> _copies = [];

    private Duplicates(Job[] jobs, int[] order)
    {
        (_jobs, _order) = (jobs, order);
        var reach = new Dictionary<Grid, (DateTimeOffset First, DateTimeOffset Last, int Closed, int NameLength)>();
        foreach (ref var job in jobs.AsSpan())
        {
            if (job.Entry is { } entry)
            {
                ref var source = ref CollectionsMarshal.GetValueRefOrAddDefault(reach, job.Log.Table.Grid, out var isKnown);
                var last = entry.End ?? entry.Start;
                source.First = isKnown && source.First < entry.Start ? source.First : entry.Start;
                source.Last = source.Last > last ? source.Last : last;
                source.Closed += entry.End is null ? 0 : 1;
                source.NameLength = entry.File.Length;
            }
        }

        // Of two that run as late, "log.csv" wins over "log - Copy.csv".
        foreach (var (grid, source) in reach.OrderBy(source => (source.Value.Last, source.Value.Closed, -source.Value.NameLength)))
        {
            _sources[grid] = (source.First, _sources.Count);
        }
    }

    /// <param name="jobs">All the jobs.</param>
    /// <param name="order">The jobs that have a start, in order of it.</param>
    [MethodImpl(EveryRow.Loop)]
    public static IEnumerable<Diagnostic> Remove(Job[] jobs, int[] order)
    {
        var isWhole = Array.TrueForAll(order, job => jobs[job].Entry is not null);
        var duplicates = new Duplicates(jobs, isWhole ? order : Array.FindAll(order, job => jobs[job].Entry is not null));
        if (duplicates._sources.Count > 1)
        {
            duplicates.ByNumber();
        }

        duplicates.ByContent();
        EditedCopies.Remove(jobs, duplicates._copies, duplicates.Supersede);
        return duplicates.Notes();
    }

    private LogEntry Entry(int job) => _jobs[job].Entry ?? throw new InvalidOperationException("Only jobs with a start are compared.");

    private Grid Source(int job) => _jobs[job].Log.Table.Grid;

    private int Rank(int job) => _sources[Source(job)].Rank;

    private void ByNumber()
    {
        var latest = new Dictionary<(int, string), int>();
        var numbered = Array.FindAll(_order, job => Entry(job).JobNumber is not null);
        (int, string) Key(int job) => (_jobs[job].Asset, Entry(job).JobNumber?.TrimStart('0').ToUpperInvariant() ?? "");
        foreach (var job in numbered)
        {
            ref var winner = ref CollectionsMarshal.GetValueRefOrAddDefault(latest, Key(job), out var isKnown);
            winner = isKnown && Rank(winner) >= Rank(job) ? winner : job;
        }

        foreach (var job in numbered)
        {
            var winner = latest[Key(job)];
            var (old, newer) = (Entry(job), Entry(winner));
            var isSplit = old.End == newer.Start && old.Start < newer.Start;
            var isReused = old.End is not null && old.Start < _sources[Source(winner)].First
                && (newer.Start - old.Start > FurthestCorrection
                    || (old.Text != newer.Text && old.Start.Month != newer.Start.Month && old.End < newer.Start));
            if (Source(job) != Source(winner) && !isSplit && !isReused)
            {
                Supersede(job, winner);
            }
        }
    }

    private void ByContent()
    {
        var together = new List<int>();
        for (var first = 0; first < _order.Length;)
        {
            var (start, end) = (Entry(_order[first]).Start, first + 1);
            while (end < _order.Length && Entry(_order[end]).Start == start)
            {
                end++;
            }

            if (end - first > 2 || (end - first == 2 && _jobs[_order[first]].Asset == _jobs[_order[first + 1]].Asset))
            {
                together.Clear();
                together.AddRange(_order.AsSpan(first..end));
                together.RemoveAll(job => _jobs[job].Fate == RowFate.Duplicate);
                together.Sort(CompareAlike);
                SplitByAssetAndText(together);
            }

            first = end;
        }
    }

    private int CompareAlike(int one, int other) =>
        CompareAssetAndText(one, other) is not 0 and var byText ? byText
            : Rank(other) - Rank(one) is not 0 and var byRank ? byRank
            : one - other;

    private int CompareAssetAndText(int one, int other) =>
        _jobs[one].Asset - _jobs[other].Asset is not 0 and var byAsset
            ? byAsset
            : StringComparer.OrdinalIgnoreCase.Compare(Entry(one).Text, Entry(other).Text);

    private void SplitByAssetAndText(List<int> together)
    {
        for (var (first, end) = (0, 1); first < together.Count; first = end++)
        {
            while (end < together.Count && CompareAssetAndText(together[first], together[end]) == 0)
            {
                end++;
            }

            if (end - first > 1)
            {
                Match(together[first..end]);
            }
        }
    }

    /// <summary>
    /// Among jobs with one asset, start and text, the latest source first: each that is kept stands for one of each other source.
    /// </summary>
    private void Match(List<int> alike)
    {
        const int MostCompared = 200;
        var kept = new List<int>();
        var paired = new HashSet<(int Kept, Grid Source)>();
        var byCells = new Dictionary<(Grid, string), int>();
        foreach (var job in alike)
        {
            var (entry, log) = (Entry(job), _jobs[job].Log);

            // An export with a line for each part or fitter repeats the job, and jobs with no time of day would add their hours.
            var cells = entry is { JobNumber: not null, HasTimeOfDay: false } ? $"{entry.JobNumber} {entry.Hours}" : string.Join('\u001F',
                Enumerable.Range(0, log.Table.Width).Except(log.Plan.Counters)
                    .Select(column => log.Table[_jobs[job].Row, column].ToString()));
            var isRepeat = !byCells.TryAdd((Source(job), cells), job);
            var others = kept.Take(MostCompared)
                .Where(other => Source(other) != Source(job) && !paired.Contains((other, Source(job))) && MayBeOne(entry, Entry(other)));
            if (isRepeat && (entry.HasTimeOfDay || entry.JobNumber is not null))
            {
                Supersede(job, byCells[(Source(job), cells)]);
            }
            else if (others.OrderBy(other => Entry(other).End != entry.End).FirstOrDefault(-1) is >= 0 and var twin)
            {
                paired.Add((twin, Source(job)));
                _copies.Add((job, twin));
                var isBetter = Entry(twin).End is null && entry.End is not null && _jobs[job].Fate is null;
                Supersede(isBetter ? twin : job, isBetter ? job : twin);
                kept.AddRange(isBetter ? [job] : []);
            }
            else
            {
                kept.Add(job);
                _repeated.AddRange(isRepeat && _jobs[job].Fate is null ? [job] : []);
            }
        }
    }

    /// <summary>Whether rows of two sources with one asset, start and text are one job: as it was, or closed or corrected since.</summary>
    private static bool MayBeOne(LogEntry one, LogEntry other) =>
        (one.JobNumber is null || other.JobNumber is null || one.JobNumber == other.JobNumber)
        && (one.HasTimeOfDay || one.Text.Length > 0 || one.Label == other.Label)
        && (one.End == other.End || one.End is null || other.End is null
            || (one.HasTimeOfDay && one.Text.Length > 0 && (one.Label is null || other.Label is null || one.Label == other.Label)));

    private void Supersede(int job, int winner) => _jobs[job].LeaveOut(RowFate.Duplicate, $"the same job as {Entry(winner).Place}");

    private List<Diagnostic> Notes()
    {
        var notes = new List<Diagnostic>();
        if (_order.Where(job => _jobs[job].Fate == RowFate.Duplicate).ToList() is [var first, ..] duplicates)
        {
            var more = duplicates.Count == 1 ? "" : $" In all, {duplicates.Count:N0} rows repeat others.";
            notes.Add(new Diagnostic(Codes.Duplicates, Severity.Info, $"{_jobs[first].Reason}.{more}", "Each job was counted once.",
                Entry(first).Place));
        }

        if (_repeated is [var repeat, ..])
        {
            var more = _repeated.Count == 1 ? "" : $" So are {_repeated.Count - 1:N0} more.";
            notes.Add(new Diagnostic(
                Codes.RepeatedRows,
                Severity.Info,
                $"the row is the same as another of its sheet, but has no time of day or job number to show that it is the same job.{more}",
                "Each was counted as a job of its own. Delete any that were entered twice.",
                Entry(repeat).Place));
        }

        return notes;
    }
}
