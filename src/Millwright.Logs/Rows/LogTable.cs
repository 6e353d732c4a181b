using Millwright.Core;

namespace Millwright.Logs;

/// <summary>A table that is taken for a log, with all that has been decided about it.</summary>
internal sealed class LogTable(Table table, ColumnPlan plan)
{
    public Table Table { get; } = table;

    public ColumnPlan Plan { get; } = plan;

    public DateEvidence Dates { get; } = new(table, plan);

    public Conventions Conventions { get; set; } = new();

    /// <summary>Why its rows cannot be read; empty where they can.</summary>
    public List<Diagnostic> Faults { get; } = [];

    /// <summary>The asset of its rows that name none.</summary>
    public string Asset { get; set; } = AssetName.Missing;

    /// <summary>The label that its sheet's or file's name gives to rows that have none.</summary>
    public string? Label { get; set; }
}
