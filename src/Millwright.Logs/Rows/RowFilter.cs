using Millwright.Core;

namespace Millwright.Logs;

/// <summary>The pipeline file's <c>keep</c> and <c>drop</c>, for one table.</summary>
internal sealed class RowFilter(Table table, LogSettings settings)
{
    private readonly List<Rule> _rules =
    [
        .. settings.Keep.Select(rule => new Rule(table.Find(rule.Key), rule.Value, true, $"keep: its {rule.Key} is none of those listed")),
        .. settings.Drop.Select(rule => new Rule(table.Find(rule.Key), rule.Value, false, $"drop: its {rule.Key} is one of those listed")),
    ];

    /// <summary>Why the row is filtered; null where it is not.</summary>
    public string? Reason(int row)
    {
        foreach (var rule in _rules)
        {
            if (rule.Column >= 0 && rule.Lists(table[row, rule.Column].Text) != rule.Keeps)
            {
                return rule.Reason;
            }
        }

        return null;
    }

    /// <summary>Warns of rules that the table has no column for, and of a status that seems to call for one.</summary>
    public IEnumerable<Diagnostic> Notes()
    {
        foreach (var (key, name) in settings.Keep.Keys.Select(name => ("keep", name))
            .Concat(settings.Drop.Keys.Select(name => ("drop", name))))
        {
            if (table.Find(name) < 0)
            {
                yield return new Diagnostic(
                    Codes.FilterMisses, Severity.Warning, $"there is no column \"{name}\" for {key}, so no row was left out by it.",
                        $"The headers are {table.HeaderList()}.", table.Place);
            }
        }

        foreach (var column in table.Columns.Where(column => table.Headers[column].Has(Sense.Status)))
        {
            var values = table.Sample(6000).Where(row => WordList.NoStop.Has(table[row, column].Text) && Reason(row) is null)
                .Select(row => table[row, column].ToString()).Distinct(StringComparer.OrdinalIgnoreCase).ToList();
            if (values.Count > 0 && !_rules.Exists(rule => rule.Column == column))
            {
                yield return new Diagnostic(
                    Codes.CancelledJobs,
                    Severity.Warning,
                    $"rows marked \"{string.Join("\" or \"", values)}\" were read as jobs.",
                    "If they are no stops, "
                        + SettingText.AddUnderLogs($"drop: {{{SettingText.Quote(table.NameOf(column))}: {SettingText.List(values)}}}"),
                    table.Place with { Column = table.NameOf(column) });
            }
        }
    }

    private sealed class Rule(int column, IEnumerable<string> values, bool keeps, string reason)
    {
        private readonly HashSet<string> _values = new(values.Select(value => value.Trim()), StringComparer.OrdinalIgnoreCase);

        public int Column { get; } = column;

        public bool Keeps { get; } = keeps;

        public string Reason { get; } = reason;

        public bool Lists(ReadOnlySpan<char> value) => _values.GetAlternateLookup<ReadOnlySpan<char>>().Contains(value);
    }
}
