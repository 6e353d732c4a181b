using NodaTime;
using NodaTime.TimeZones;

namespace Millwright.Logs;

/// <summary>The plant's time zone, from NodaTime's own data, so that it is the same on every machine.</summary>
internal sealed class PlantClock(string zoneId)
{
    private static readonly ZoneLocalMappingResolver Later =
        Resolvers.CreateMappingResolver(Resolvers.ReturnLater, Resolvers.ReturnForwardShifted);
    private readonly DateTimeZone _zone = DateTimeZoneProviders.Tzdb[zoneId];

    /// <summary>A time on the wall clock. One that the clocks pass twice is the first, unless <paramref name="isLater"/>.</summary>
    public DateTimeOffset Of(DateTime wall, bool isLater = false) =>
        Whole(_zone.ResolveLocal(LocalDateTime.FromDateTime(wall), isLater ? Later : Resolvers.LenientResolver));

    /// <summary>The same instant on the plant's wall clock.</summary>
    public DateTimeOffset Of(DateTimeOffset instant) => Whole(Instant.FromDateTimeOffset(instant).InZone(_zone));

    /// <summary>A few zones had offsets with seconds until 1972, which .NET cannot hold.</summary>
    private static DateTimeOffset Whole(ZonedDateTime time) =>
        new(time.ToDateTimeUnspecified(), TimeSpan.FromMinutes(time.Offset.Seconds / 60));
}
