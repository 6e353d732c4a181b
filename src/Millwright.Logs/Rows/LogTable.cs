using Millwright.Core;

namespace Millwright.Logs;

/// <summary>A table that is taken for a log, with all that has been decided about it.</summary>
internal sealed class LogTable
{
    public LogTable(Table table, ColumnPlan plan)
    {
        (Table, Plan, Dates) = (table, plan, new DateEvidence(table, plan));
        var clocks = ClockStyles.Decide(table, plan);
        Conventions = new Conventions
        {
            Named = table.Period,
            HasTimes = Dates.HasTimes || clocks != ClockStyle.HoursAndMinutes,
            Clocks = clocks,
        };
    }

    public Table Table { get; }

    public ColumnPlan Plan { get; }

    /// <summary>Why it is taken for a log; null while its plan is only tried.</summary>
    public TableVerdict? Verdict { get; init; }

    /// <summary>Whether it has a row for each period, stop or no stop.</summary>
    public bool HoldsTotals => Verdict is { Rival: TableKind.Totals, Lead: < 0 } && Plan.Duration >= 0;

    public DateEvidence Dates { get; }

    public Conventions Conventions { get; set; }

    /// <summary>Why its rows cannot be read; empty where they can.</summary>
    public List<Diagnostic> Faults { get; } = [];

    /// <summary>The asset of its rows that name none.</summary>
    public string Asset { get; set; } = LogEntry.NoAsset;

    /// <summary>The label that its sheet's or file's name gives to rows that have none.</summary>
    public string? Label { get; set; }
}
