namespace Millwright.Logs;

/// <summary>Reads downtime that is spread over a column for each trade or shift, or for planned and unplanned stops.</summary>
internal static class SplitDurations
{
    private const Sense NoAmount = Sense.Start | Sense.End | Sense.Date | Sense.Cost | Sense.Count | Sense.Labour;

    /// <summary>Adds their sum, unless the table has a total of its own, and the label of each row's largest part.</summary>
    public static void Add(Table table, List<ColumnProfile> columns, LogSettings settings)
    {
        var amounts = columns.FindAll(HoldsOnlyAmounts);
        var named = settings.Columns.GetValueOrDefault(ColumnRole.Duration, []).Select(table.Find).Where(column => column >= 0).ToList();
        var arePartsNamed = named.Count > 1;
        var parts = amounts.FindAll(column => arePartsNamed ? named.Contains(column.Index) : MayBePart(column, settings));
        var isOneNamedAlone = named is [var only] && parts.Exists(part => part.Index == only);
        if (parts.Count < 2 || isOneNamedAlone || !DifferInSubjectAlone(parts))
        {
            return;
        }

        if (!arePartsNamed)
        {
            AddFollowing(parts, amounts);
        }

        var hasDecimalCommas = parts.Exists(part => part.Values.Exists(value => value.Contains(',') && !NumberText.IsAmbiguous(value)));
        var mark = hasDecimalCommas ? DecimalMark.Comma : DecimalMark.Point;
        double Amount(int row, ColumnProfile part)
        {
            var cell = table[row, part.Index];
            return NumberText.Read(cell.Text, cell.Mark(mark)) ?? DurationText.Seconds(cell.Text, mark) ?? 0;
        }

        // Columns that fill the same rows are no parts of one whole: an estimate, two trades' labour, the times of failure and repair.
        var sample = table.Sample(RowSample.ToGlance).FindAll(row => HeaderRow.DateColumn(table.Grid, row) >= 0);
        bool FillsSeveral(int row) => parts.Count(part => Amount(row, part) > 0) > 1;
        var areSideBySide = !arePartsNamed && !parts.TrueForAll(IsShift) && sample.Count(FillsSeveral) * 2 > sample.Count;
        var cellsHaveUnits = parts.TrueForAll(part => part.Numbers == part.Values.Count(value => value == "0"));
        var onlySomeHaveUnits = !cellsHaveUnits && parts.Exists(part => part.Spans > 0);
        var holdTimesOfDay = parts.Exists(part => part.Header.Has(Sense.Clock) && part.SpreadsOverTheDay);
        if (areSideBySide || onlySomeHaveUnits || holdTimesOfDay)
        {
            return;
        }

        var name = string.Join(" + ", parts.Select(part => table.NameOf(part.Index)));
        int[] sources = [.. parts.Select(part => part.Index)];
        bool IsTotal(ColumnProfile column) => Subject(column).Length == 0 && DurationCandidates.IsSurelyOne(column);
        var hasTotal = named.Count == 1 || (named.Count == 0 && amounts.Except(parts).Any(IsTotal));
        var areDurations = cellsHaveUnits || arePartsNamed || parts.TrueForAll(part => part.Header.Has(Sense.Units | Sense.Duration));
        if (!hasTotal && areDurations)
        {
            var senses = Sense.Duration | Sense.Failure | (parts[0].Header.Senses & Sense.Units);
            table.Derive(name, senses, sources, row => SumText(parts.Sum(part => Amount(row, part)), isSeconds: cellsHaveUnits));
        }

        var labels = parts.ToDictionary(part => part, part => LabelOf(part, settings));
        string LabelOfLargest(int row) =>
            parts.MaxBy(part => Amount(row, part)) is { } largest && Amount(row, largest) > 0 ? labels[largest] ?? "" : "";
        if ((areDurations || hasTotal) && labels.Values.Any(label => label is not null))
        {
            table.Derive($"the largest of {name}", Sense.Type, sources, LabelOfLargest);
        }
    }

    /// <summary>The header less its words of time: "Mech. downtime (min)" is about "mech".</summary>
    public static string Subject(ColumnProfile column) =>
        string.Join(' ', Spelling.Words(column.Header.Text).Where(word => !IsWordOfTime(word)));

    public static bool IsShift(ColumnProfile column) =>
        column.Header.Unit is not null
        && Subject(column).Split(' ') is { Length: 2 } words
        && words.Any(word => WordList.Shifts.Has(word))
        && words.Any(word => word is { Length: 1 } or "day" or "night" or "morning" or "afternoon");

    private static bool IsWordOfTime(string word) =>
        word is "down" or "in" || Header.Of(word).Has(Sense.Duration | Sense.Units | Sense.Clock | Sense.Total);

    private static bool HoldsOnlyAmounts(ColumnProfile column) =>
        column.Numbers + column.Spans == column.Values.Count
        && !column.HoldsDates
        && column.Header.Text.Length > 0
        && !column.Header.Has(NoAmount);

    private static bool MayBePart(ColumnProfile column, LogSettings settings) =>
        !column.Header.Has(Sense.Never | Sense.Total) && (LabelOf(column, settings) is not null || IsShift(column));

    private static string? LabelOf(ColumnProfile column, LogSettings settings)
    {
        var subject = Subject(column);
        var isLabel = subject.Length > 0 && (settings.IsCategory(subject) || settings.KindOf(subject) is not null);
        return isLabel ? subject : null;
    }

    private static bool DifferInSubjectAlone(List<ColumnProfile> parts) =>
        parts.DistinctBy(Subject).Count() == parts.Count && parts.DistinctBy(part => part.Header.Unit).Count() == 1;

    /// <summary>"Others (min)" just after the trades is a part too.</summary>
    private static void AddFollowing(List<ColumnProfile> parts, List<ColumnProfile> amounts)
    {
        var first = parts[0].Header;
        bool IsAlike(ColumnProfile column) =>
            first.Unit is not null && column.Header.Unit == first.Unit && column.Header.HasOnly(first.Senses) && Subject(column).Length > 0;
        while (amounts.Find(column => column.Index == parts[^1].Index + 1) is { } next && IsAlike(next))
        {
            parts.Add(next);
        }
    }

    private static string SumText(double sum, bool isSeconds) => sum switch
    {
        > 0 when isSeconds => $"{sum:0} s",
        > 0 => $"{sum:0.0000##}",
        _ => "",
    };
}
