using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Millwright.Core;

namespace Millwright.Logs;

/// <summary>Counts a job once, however many files, sheets or rows give it.</summary>
internal sealed class Duplicates
{
    /// <summary>Two closed jobs with one number, further apart than this and in files that do not overlap, are two jobs.</summary>
    private static readonly TimeSpan FurthestCorrection = TimeSpan.FromDays(20);

    /// <summary>A job is compared with no more than so many like it, which bounds the time that a file of equal rows takes.</summary>
    private const int MostCompared = 200;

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
            if (Source(job) != Source(winner) && !isSplit && !ReusesNumber(old, newer, _sources[Source(winner)].First))
            {
                Supersede(job, winner);
            }
        }
    }

    /// <summary>Whether a job that was closed before the newer source begins is another job, whose number has come round again.</summary>
    private static bool ReusesNumber(LogEntry old, LogEntry newer, DateTimeOffset newerSourceStart)
    {
        if (old.End is null || old.Start >= newerSourceStart)
        {
            return false;
        }

        var isOtherWork = old.Text != newer.Text && old.Start.Month != newer.Start.Month && old.End < newer.Start;
        return isOtherWork || newer.Start - old.Start > FurthestCorrection;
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

            var count = end - first;
            if (count > 2 || (count == 2 && _jobs[_order[first]].Asset == _jobs[_order[first + 1]].Asset))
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

    /// <summary>By asset and text, then the latest source first, then in the order of the rows.</summary>
    private int CompareAlike(int one, int other)
    {
        var byText = CompareAssetAndText(one, other);
        if (byText != 0)
        {
            return byText;
        }

        var byRank = Rank(other) - Rank(one);
        return byRank != 0 ? byRank : one - other;
    }

    private int CompareAssetAndText(int one, int other)
    {
        var byAsset = _jobs[one].Asset - _jobs[other].Asset;
        return byAsset != 0 ? byAsset : StringComparer.OrdinalIgnoreCase.Compare(Entry(one).Text, Entry(other).Text);
    }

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
        var kept = new List<int>();
        var paired = new HashSet<(int Kept, Grid Source)>();
        var byCells = new Dictionary<(Grid, string), int>();
        foreach (var job in alike)
        {
            var (entry, source) = (Entry(job), Source(job));
            var cells = CellsOf(job);
            var isRepeat = !byCells.TryAdd((source, cells), job);
            if (isRepeat && (entry.HasTimeOfDay || entry.JobNumber is not null))
            {
                Supersede(job, byCells[(source, cells)]);
                continue;
            }

            var twin = kept.Take(MostCompared)
                .Where(other => Source(other) != source && !paired.Contains((other, source)) && MayBeOne(entry, Entry(other)))
                .OrderBy(other => Entry(other).End != entry.End)
                .FirstOrDefault(-1);
            var isUsed = _jobs[job].Fate is null;
            if (twin < 0)
            {
                kept.Add(job);
                if (isRepeat && isUsed)
                {
                    _repeated.Add(job);
                }

                continue;
            }

            paired.Add((twin, source));
            _copies.Add((job, twin));
            var closesTwin = Entry(twin).End is null && entry.End is not null;
            if (closesTwin && isUsed)
            {
                Supersede(twin, job);
                kept.Add(job);
            }
            else
            {
                Supersede(job, twin);
            }
        }
    }

    /// <summary>What two rows of one sheet must share to be the same job.</summary>
    private string CellsOf(int job)
    {
        // An export with a line for each part or fitter repeats the job, and jobs with no time of day would add their hours.
        if (Entry(job) is { JobNumber: not null, HasTimeOfDay: false } entry)
        {
            return $"{entry.JobNumber} {entry.Hours}";
        }

        var (log, row) = (_jobs[job].Log, _jobs[job].Row);
        var columns = Enumerable.Range(0, log.Table.Width).Except(log.Plan.Counters);
        return string.Join('\u001F', columns.Select(column => log.Table[row, column].ToString()));
    }

    /// <summary>Whether rows of two sources with one asset, start and text are one job: as it was, or closed or corrected since.</summary>
    private static bool MayBeOne(LogEntry one, LogEntry other)
    {
        var numbersAgree = one.JobNumber is null || other.JobNumber is null || one.JobNumber == other.JobNumber;
        var endsAgree = one.End is null || other.End is null || one.End == other.End;
        var labelsAgree = one.Label is null || other.Label is null || one.Label == other.Label;
        var hasText = one.Text.Length > 0;
        var isRecognisable = one.HasTimeOfDay || hasText || one.Label == other.Label;
        var mayBeCorrected = one.HasTimeOfDay && hasText && labelsAgree;
        return numbersAgree && isRecognisable && (endsAgree || mayBeCorrected);
    }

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
