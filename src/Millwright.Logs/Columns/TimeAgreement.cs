namespace Millwright.Logs;

/// <summary>The evidence that a start, an end and a duration give of each other.</summary>
internal sealed class TimeAgreement(RowSample sample)
{
    /// <summary>A rule of the rows is believed if this share of them keep it.</summary>
    private const double NearlyAll = 0.8;

    /// <summary>Durations are typed, rounded and corrected, so fewer of them need agree.</summary>
    private const double Most = 0.6;

    /// <summary>A rule that fewer rows keep than this is kept by chance.</summary>
    private const double Few = 0.3;

    /// <summary>A logged duration agrees with the times if it is within this share of their gap.</summary>
    private const double Tolerance = 0.05;

    /// <summary>Times are rounded to a minute.</summary>
    private const double RoundingSeconds = 60;

    private static readonly TimeSpan LongestCloseGap = TimeSpan.FromDays(30);

    /// <summary>Two unrelated times of day are 12 hours apart, and most stops are much shorter.</summary>
    private static readonly TimeSpan LongestUsualStop = TimeSpan.FromHours(8);

    /// <summary>Two times that are usually further apart than this are the wrong way round.</summary>
    private static readonly TimeSpan NearlyADay = TimeSpan.FromHours(16);

    private static readonly double[] SecondsInUnits = [1, 60, 3600, 86_400];

    private readonly FieldOrder _order = sample.LikelyOrder;
    private readonly Dictionary<MomentColumns, SampledTimes> _times = [];
    private readonly Dictionary<(MomentColumns, MomentColumns), (TimeSpan?[] Gaps, Evidence Evidence)> _pairs = [];
    private readonly Dictionary<int, (double Amount, bool IsSeconds)[]> _amounts = [];

    public Evidence Of(Candidate start, Candidate end, Candidate duration)
    {
        var evidence = new Evidence();
        if (start.IsNone || end.IsNone)
        {
            return evidence;
        }

        if (!_pairs.TryGetValue((start.Moment, end.Moment), out var pair))
        {
            var gaps = TimesOf(start.Moment).Until(TimesOf(end.Moment));
            _pairs[(start.Moment, end.Moment)] = pair = (gaps, OfGaps(start, end, gaps));
        }

        evidence.Add(pair.Evidence);
        return duration.IsNone ? evidence : evidence.Add(OfDuration(duration, pair.Gaps));
    }

    private SampledTimes TimesOf(MomentColumns moment)
    {
        if (!_times.TryGetValue(moment, out var times))
        {
            _times[moment] = times = new SampledTimes(sample, moment, _order);
        }

        return times;
    }

    private Evidence OfGaps(Candidate start, Candidate end, TimeSpan?[] all)
    {
        var isOnlyEndPlanned = end.Standing == Standing.Planned && start.Standing != Standing.Planned;
        var evidence = new Evidence().Add(Clues.Agreement.PlannedEnd, isOnlyEndPlanned);
        var gaps = all.OfType<TimeSpan>().Order().ToList();
        if (gaps.Count == 0)
        {
            return evidence;
        }

        var (from, to) = (TimesOf(start.Moment), TimesOf(end.Moment));
        var median = gaps[(gaps.Count - 1) / 2];
        var isByClocks = !from.HasDays || !to.HasDays;
        var isBackwards = gaps.Count(gap => gap < TimeSpan.Zero) > (1 - Most) * gaps.Count || (!to.HasDays && median > NearlyADay);
        var isClose = gaps.Count(gap => gap >= TimeSpan.Zero && gap < LongestCloseGap) >= NearlyAll * gaps.Count
            && (!isByClocks || median < LongestUsualStop);
        var saysEnd = !end.Evidence.Has(Clues.Time.DoesNotSayEnd);
        return evidence
            .Add(Clues.Agreement.EndBeforeStart, isBackwards)
            .Add(Clues.Agreement.EndFollows, isClose && (saysEnd || (from.HasClocks && to.HasClocks)))
            .Add(Clues.Agreement.EndHasNoLength, !saysEnd && median == TimeSpan.Zero);
    }

    private Evidence OfDuration(Candidate duration, TimeSpan?[] gaps)
    {
        var pairs = AmountsOf(duration.Columns[0])
            .Zip(gaps, (logged, gap) => (logged.Amount, logged.IsSeconds, Gap: gap?.TotalSeconds ?? 0))
            .Where(pair => pair is { Amount: > 0, Gap: > 0 })
            .ToList();
        var agreeing = SecondsInUnits.Max(unit => pairs.Count(pair => Agree(pair.IsSeconds ? pair.Amount : pair.Amount * unit, pair.Gap)));
        var fits = agreeing > 0 && agreeing >= Most * pairs.Count;
        return new Evidence()
            .Add(Clues.Agreement.DurationFits, fits)
            .Add(Clues.Agreement.DowntimeFits, fits && duration.Evidence.Has(Clues.Duration.SaysDowntime))
            .Add(Clues.Agreement.DurationDiffers, pairs.Count > 0 && agreeing < Few * pairs.Count);
    }

    private static bool Agree(double logged, double gap) => Math.Abs(logged - gap) <= Math.Max(Tolerance * gap, RoundingSeconds);

    private (double Amount, bool IsSeconds)[] AmountsOf(int column)
    {
        static (double, bool) Read(Cell cell)
        {
            var mark = cell.Mark(NumberText.MarkOf(cell.Text) ?? DecimalMark.Point);
            return NumberText.Read(cell.Text, mark) is { } number ? (number, false) : (DurationText.Seconds(cell.Text, mark) ?? 0, true);
        }

        if (!_amounts.TryGetValue(column, out var amounts))
        {
            _amounts[column] = amounts = Array.ConvertAll(sample.Columns[column].Cells, Read);
        }

        return amounts;
    }
}
