namespace Millwright.Logs;

/// <summary>Reads a log that has a row for each change of state, "Down" and then "Up": a stop ends at its machine's next row.</summary>
internal static class StateChanges
{
    public static ColumnPlan WithEnds(ColumnSearch search, ColumnPlan plan)
    {
        var table = search.Table;
        if (plan.TellsDurations || plan.Start.Date < 0 || (plan.Start.Clock < 0 && search.Columns[plan.Start.Date].DatesWithTime == 0)
            || search.Columns.Find(column => column.Share(value => WordList.Stopped.Has(value)) >= 0.25
                && column.Share(value => WordList.Running.Has(value)) >= 0.3) is not { } state)
        {
            return plan;
        }

        var next = new Dictionary<int, int>();
        var machines = table.Rows.Where(row => !table[row, state.Index].IsBlank)
            .GroupBy(row => AssetName.Key(string.Join(' ', plan.Asset.Select(column => table[row, column].ToString()))));
        var isNewestFirst = IsNewestFirst(table, plan.Start);
        foreach (var rows in machines.Select(machine => isNewestFirst ? machine.Reverse().ToList() : [.. machine]))
        {
            for (var i = 1; i < rows.Count; i++)
            {
                next[rows[i - 1]] = rows[i];
            }
        }

        int OfNext(int column) => column < 0 ? -1 : table.Derive($"the next row's {table.NameOf(column)}", Sense.End, [],
            row => next.TryGetValue(row, out var later) ? table[later, column].ToString() : "");
        var end = new MomentColumns(OfNext(plan.Start.Date), OfNext(plan.Start.Clock));
        if (!state.Header.Has(Sense.Status))
        {
            table.Derive(table.NameOf(state.Index), Sense.Status, [state.Index], row => table[row, state.Index].ToString());
        }

        return plan with { End = end };
    }

    private static bool IsNewestFirst(Table table, MomentColumns start)
    {
        DateTime? At(int row) => DateText.Read(table[row, start.Date].Text) is var date && (date.Day(FieldOrder.DayFirst, 2000)
            ?? date.Day(FieldOrder.MonthFirst, 2000)) is { } day
            ? day + ClockText.ReadCell(table[row, start.Main].Text, ClockStyle.HoursAndMinutes).Clock
            : null;
        var times = table.Rows.Take(240).Select(At).OfType<DateTime>().ToList();
        return times.Zip(times.Skip(1)).Sum(pair => pair.First.CompareTo(pair.Second)) > 0;
    }
}
