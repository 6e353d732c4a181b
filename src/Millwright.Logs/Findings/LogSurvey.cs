using Millwright.Core;

namespace Millwright.Logs;

/// <summary>A reading with the choices behind it, which are there even where the reading failed.</summary>
public sealed record LogSurvey(Outcome<LogReading> Reading, IReadOnlyList<TableChoices> Tables)
{
    /// <summary>What the logs leave open, in no order.</summary>
    public IReadOnlyList<Question> Questions { get; init; } = [];
}

/// <summary>How one table was read.</summary>
/// <param name="Place">Its file, sheet and header row; the row is null where it has no header.</param>
/// <param name="Format">The file's format, in words.</param>
/// <param name="Columns">The headers chosen for each role that was found, as a pipeline file would name them.</param>
/// <param name="Rows">What became of its rows.</param>
public sealed record TableChoices(
    Place Place, string Format, IReadOnlyDictionary<ColumnRole, IReadOnlyList<string>> Columns, RowCounts Rows)
{
    /// <summary>The headers of the columns that have no role.</summary>
    public IReadOnlyList<string> UnusedColumns { get; init; } = [];

    /// <summary>The order of its dates, where that mattered and is one that a pipeline file can name.</summary>
    public DateOrder? Dates { get; init; }

    /// <summary>The unit of its bare durations.</summary>
    public DurationUnit? DurationUnit { get; init; }

    /// <summary>The other choices, each with its reason: "dates", "day first, as the other files show".</summary>
    public IReadOnlyList<(string Topic, string Choice)> Remarks { get; init; } = [];

    /// <summary>For each role that was found, the evidence for its columns.</summary>
    public IReadOnlyDictionary<ColumnRole, string> Reasons { get; init; } = new Dictionary<ColumnRole, string>();

    /// <summary>The headers of the columns whose labels stay with each job.</summary>
    public IReadOnlyList<string> Tags { get; init; } = [];

    /// <summary>Its first few used rows.</summary>
    public IReadOnlyList<LogEntry> Examples { get; init; } = [];

    internal static TableChoices Of(OpenedFile file, LogTable log, RowCounts rows, IReadOnlyList<LogEntry> examples)
    {
        var (table, plan, conventions) = (log.Table, log.Plan, log.Conventions);
        var columns = Enum.GetValues<ColumnRole>()
            .ToDictionary(role => role, role => plan.Of(role).SelectMany(table.SourcesOf).Distinct().ToList());
        var countsUnits = plan.Duration >= 0
            && conventions.Unit is not null
            && table.Sample(RowSample.ToGlance)
                .Exists(row => NumberText.Read(table[row, plan.Duration].Text, conventions.Mark) is not null);
        var unused = Enumerable.Range(0, table.Width)
            .Except(columns.Values.SelectMany(used => used))
            .Except(plan.Tags.Select(tag => tag.Index));
        return new TableChoices(
            table.Place,
            file.Format,
            columns.Where(role => role.Value.Count > 0)
                .ToDictionary(role => role.Key, IReadOnlyList<string> (role) => role.Value.ConvertAll(table.NameOf)),
            rows)
        {
            UnusedColumns = [.. unused.Select(column => table.Headers[column].Text).Where(text => text.Length > 0)],
            Dates = conventions.Order switch
            {
                FieldOrder.DayFirst => DateOrder.DayFirst,
                FieldOrder.MonthFirst => DateOrder.MonthFirst,
                _ => null
            },
            DurationUnit = countsUnits ? conventions.Unit : null,
            Remarks = TableRemarks.Of(log, countsUnits),
            Reasons = log.Verdict is { } verdict ? ReasonsFor(verdict.Chosen.Choice) : [],
            Tags = [.. plan.Tags.Select(tag => table.NameOf(tag.Index))],
            Examples = examples,
        };
    }

    private static Dictionary<ColumnRole, string> ReasonsFor(Choice choice)
    {
        // What the times show of each other is told with the last of them.
        var last = choice[ColumnRole.Duration].IsNone ? ColumnRole.End : ColumnRole.Duration;
        string Reasons(Candidate candidate)
        {
            var clues = candidate.Evidence.Clues.Concat(candidate.Role == last ? choice.Agreement.Clues : []);
            var withDoubtsLast = clues.OrderBy(clue => clue.Weight < 0);
            return string.Join("; ", withDoubtsLast.Select(clue => clue.Weight < 0 ? $"though {clue.Says}" : clue.Says));
        }

        return choice.Candidates.Where(candidate => !candidate.IsNone).ToDictionary(candidate => candidate.Role, Reasons);
    }
}
