using Millwright.Core;

namespace Millwright.Logs;

/// <summary>The state of the search for one table's columns: what is named, what is taken, and what must be asked.</summary>
internal sealed class ColumnSearch
{
    private readonly HashSet<int> _taken = [];

    public ColumnSearch(Table table, LogSettings settings)
    {
        (Table, Settings) = (table, settings);
        Columns = DerivedColumns.Add(table, settings);
        var parts = table.Columns.Skip(table.Width).SelectMany(table.SourcesOf);
        Take([.. parts, .. settings.Columns.Where(role => role.Key != ColumnRole.Text).SelectMany(role => Named(role.Key) ?? [])]);
    }

    public Table Table { get; }

    public LogSettings Settings { get; }

    public List<ColumnProfile> Columns { get; }

    /// <summary>Why the table cannot be read until the user says more.</summary>
    public List<Diagnostic> Questions { get; } = [];

    public List<ColumnProfile> Free => Columns.FindAll(column => !_taken.Contains(column.Index));

    /// <summary>Finds a table's columns; the plan has no start where the table is no log.</summary>
    public ColumnPlan Run()
    {
        var plan = new TimeColumns(this).Find();
        if (!plan.Start.Exists && !plan.End.Exists)
        {
            return plan;
        }

        Take([.. plan.TimeColumns, plan.Duration]);
        plan = NumberColumns.Find(this, plan with { Asset = AssetColumn.ByHeader(this) });
        plan = LabelColumns.Find(this, plan);
        plan = plan.Asset.Length > 0 || Questions.Count > 0 ? plan : plan with { Asset = AssetColumn.WithoutHeader(this) };
        plan = StateChanges.WithEnds(this, plan);
        plan = plan with { Text = LabelColumns.Texts(this, plan) };
        AskIfNoJobs(plan);
        return plan;
    }

    /// <summary>The columns that the pipeline file names for a role; null where it names none that this table has.</summary>
    public int[]? Named(ColumnRole role)
    {
        var written = Settings.Columns.GetValueOrDefault(role, []).Select(Table.Find).Where(column => column >= 0).Distinct().ToList();
        var senses = role switch
        {
            ColumnRole.Start => Sense.Start | Sense.Date,
            ColumnRole.End => Sense.End,
            ColumnRole.Duration => Sense.Duration,
            ColumnRole.Kind or ColumnRole.Category => Sense.Type,
            _ => Sense.None,
        };
        foreach (var derived in Table.Columns.Skip(Table.Width).Where(column => Table.Headers[column].Has(senses)))
        {
            var sources = Table.SourcesOf(derived);
            if (sources.Length > 0 && (role == ColumnRole.Duration ? written.Contains(sources[0]) : sources.All(written.Contains)))
            {
                written = [derived, .. written.Except(sources)];
            }
        }

        return written.Count == 0 ? null : [.. written];
    }

    /// <summary>A table of figures by date would otherwise pass for an empty log, and its months for free of failures.</summary>
    private void AskIfNoJobs(ColumnPlan plan)
    {
        if (plan is { TellsDurations: false, Asset: [], Text: [], Category: [], Kind: [], Id: [], Cost: [], Start.Clock: < 0 }
            && Columns[plan.Start.Date].DatesWithTime == 0
            && Free.Find(column => column.Numbers > 0 && column.Values.Exists(value => value != "0")) is { } figures)
        {
            Questions.Add(new Diagnostic(
                Codes.NotALog,
                Severity.Error,
                $"the table has dates and figures, but no column says what stopped or for how long. The headers are {Table.HeaderList()}.",
                "It was left out. A log needs a row for each job, and not a column for each machine. If one column is the downtime, "
                    + SettingText.AddColumns(ColumnRole.Duration, Table.NameOf(figures.Index)),
                Table.Place));
        }
    }

    public int[] Take(params int[] columns)
    {
        _taken.UnionWith(columns);
        return columns;
    }

    /// <summary>The column that scores highest. Where others that say something else score as high, the user is asked.</summary>
    public ColumnProfile? Best(ColumnRole role, IEnumerable<(ColumnProfile Column, int Score)> scored, Func<int, int, bool> agree)
    {
        var ranked = scored.OrderByDescending(candidate => candidate.Score).ToList();
        var rivals = ranked.TakeWhile(candidate => candidate.Score == ranked[0].Score).Select(candidate => candidate.Column).ToList();
        if (rivals.Skip(1).Any(rival => !rival.IsEmpty && !agree(rivals[0].Index, rival.Index)))
        {
            var names = rivals.ConvertAll(rival => Table.NameOf(rival.Index));
            var both = role == ColumnRole.Asset
                ? $"\nor, if it takes them together to tell a machine:\n  {SettingText.ColumnsLine(role, names)}"
                : "";
            Questions.Add(new Diagnostic(
                Codes.RivalColumns,
                Severity.Error,
                $"{string.Join(" and ", names.Select(name => $"\"{name}\""))} are equally likely to be the {SettingText.Key(role)} of a job.",
                $"To say which, {SettingText.AddColumns(role, names[0])}{both}",
                Table.Place));
        }

        return rivals.FirstOrDefault();
    }

    public bool HoldTheSame(int one, int other) =>
        Table.Sample(240).TrueForAll(row => Table[row, one].Text.SequenceEqual(Table[row, other].Text));

    /// <summary>Warns that a role was given to columns for what their cells hold, and not for their headers.</summary>
    public void NoteGuess(ColumnRole role, IEnumerable<int> columns)
    {
        var names = columns.SelectMany(Table.SourcesOf).Select(Table.NameOf).ToList();
        Table.Notes.Add(new Diagnostic(
            Codes.GuessedColumn,
            Severity.Warning,
            $"no header names the {SettingText.Key(role)} of a job, so it was taken from \"{string.Join("\" and \"", names)}\", whose cells fit.",
            $"To confirm that, or to name another of {Table.HeaderList()}, {SettingText.AddColumns(role, names)}",
            Table.Place));
    }
}
