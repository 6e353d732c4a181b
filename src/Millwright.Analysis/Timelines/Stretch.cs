namespace Millwright.Analysis;

/// <summary>Ticks from <paramref name="From"/> up to <paramref name="To"/>.</summary>
internal readonly record struct Stretch(long From, long To)
{
    /// <summary>Two sums of hours that differ by less differ only by rounding.</summary>
    public const double RoundingHours = 1e-6;

    public long Ticks => To - From;

    public static double Hours(long ticks) => (double)ticks / TimeSpan.TicksPerHour;

    public long Overlap(Stretch other) => Math.Max(0, Math.Min(To, other.To) - Math.Max(From, other.From));
}
