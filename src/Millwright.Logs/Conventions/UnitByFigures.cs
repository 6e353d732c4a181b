namespace Millwright.Logs;

/// <summary>What the size and the rounding of many bare durations show of their unit.</summary>
/// <param name="Unit">The likeliest unit.</param>
/// <param name="Because">Why, in words that follow "as".</param>
/// <param name="IsSure">Whether no other unit would give such figures.</param>
internal sealed record UnitByFigures(DurationUnit Unit, string Because, bool IsSure)
{
    /// <summary>Fewer figures may look like anything.</summary>
    private const int FewestFigures = 20;

    /// <summary>Half of all stops last between ten minutes and five hours, in nearly every plant.</summary>
    private const double ShortestUsualMinutes = 10, LongestUsualMinutes = 300;

    private const double NearlyAll = 0.9;
    private const double Half = 0.5;
    private const double Some = 0.2;
    private const double RoundMinutes = 5;

    /// <summary>Null where the figures do not tell.</summary>
    public static UnitByFigures? Of(IEnumerable<double> durations)
    {
        var figures = durations.Where(figure => figure > 0).Order().ToList();
        if (figures.Count < FewestFigures)
        {
            return null;
        }

        double ShareWhole(double factor) => (double)figures.Count(figure => IsWhole(figure * factor)) / figures.Count;
        var median = figures[figures.Count / 2];
        var areWorkedOut = ShareWhole(100) < 1 - Some;
        var areMinutesAsHours = ShareWhole(TimeSpan.MinutesPerHour) >= NearlyAll;
        if (areWorkedOut && median < 1 && !areMinutesAsHours && ShareWhole(TimeSpan.MinutesPerDay) >= NearlyAll)
        {
            return new(DurationUnit.Days, "they are whole minutes as fractions of a day", IsSure: true);
        }

        if (median < ShortestUsualMinutes && areMinutesAsHours && ShareWhole(1) < 1 - Some)
        {
            var areRounded = ShareWhole(TimeSpan.MinutesPerHour / RoundMinutes) > Half;
            var isUsual = median * TimeSpan.MinutesPerHour <= LongestUsualMinutes;
            return new(DurationUnit.Hours, "they are small, with fractions such as a half", IsSure: areRounded && isUsual);
        }

        if (median is >= ShortestUsualMinutes and <= LongestUsualMinutes)
        {
            var areRounded = ShareWhole(1 / RoundMinutes) > Half;
            return new(DurationUnit.Minutes, areRounded ? "they go in steps of 5" : "they are too large for hours", areRounded);
        }

        return null;
    }

    private static bool IsWhole(double figure) => Math.Abs(figure - Math.Round(figure)) < 0.001;
}
