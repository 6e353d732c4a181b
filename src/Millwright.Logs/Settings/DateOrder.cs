namespace Millwright.Logs;

/// <summary>How to read a date such as 03/04/2024.</summary>
public enum DateOrder
{
    /// <summary>3 April.</summary>
    DayFirst,

    /// <summary>4 March.</summary>
    MonthFirst,
}
