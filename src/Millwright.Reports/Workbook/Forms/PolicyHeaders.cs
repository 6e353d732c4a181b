namespace Millwright.Reports;

/// <summary>The words that policies.xlsx is read by. Users keep that file for years: these never change.</summary>
public static class PolicyHeaders
{
    public const string Station = "Station";
    public const string Item = "Failure or task";
    public const string Lever = "Lever";

    /// <summary>What stands in the Station column for a lever of the whole plant.</summary>
    public const string WholePlant = "(whole plant)";

    /// <summary>With a number, the header of a column that is waiting to be used.</summary>
    public const string Unnamed = "Policy";
}
