namespace Millwright.Logs;

/// <summary>A row for each change of state, "Down" and then "Up": a stop ends at its machine's next row.</summary>
internal sealed class ChangesOfState : IShape
{
    /// <summary>Stops and restarts alternate, so each has at least this share of the rows, whatever other states there are.</summary>
    private const double FewestOfEach = 0.25;

    public List<Table> Offer(Sheet sheet)
    {
        var changed = sheet.AsWritten.Count(written => AddEnds(written.Table, written.Sample, sheet.Settings));
        return changed == 0 ? [] : sheet.AsWritten.ConvertAll(written => written.Table);
    }

    private static bool AddEnds(Table table, RowSample sample, LogSettings settings)
    {
        if (sample.Columns.Find(HoldsStates) is not { } state)
        {
            return false;
        }

        var choice = new JointChoice(Template.Of([table], settings)[0]).Best;
        var start = choice[ColumnRole.Start];
        var tellsDurations = !choice[ColumnRole.End].IsNone || !choice[ColumnRole.Duration].IsNone;
        var hasTimes = start.Moment.Date >= 0 && (start.Moment.Clock >= 0 || sample.Columns[start.Moment.Date].DatesWithTime > 0);
        if (tellsDurations || !hasTimes)
        {
            return false;
        }

        var next = NextRows(table, state.Index, choice[ColumnRole.Asset].Columns, IsNewestFirst(sample, start.Moment));
        foreach (var column in start.Moment.All)
        {
            string OfNextRow(int row) => next.TryGetValue(row, out var later) ? table[later, column].ToString() : "";
            table.Derive($"the next row's {table.NameOf(column)}", Sense.End, [], OfNextRow);
        }

        if (!state.Header.Has(Sense.Status))
        {
            table.Derive(table.NameOf(state.Index), Sense.Status, [state.Index], row => table[row, state.Index].ToString());
        }

        return true;
    }

    private static bool HoldsStates(ColumnProfile column) =>
        column.Share(value => WordList.Stopped.Has(value)) >= FewestOfEach
        && column.Share(value => WordList.Running.Has(value)) >= FewestOfEach;

    /// <summary>For each row, the next row of the same machine.</summary>
    private static Dictionary<int, int> NextRows(Table table, int state, int[] asset, bool isNewestFirst)
    {
        var changes = table.Rows.FindAll(row => !table[row, state].IsBlank);
        if (isNewestFirst)
        {
            changes.Reverse();
        }

        return changes.GroupBy(row => AssetName.Key(string.Join(' ', asset.Select(column => table[row, column].ToString()))))
            .SelectMany(machine => machine.Zip(machine.Skip(1)))
            .ToDictionary();
    }

    private static bool IsNewestFirst(RowSample sample, MomentColumns start)
    {
        var times = new SampledTimes(sample, start, sample.LikelyOrder).InOrderOfRows();
        return times.Zip(times.Skip(1)).Sum(pair => pair.First.CompareTo(pair.Second)) > 0;
    }
}
