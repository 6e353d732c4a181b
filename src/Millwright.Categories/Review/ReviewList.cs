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
        var doubtful = Enumerable.Range(0, events.Length).Where(row => events[row].Confidence < 1).ToArray();
        var usualHours = doubtful.Select(row => events[row].Entry.Hours).Where(hours => hours > 0).Average() ?? 1;
        var ofText = new Dictionary<int, PriorityQueue<int, (double Stake, string Id)>>();
        var order = Comparer<(double Stake, string Id)>.Create(
            (one, other) => one.Stake != other.Stake ? one.Stake.CompareTo(other.Stake) : string.CompareOrdinal(other.Id, one.Id));
        foreach (var row in doubtful)
        {
            var (job, text) = (events[row], texts.OfRow[row]);
            if (!ofText.TryGetValue(text, out var worst))
            {
                ofText[text] = worst = new(order);
            }

            worst.Enqueue(row, ((1 - job.Confidence) * (job.Entry.Hours is > 0 and var hours ? hours : usualHours), job.Id));
            if (worst.Count > (texts.Distinct[text].Length == 0 ? Longest : MostOfOneText))
            {
                worst.Dequeue();
            }
        }

        return [.. ofText.Values.SelectMany(worst => worst.UnorderedItems)
            .OrderByDescending(item => item.Priority, order).Take(Longest).Select(item => events[item.Element])];
    }
}
