namespace Millwright.Logs;

/// <summary>What a bare number in a duration column counts.</summary>
public enum DurationUnit
{
    Seconds,
    Minutes,
    Hours,
    Days,
}
