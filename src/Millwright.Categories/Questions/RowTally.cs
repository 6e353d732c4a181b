using Millwright.Core;

namespace Millwright.Categories;

/// <summary>Counts rows and their hours.</summary>
internal sealed class RowTally
{
    // Whole seconds add up to the same sum in any order.
    private long seconds;
    private bool hasHours;

    public int Rows { get; private set; }

    /// <summary>Null where no row has a duration.</summary>
    public double? Hours => hasHours ? seconds / 3600.0 : null;

    public void Add(LogEntry entry)
    {
        Rows++;
        if (entry.End - entry.Start is { } duration)
        {
            seconds += (long)duration.TotalSeconds;
            hasHours = true;
        }
    }

    public static RowTally Sum(IEnumerable<RowTally> tallies)
    {
        var sum = new RowTally();
        foreach (var tally in tallies)
        {
            sum.Rows += tally.Rows;
            sum.seconds += tally.seconds;
            sum.hasHours |= tally.hasHours;
        }

        return sum;
    }

    /// <summary>Its share of another's hours, or of its rows where the logs give no hours.</summary>
    public double ShareOf(RowTally all) => all.seconds > 0 ? (double)seconds / all.seconds : (double)Rows / Math.Max(1, all.Rows);
}
