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
public sealed record TableChoices(Place Place, string Format, IReadOnlyDictionary<ColumnRole, IReadOnlyList<string>> Columns, RowCounts Rows)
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
        var countsUnits = plan.Duration >= 0 && conventions.Unit is not null
            && table.Sample(240).Exists(row => NumberText.Read(table[row, plan.Duration].Text, conventions.Mark) is not null);
        var unit = conventions.IsHoursDotMinutes ? "hours.minutes" : conventions.Unit.ToString()?.ToLowerInvariant();
        (string, string?)[] remarks =
        [
            ("asset", plan.Asset.Length == 0 ? $"\"{log.Asset}\" for every row, as no column names one" : plan.Asset[0] >= table.Width
                ? "from the heading above each row" : null),
            ("shape", table.WrittenColumns is null ? null : table.IsMatrix ? "a matrix: each cell above 0 is a stop" : "a form: labels, with values beside them"),
            ("category", log.Label is null ? null : $"\"{log.Label}\", from the name of the sheet or file"),
            ("start", plan.Start.Exists ? plan.Start.Date >= 0 && table.SourcesOf(plan.Start.Date).Length == 0
                ? "on the date that the rows stand under" : null : "the end less the duration"),
            ("dates", conventions.Order is { } order ? $"{DateOrders.Describe(order)}, as {conventions.OrderBecause}"
                : log.Faults.Exists(fault => fault.Code == Codes.UnknownDateOrder)
                    ? "day first or month first: nothing tells"
                    : "in a form that has one reading"),
            ("dates", conventions.SwapsWorkbookDates ? "day and month swapped back where Excel mistook them" : null),
            ("times", conventions.HasTimes ? null : "none: dates alone"),
            ("durations", plan.Duration < 0 ? null : countsUnits ? $"{unit}, as {conventions.UnitBecause}"
                : log.Faults.Exists(fault => fault.Code == Codes.UnknownUnit) ? "minutes or hours: nothing tells" : "each with its own unit"),
            ("numbers", conventions.Mark == DecimalMark.Comma && (plan.Duration >= 0 || plan.Cost.Length > 0)
                ? "with a decimal comma"
                : null),
        ];
        return new TableChoices(
            table.Place,
            file.Format,
            columns.Where(role => role.Value.Count > 0)
                .ToDictionary(role => role.Key, IReadOnlyList<string> (role) => role.Value.ConvertAll(table.NameOf)),
            rows)
        {
            UnusedColumns = [.. Enumerable.Range(0, table.Width).Except(columns.Values.SelectMany(used => used))
                .Except(plan.Tags.Select(tag => tag.Index))
                .Select(column => table.Headers[column].Text).Where(text => text.Length > 0)],
            Dates = conventions.Order switch
            {
                FieldOrder.DayFirst => DateOrder.DayFirst,
                FieldOrder.MonthFirst => DateOrder.MonthFirst,
                _ => null
            },
            DurationUnit = countsUnits ? conventions.Unit : null,
            Remarks = [.. remarks.Where(remark => remark.Item2 is not null).Select(remark => (remark.Item1, remark.Item2 ?? ""))],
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
            return string.Join("; ", clues.OrderBy(clue => clue.Weight < 0).Select(clue => clue.Weight < 0 ? $"though {clue.Says}" : clue.Says));
        }

        return choice.Candidates.Where(candidate => !candidate.IsNone).ToDictionary(candidate => candidate.Role, Reasons);
    }
}
