namespace Millwright.Logs;

/// <summary>Chooses the job's number, which a row counter is not, and its cost.</summary>
internal static class NumberColumns
{
    private const Sense Numbering = Sense.Order | Sense.Number | Sense.Counter | Sense.Work | Sense.Failure | Sense.Created;

    public static ColumnPlan Find(ColumnSearch search, ColumnPlan plan)
    {
        var numbered = search.Free.FindAll(column => column.Header.HasOnly(Numbering) && column.Share(value => Spelling.HasDigit(value)) > 0.8
            && (column.Header.Text is "#" or ""
                || (column.Header.IsWhollyKnown && column.Header.Has(Sense.Order | Sense.Number | Sense.Counter))));
        var counters = numbered.FindAll(column => IsCounter(search.Table, column)
            && !(column.HoldsWords && column.Distinct < 0.9 * column.Values.Count));

        // A failure code repeats, and a job's number hardly does.
        var id = numbered.Except(counters)
            .Where(column => column.Header.Text.Length > 0
                && (column.Header.Has(Sense.Order) || (column.Distinct >= 0.9 * column.Values.Count && !IsCode(column.Header))))
            .MaxBy(column => (column.Header.Has(Sense.Order), column.Values.Count, column.Distinct));
        return plan with
        {
            Counters = search.Take([.. counters.Select(column => column.Index)]),
            Id = search.Take(search.Named(ColumnRole.Id) ?? (id is null ? [] : [id.Index])),
            Cost = search.Take(search.Named(ColumnRole.Cost) ?? Costs(search)),
        };
    }

    private static bool IsCode(Header header) =>
        header.Has(Sense.Failure | Sense.Work) && Spelling.Phrase(header.Text) is var words
            && (words.Contains("cod") || words.Contains("kod"));

    /// <summary>A counter goes up by one from row to row. Under "Work order" it must also begin at 1 to be one.</summary>
    private static bool IsCounter(Table table, ColumnProfile column)
    {
        var numbers = table.Rows.Take(200).Select(row => long.TryParse(table[row, column.Index].Text.TrimEnd('.'), out var number)
            ? number
            : -1).Where(number => number >= 0).ToList();
        var steps = numbers.Zip(numbers.Skip(1)).Count(pair => pair.Second == pair.First + 1 || pair.Second == 1);
        return column.Header.Has(Sense.Counter) || (numbers.Count > 0 && numbers.Min() <= 1 && steps >= 0.8 * (numbers.Count - 1))
            || (numbers.Count > 0 && numbers.Max() < 1000 && column.Header.HasOnly(Sense.Number) && !column.Header.IsCalled("id"));
    }

    /// <summary>The total cost where there is one, else the costs of labour, parts and so on, to be added up.</summary>
    private static int[] Costs(ColumnSearch search)
    {
        var costs = search.Free.FindAll(column => column.Header.Has(Sense.Cost)
            && !column.Header.Has(Sense.Planned | Sense.Never | Sense.Number | Sense.Type | Sense.Units | Sense.Duration | Sense.Place)
            && column.Share(value => NumberText.ReadMoney(value, DecimalMark.Point) is not null) >= 0.5);
        var whole = costs.Where(column => !column.Header.Has(Sense.Labour | Sense.Other)
            && (column.Header.Has(Sense.Total) || column.Header.HasOnly(Sense.Cost | Sense.Actual)))
            .MaxBy(column => (column.Header.Has(Sense.Total), column.Header.Has(Sense.Actual), column.Header.IsWhollyKnown));
        return whole is null ? [.. costs.Select(column => column.Index)] : [whole.Index];
    }
}
