using Millwright.Core;

namespace Millwright.Categories;

/// <summary>Picks the events whose category is most worth checking by hand.</summary>
internal static class ReviewList
{
    // More rows than anyone checks at one sitting.
    public const int Longest = 500;

    // Correcting one event also corrects the others with its text, so a few of each text are enough.
    public const int MostOfOneText = 3;

    /// <summary>The events that no label or correction decided, by doubt times hours lost, the worst first.</summary>
    public static List<MaintenanceEvent> Of(MaintenanceEvent[] events, DistinctTexts texts)
    {
        var meanHours = MeanHours(events);
        var ofText = new PriorityQueue<MaintenanceEvent, ReviewPriority>?[texts.Distinct.Count];
        for (var row = 0; row < events.Length; row++)
        {
            if (events[row] is not { Confidence: < 1 } job)
            {
                continue;
            }

            var hours = job.Entry.Hours is > 0 and var logged ? logged : meanHours;
            var priority = new ReviewPriority((1 - job.Confidence) * hours, job.Id);
            var text = texts.OfRow[row];
            var worst = ofText[text] ??= new();

            // Events with no text teach nothing about each other, so each needs its own correction.
            var room = texts.Distinct[text].Length == 0 ? Longest : MostOfOneText;
            if (worst.Count < room)
            {
                worst.Enqueue(job, priority);
            }
            else
            {
                worst.EnqueueDequeue(job, priority);
            }
        }

        return ofText
            .OfType<PriorityQueue<MaintenanceEvent, ReviewPriority>>()
            .SelectMany(worst => worst.UnorderedItems)
            .OrderByDescending(item => item.Priority)
            .Take(Longest)
            .Select(item => item.Element)
            .ToList();
    }

    // The mean length of a job, which stands in for an unknown one. Whole minutes add up to the same sum in any order.
    private static double MeanHours(MaintenanceEvent[] events)
    {
        var minutes = 0L;
        var jobs = 0;
        foreach (var job in events)
        {
            if (job.Entry.Hours is > 0 and var hours)
            {
                minutes += (long)Math.Ceiling(hours * 60);
                jobs++;
            }
        }

        return jobs == 0 ? 1 : minutes / 60.0 / jobs;
    }

    // The id breaks ties, so that the list does not depend on the order of the rows.
    private readonly record struct ReviewPriority(double Hours, string Id) : IComparable<ReviewPriority>
    {
        public int CompareTo(ReviewPriority other) =>
            Hours != other.Hours ? Hours.CompareTo(other.Hours) : string.CompareOrdinal(other.Id, Id);
    }
}
