using Millwright.Core;

namespace Millwright.Categories;

/// <summary>Picks the events whose category is most worth a person's minute.</summary>
internal static class ReviewList
{
    public const int Longest = 500;

    // Correcting one event teaches the others of its text, so a few of each text leave room for other doubts.
    public const int MostOfOneText = 3;

    /// <summary>The events that no label or correction placed, by doubt times hours lost, the worst first.</summary>
    public static List<MaintenanceEvent> Of(MaintenanceEvent[] events, TextTable texts)
    {
        var usualHours = UsualHours(events);
        var ofText = new PriorityQueue<MaintenanceEvent, Stake>?[texts.Distinct.Count];
        for (var row = 0; row < events.Length; row++)
        {
            if (events[row] is not { Confidence: < 1 } job)
            {
                continue;
            }

            var stake = new Stake((1 - job.Confidence) * (job.Entry.Hours is > 0 and var hours ? hours : usualHours), job.Id);
            var worst = ofText[texts.OfRow[row]] ??= new();
            if (worst.Count < (texts.Distinct[texts.OfRow[row]].Length == 0 ? Longest : MostOfOneText))
            {
                worst.Enqueue(job, stake);
            }
            else
            {
                worst.EnqueueDequeue(job, stake);
            }
        }

        return [.. ofText.OfType<PriorityQueue<MaintenanceEvent, Stake>>().SelectMany(worst => worst.UnorderedItems)
            .OrderByDescending(item => item.Priority).Take(Longest).Select(item => item.Element)];
    }

    // What a job of unknown length is taken to have cost.
    private static double UsualHours(MaintenanceEvent[] events)
    {
        var (minutes, jobs) = (0L, 0);
        foreach (var job in events)
        {
            if (job.Entry.Hours is > 0 and var hours)
            {
                (minutes, jobs) = (minutes + (long)Math.Ceiling(hours * 60), jobs + 1);
            }
        }

        return jobs == 0 ? 1 : minutes / 60.0 / jobs;
    }

    // The id breaks ties, so that the list does not depend on the order of the rows.
    private readonly record struct Stake(double Hours, string Id) : IComparable<Stake>
    {
        public int CompareTo(Stake other) => Hours != other.Hours ? Hours.CompareTo(other.Hours) : string.CompareOrdinal(other.Id, Id);
    }
}
