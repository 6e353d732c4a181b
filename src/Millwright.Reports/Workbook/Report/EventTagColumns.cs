using Millwright.Core;

namespace Millwright.Reports.Workbook;

/// <summary>The logs' own columns of labels (shift, area, reason), for the Events sheet.</summary>
internal static class EventTagColumns
{
    /// <summary>Logs of many forms could bring hundreds, most of them nearly empty.</summary>
    private const int MostColumns = 30;

    /// <summary>The fullest ones, in the order in which the logs first have them. None repeats a header that is taken.</summary>
    public static IEnumerable<SheetColumn<MaintenanceEvent>> Of(IReadOnlyList<MaintenanceEvent> events, IEnumerable<string> taken)
    {
        var names = StringComparer.OrdinalIgnoreCase;
        var counts = events.SelectMany(job => job.Entry.Tags).CountBy(tag => tag.Column, names).ToList();
        var fullest = counts.OrderByDescending(column => column.Value).Take(MostColumns).ToHashSet();
        var headers = new HashSet<string>(taken, names);
        foreach (var column in counts.Where(fullest.Contains).Select(count => count.Key))
        {
            var header = column;
            while (!headers.Add(header))
            {
                header += " (log)";
            }

            yield return new(header, job => job.Entry.Tags.FirstOrDefault(tag => names.Equals(tag.Column, column))?.Value);
        }
    }
}
