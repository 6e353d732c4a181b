namespace Millwright.Analysis;

/// <summary>
/// The working time that the starts of breakdowns suggest. Planned work says nothing here: it is often done when the plant stands.
/// </summary>
/// <param name="Breakdowns">How many starts it rests on.</param>
/// <param name="Night">The hours of the day that they avoid.</param>
/// <param name="Weekend">The days that they avoid, Sunday being 0.</param>
/// <param name="DayBegins">The hour at which a working day begins, so that a night shift belongs to the day before.</param>
/// <param name="OffSeason">The months that they avoid, January being 0.</param>
internal sealed record SeenCalendar(int Breakdowns, QuietRun? Night, QuietRun? Weekend, int DayBegins, QuietRun? OffSeason)
{
    /// <summary>A shorter lull is a meal or a handover.</summary>
    private const int ShortestNight = 4;

    /// <summary>
    /// Starts within fewer hours of the day, or days of the week, show when the log is written and not when the plant works.
    /// </summary>
    private const int FewestWorkingHours = 6;

    private const int FewestWorkingDays = 4;

    /// <summary>One empty month a year is a shutdown, which the question on empty months covers.</summary>
    private const int ShortestOffSeason = 2;

    /// <summary>Months that were empty only once are no season.</summary>
    private const int FewestOffSeasons = 2;

    /// <summary>The hours at which plants on three shifts begin their week, the likeliest first.</summary>
    private static readonly int[] UsualDayBeginnings = [0, 6, 7, 8, 5, 22, 23];

    public bool HasWeek => Night is not null || Weekend is not null;

    /// <summary>The first working day and the number of them.</summary>
    public (DayOfWeek First, int Count) WorkingDays =>
        Weekend is null ? (DayOfWeek.Monday, 7) : ((DayOfWeek)Weekend.End, 7 - Weekend.Length);

    public int WorkingHoursADay => 24 - (Night?.Length ?? 0);

    /// <summary>Null where the starts avoid nothing beyond chance.</summary>
    public static SeenCalendar? Of(Timeline timeline)
    {
        var breakdowns = timeline.Assets.SelectMany(asset => asset.Stops)
            .Where(stop => stop.IsBreakdown && timeline.Period.Holds(stop.Day));
        var starts = breakdowns.Select(Start.Of).ToList();
        var dated = starts.FindAll(start => !start.HasMonthOnly);
        var timed = starts.FindAll(start => start.HasTimeOfDay);

        // Times that are nearly all one of a few values are a shift's stamp, or a default.
        var hasTimes = 2 * timed.Count > starts.Count && timed.DistinctBy(start => start.At.Hour).Count() >= FewestWorkingHours;
        var night = hasTimes ? NightOf(timed) : null;
        int[] beginnings = night switch
        {
            not null => [night.End],
            null when hasTimes => UsualDayBeginnings,
            null => [0],
        };
        var exposure = WeekdaysIn(timeline);
        var (weekend, dayBegins) = beginnings
            .Select(hour => (Weekend: WeekendOf(dated, hour, exposure), Hour: hour))
            .MaxBy(tried => (tried.Weekend?.Length ?? 0, -(tried.Weekend?.Strays ?? 0)));
        var seen = new SeenCalendar(starts.Count, night, weekend, dayBegins, OffSeasonOf(starts, timeline));
        return seen.HasWeek || seen.OffSeason is not null ? seen : null;
    }

    /// <summary>The off-seasons that some months hold.</summary>
    public List<MonthRun> Closures(IEnumerable<Window> months) =>
        MonthRun.Of(months.Where(month => OffSeason?.Holds(month.From.Month - 1) == true));

    public WorkCalendar ToCalendar(IEnumerable<Window> months)
    {
        var days = Enumerable.Range((int)WorkingDays.First, WorkingDays.Count).Select(day => (DayOfWeek)(day % 7));
        var (from, to) = (TimeSpan.FromHours(DayBegins), TimeSpan.FromHours(DayBegins + WorkingHoursADay));
        var closed = Closures(months).Select(run => (run.First, run.LastDay));
        return new WorkCalendar([.. days.Select(day => new Shift(day, from, to))], [.. closed]);
    }

    private static QuietRun? NightOf(List<Start> starts)
    {
        var distinctHours = starts.DistinctBy(start => start.At.Ticks / TimeSpan.TicksPerHour).Count();
        var night = QuietRun.Find(starts.Select(start => start.At.Hour), [.. Enumerable.Repeat(1.0, 24)], distinctHours);
        return night is { Length: >= ShortestNight and <= 24 - FewestWorkingHours } ? night : null;
    }

    private static QuietRun? WeekendOf(List<Start> starts, int dayBegins, double[] exposure)
    {
        var days = starts.ConvertAll(start => start.At.AddHours(start.HasTimeOfDay ? -dayBegins : 0).Date);
        var weekend = QuietRun.Find(days.Select(day => (int)day.DayOfWeek), exposure, days.Distinct().Count());
        return weekend is { Length: <= 7 - FewestWorkingDays } ? weekend : null;
    }

    private static QuietRun? OffSeasonOf(List<Start> starts, Timeline timeline)
    {
        var months = timeline.Months.Select(timeline.Period.Clip)
            .Where(month => month.Time.Ticks > 0)
            .ToLookup(month => month.From.Month - 1);
        double[] exposure = [.. Enumerable.Range(0, 12).Select(month => months[month].Sum(each => (double)each.Time.Ticks))];
        var distinctWeeks = starts.DistinctBy(start => start.At.Ticks / (7 * TimeSpan.TicksPerDay)).Count();
        var season = QuietRun.Find(starts.Select(start => start.At.Month - 1), exposure, distinctWeeks);
        if (season is not { Length: >= ShortestOffSeason })
        {
            return null;
        }

        var quiet = Enumerable.Range(0, 12).Where(season.Holds);
        var busy = starts.Where(start => !season.Holds(start.At.Month - 1));
        var seasons = busy.DistinctBy(start => start.At.AddMonths(-season.End).Year).Count();
        return seasons >= FewestOffSeasons && quiet.All(month => months[month].Count() >= FewestOffSeasons) ? season : null;
    }

    /// <summary>How many of each weekday the period holds, Sunday first.</summary>
    private static double[] WeekdaysIn(Timeline timeline)
    {
        var counts = new double[7];
        for (var day = timeline.Period.From; day < timeline.Period.To; day = day.AddDays(1))
        {
            counts[(int)day.DayOfWeek]++;
        }

        return counts;
    }

    private readonly record struct Start(DateTime At, bool HasTimeOfDay, bool HasMonthOnly)
    {
        /// <summary>A start at the very stroke of midnight is most often one whose time was left blank.</summary>
        public static Start Of(Stop stop)
        {
            var at = stop.Jobs[0].WallStart;
            return new Start(at, stop.HasTimeOfDay && at != at.Date, stop.HasMonthOnly);
        }
    }
}
