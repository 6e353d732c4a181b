namespace Millwright.Models;

/// <summary>The keys of <see cref="Solution.Measures"/>.</summary>
internal static class MeasureKeys
{
    public const string Availability = "availability";
    public const string FullAvailability = "full-availability";
    public const string Output = "output";
    public const string Mtsf = "mtsf";
    public const string Mtbf = "mtbf";
    public const string Busy = "busy";
    public const string Jobs = "jobs";
    public const string Repairs = "repairs";
    public const string Visits = "visits";
    public const string Profit = "profit";

    public static string BusyOf(string activity) => "busy." + activity;

    public static string JobsOf(string activity) => "jobs." + activity;

    /// <summary>The positions, among the plant's activities, of those that count as <see cref="Repairs"/>.</summary>
    public static int[] Corrective(Plant plant)
    {
        var positions = new List<int>();
        var first = 0;
        foreach (var station in plant.Stations)
        {
            // A station's failure modes come before its tasks.
            positions.AddRange(Enumerable.Range(first, station.Failures.Count));
            first += station.Failures.Count + station.Maintenance.Count;
        }

        return [.. positions];
    }
}
