namespace Millwright.Logs;

/// <summary>What a blank date means.</summary>
public enum BlankDates
{
    /// <summary>The date was forgotten, so the row is rejected.</summary>
    Unknown,

    /// <summary>The date is that of the row above.</summary>
    Above,
}
