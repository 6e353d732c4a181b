using Millwright.Core;

namespace Millwright.Categories;

/// <summary>Counts rows and their hours.</summary>
internal sealed class RowTally
{
    // Whole seconds add up to the same sum in any order.
    private long _seconds;
    private bool _hasHours;

    public int Rows { get; private set; }

    /// <summary>Null where no row has a duration.</summary>
    public double? Hours => _hasHours ? _seconds / 3600.0 : null;

    public void Add(LogEntry entry)
    {
        Rows++;
        if (entry.End - entry.Start is { } duration)
        {
            _seconds += (long)duration.TotalSeconds;
            _hasHours = true;
        }
    }

    public static RowTally Sum(IEnumerable<RowTally> tallies)
    {
        var sum = new RowTally();
        foreach (var tally in tallies)
        {
            sum.Rows += tally.Rows;
            sum._seconds += tally._seconds;
            sum._hasHours |= tally._hasHours;
        }

        return sum;
    }

    /// <summary>Its share of another's hours, or of its rows where the logs give no hours.</summary>
    public double ShareOf(RowTally all) => all._seconds > 0 ? (double)_seconds / all._seconds : (double)Rows / Math.Max(1, all.Rows);
}
