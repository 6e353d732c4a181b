using Millwright.Core;

namespace Millwright.Logs;

/// <summary>The pipeline file's <c>keep</c> and <c>drop</c>, and the statuses that are no stops, for one table.</summary>
internal sealed class RowFilter(Table table, LogSettings settings)
{
    /// <summary>How many rows are read to find a column's values.</summary>
    private const int SampleRows = 6000;

    private const int MostShown = 12;

    private readonly List<Rule> _rules =
    [
        .. settings.Keep.Select(rule => new Rule(table.Find(rule.Key), rule.Value, true, $"keep: its {rule.Key} is none of those listed")),
        .. settings.Drop.Select(rule => new Rule(table.Find(rule.Key), rule.Value, false, $"drop: its {rule.Key} is one of those listed")),
    ];

    private readonly List<Rule> _unasked = [.. Unasked(table, settings)];

    /// <summary>Why the row is filtered; null where it is not.</summary>
    public string? Reason(int row) => Reason(row, _rules) ?? Reason(row, _unasked);

    private string? Reason(int row, List<Rule> rules)
    {
        foreach (var rule in rules)
        {
            if (rule.Column >= 0 && rule.Lists(table[row, rule.Column].Text) != rule.Keeps)
            {
                return rule.Reason;
            }
        }

        return null;
    }

    /// <summary>Warns of rules that the table has no column for, and of rows that a status left out unasked.</summary>
    public IEnumerable<Diagnostic> Notes()
    {
        var kept = settings.Keep.Keys.Select(name => ("keep", name));
        var dropped = settings.Drop.Keys.Select(name => ("drop", name));
        foreach (var (key, name) in kept.Concat(dropped))
        {
            if (table.Find(name) < 0)
            {
                yield return new Diagnostic(
                    Codes.FilterMisses,
                    Severity.Warning,
                    $"there is no column \"{name}\" for {key}, so no row was left out by it.",
                    $"The headers are {table.HeaderList()}.",
                    table.Place);
            }
        }

        foreach (var rule in _unasked)
        {
            var name = table.NameOf(rule.Column);
            var others = ValuesOf(table, rule.Column).Where(value => !rule.Lists(value)).Take(MostShown).Concat(rule.Values);
            var setting = $"keep: {{{SettingText.Quote(name)}: {SettingText.List(others)}}}";
            yield return new Diagnostic(
                Codes.CancelledJobs,
                Severity.Warning,
                $"rows marked \"{string.Join("\" or \"", rule.Values)}\" are no stops, and were left out.",
                $"To choose the rows yourself, {SettingText.AddUnderLogs(setting)}",
                table.Place with { Column = name });
        }
    }

    private static List<string> ValuesOf(Table table, int column) =>
        [.. table.Sample(SampleRows).Select(row => table[row, column].ToString()).Distinct(StringComparer.OrdinalIgnoreCase)];

    /// <summary>Drops cancelled jobs, and the spells of running in a log of states. A job that is "running" is only open.</summary>
    private static IEnumerable<Rule> Unasked(Table table, LogSettings settings)
    {
        var ruled = settings.Keep.Keys.Concat(settings.Drop.Keys).Select(table.Find);
        foreach (var column in table.Columns.Where(column => table.Headers[column].Has(Sense.Status)).Except(ruled))
        {
            var values = ValuesOf(table, column);
            var isOfStates = values.Exists(value => WordList.Stopped.Has(value));
            var dropped = values.FindAll(value => IsCancelled(value) || (isOfStates && WordList.Running.Has(value)));
            if (RunningRowsAreJobs(table, column))
            {
                dropped.RemoveAll(value => WordList.Running.Has(value));
            }

            if (dropped.Count > 0)
            {
                yield return NoStop(table, column, dropped);
            }
        }

        // An alarm log may have rows of the type "ok". "Status: OK" says only that a job is done.
        foreach (var column in table.Columns.Where(column => table.Headers[column].Has(Sense.Type)).Except(ruled))
        {
            var dropped = table.Headers[column].Has(Sense.Status)
                ? []
                : ValuesOf(table, column).FindAll(value => WordList.NoStop.Has(value));
            if (dropped.Count > 0)
            {
                yield return NoStop(table, column, dropped);
            }
        }
    }

    /// <summary>"Status after repair: running" is no spell of running, and such a row says what was wrong.</summary>
    private static bool RunningRowsAreJobs(Table table, int status)
    {
        static bool SaysText(Header header) =>
            header.Has(Sense.Text | Sense.Failure | Sense.Cause) && !header.Has(Sense.Times | Sense.Assets);
        var texts = table.Columns.Where(column => column != status && SaysText(table.Headers[column])).ToList();
        bool IsJob(int row) => texts.Exists(column => table[row, column] is { IsBlank: false } cell && !WordList.Running.Has(cell.Text));
        var running = table.Sample(RowSample.ToGlance).FindAll(row => WordList.Running.Has(table[row, status].Text));
        return running.Count(IsJob) * 2 > running.Count;
    }

    /// <summary>"Cancelled by planner" is cancelled too, but "Can wait" is not.</summary>
    private static bool IsCancelled(string status) =>
        WordList.Cancelled.Has(status) || (Spelling.Words(status) is [{ Length: > 3 } first, ..] && WordList.Cancelled.Has(first));

    private static Rule NoStop(Table table, int column, List<string> values) =>
        new(column, values, keeps: false, $"its {table.NameOf(column)} says that it was no stop");

    private sealed class Rule(int column, IEnumerable<string> values, bool keeps, string reason)
    {
        private readonly HashSet<string> _values = new(values.Select(value => value.Trim()), StringComparer.OrdinalIgnoreCase);

        public int Column { get; } = column;

        public IEnumerable<string> Values => _values;

        public bool Keeps { get; } = keeps;

        public string Reason { get; } = reason;

        public bool Lists(ReadOnlySpan<char> value) => _values.GetAlternateLookup<ReadOnlySpan<char>>().Contains(value);
    }
}
