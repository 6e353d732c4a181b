namespace Millwright.Logs;

/// <summary>Reads downtime that is spread over a column for each trade or shift, or for planned and unplanned stops.</summary>
internal static class SplitDurations
{
    /// <summary>Adds their sum, unless the table has a total of its own, and the label of each row's largest part.</summary>
    public static void Add(Table table, List<ColumnProfile> columns, LogSettings settings)
    {
        var amounts = columns.FindAll(column => column.Numbers + column.Spans == column.Values.Count && !column.HoldsDates
            && column.Header.Text.Length > 0 && !column.Header.Has(Sense.Start | Sense.End | Sense.Date | Sense.Cost | Sense.Count | Sense.Labour));
        string? LabelOf(ColumnProfile column) =>
            Subject(column) is { Length: > 0 } subject && (settings.IsCategory(subject) || settings.KindOf(subject) is not null)
                ? subject : null;
        var named = settings.Columns.GetValueOrDefault(ColumnRole.Duration, []).Select(table.Find).Where(column => column >= 0).ToList();
        var parts = named.Count > 1 ? amounts.FindAll(column => named.Contains(column.Index)) : amounts.FindAll(
            column => !column.Header.Has(Sense.Never | Sense.Total) && (LabelOf(column) is not null || IsShift(column)));
        if (parts.Count < 2 || (named is [var only] && parts.Exists(part => part.Index == only)) || parts.DistinctBy(Subject)
            .Count() < parts.Count
            || parts.DistinctBy(part => part.Header.Unit).Count() > 1)
        {
            return;
        }

        // "Others (min)" beside the trades is a part too.
        var unit = parts[0].Header.Unit;
        while (unit is not null && named.Count < 2 && amounts.Find(column => column.Index == parts[^1].Index + 1) is { } next
            && next.Header.Unit == unit
            && next.Header.HasOnly(parts[0].Header.Senses) && Subject(next).Length > 0)
        {
            parts.Add(next);
        }

        var sample = table.Sample(240).FindAll(row => HeaderRow.DateColumn(table.Grid, row) >= 0);
        var mark = parts.Exists(part => part.Values.Exists(value => value.Contains(',') && !NumberText.IsAmbiguous(value)))
            ? DecimalMark.Comma
            : DecimalMark.Point;
        double Amount(int row, ColumnProfile part) => table[row, part.Index] is var cell
            && NumberText.Read(cell.Text, cell.Mark(mark)) is { } number ? number : DurationText.Seconds(cell.Text, mark) ?? 0;
        var isTimed = parts.TrueForAll(part => part.Numbers == part.Values.Count(value => value == "0"));

        // Columns that fill the same rows are no parts of one whole: an estimate, two trades' labour, the times of failure and repair.
        var areSideBySide = named.Count < 2 && !parts.TrueForAll(IsShift)
            && sample.Count(row => parts.Count(part => Amount(row, part) > 0) > 1) * 2 > sample.Count;
        if (areSideBySide || (!isTimed && parts.Exists(part => part.Spans > 0))
            || parts.Exists(part => part.Header.Has(Sense.Clock) && part.SpreadsOverTheDay))
        {
            return;
        }

        var name = string.Join(" + ", parts.Select(part => table.NameOf(part.Index)));
        int[] sources = [.. parts.Select(part => part.Index)];
        var hasTotal = named.Count == 1 || (named.Count == 0
            && amounts.Except(parts).Any(column => Subject(column).Length == 0 && DurationCandidates.IsSurelyOne(column)));
        var isSummed = !hasTotal && (isTimed || named.Count > 1 || parts.TrueForAll(part => part.Header.Has(Sense.Units | Sense.Duration)));
        if (isSummed)
        {
            table.Derive(name, Sense.Duration | Sense.Failure | (parts[0].Header.Senses & Sense.Units), sources, row =>
                parts.Sum(part => Amount(row, part)) is > 0 and var sum ? isTimed ? $"{sum:0} s" : $"{sum:0.0000##}" : "");
        }

        var labels = parts.ToDictionary(part => part, LabelOf);
        if ((isSummed || hasTotal) && labels.Values.Any(label => label is not null))
        {
            table.Derive($"the largest of {name}", Sense.Type, sources,
                row => parts.MaxBy(part => Amount(row, part)) is { } largest && Amount(row, largest) > 0 ? labels[largest] ?? "" : "");
        }
    }

    /// <summary>The header less its words of time: "Mech. downtime (min)" is about "mech".</summary>
    public static string Subject(ColumnProfile column) => string.Join(' ', Spelling.Words(column.Header.Text).Where(
        word => word is not ("down" or "in") && !Header.Of(word).Has(Sense.Duration | Sense.Units | Sense.Clock | Sense.Total)));

    public static bool IsShift(ColumnProfile column) =>
        column.Header.Unit is not null && Subject(column).Split(' ') is { Length: 2 } words && words.Any(word => WordList.Shifts.Has(word))
        && words.Any(word => word is { Length: 1 } or "day" or "night" or "morning" or "afternoon");
}
