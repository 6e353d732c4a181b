namespace Millwright.Models;

/// <summary>What a replication has seen so far.</summary>
internal sealed class ReplicationTotals(int activities)
{
    public double Hours { get; set; }

    /// <summary>Hours not up. Shortfalls are summed, and not their complements, since they may be a tiny share.</summary>
    public double StoppedHours { get; set; }

    /// <summary>Hours not up, or with a job in hand.</summary>
    public double ImpairedHours { get; set; }

    /// <summary>Hours of full output that were not made.</summary>
    public double LostHours { get; set; }

    /// <summary>Entries into <see cref="StateStatus.Failed"/>.</summary>
    public long Failures { get; set; }

    /// <summary>Departures from <see cref="StateStatus.Up"/>.</summary>
    public long Stops { get; set; }

    public long Visits { get; set; }

    public double[] BusyHours { get; private init; } = new double[activities];

    public long[] Jobs { get; private init; } = new long[activities];

    /// <summary>What was seen after <paramref name="earlier"/>; with none, a copy.</summary>
    public ReplicationTotals Since(ReplicationTotals? earlier = null)
    {
        earlier ??= new ReplicationTotals(Jobs.Length);
        return new ReplicationTotals(0)
        {
            Hours = Hours - earlier.Hours,
            StoppedHours = StoppedHours - earlier.StoppedHours,
            ImpairedHours = ImpairedHours - earlier.ImpairedHours,
            LostHours = LostHours - earlier.LostHours,
            Failures = Failures - earlier.Failures,
            Stops = Stops - earlier.Stops,
            Visits = Visits - earlier.Visits,
            BusyHours = [.. BusyHours.Select((hours, i) => hours - earlier.BusyHours[i])],
            Jobs = [.. Jobs.Select((jobs, i) => jobs - earlier.Jobs[i])],
        };
    }
}
