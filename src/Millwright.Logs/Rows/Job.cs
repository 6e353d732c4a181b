using Millwright.Core;

namespace Millwright.Logs;

/// <summary>A row of a log on its way to being used or not. A million of them stand in one array, and are changed in place.</summary>
/// <param name="Log">Its table.</param>
/// <param name="Row">Its row in the table's grid.</param>
/// <param name="Entry">What it says; null where its start could not be read.</param>
internal record struct Job(LogTable Log, int Row, LogEntry? Entry)
{
    /// <summary>Null while the row is used.</summary>
    public RowFate? Fate { get; private set; }

    public string Reason { get; private set; } = "";

    /// <summary>Why it was rejected, or what to know of it if it is used.</summary>
    public Diagnostic? Flag { get; set; }

    /// <summary>The same number for every spelling of its asset.</summary>
    public int Asset { get; set; }

    public void LeaveOut(RowFate fate, string reason)
    {
        if (Fate is null)
        {
            (Fate, Reason, Flag) = (fate, reason, null);
        }
    }

    /// <summary>Leaves the row out, so that it no longer speaks for its month either. A filtered row stays filtered.</summary>
    public void Reject(Diagnostic fault)
    {
        Entry = null;
        if (Fate is null)
        {
            (Fate, Reason, Flag) = (RowFate.Rejected, fault.Message, fault);
        }
    }
}
