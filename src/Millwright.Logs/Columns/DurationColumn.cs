namespace Millwright.Logs;

/// <summary>Chooses the column that says how long the machine stood. Labour and estimates never do.</summary>
internal static class DurationColumn
{
    /// <summary>From this score up, a header can mean nothing but a duration.</summary>
    public const int Certain = 6;

    public static int Find(ColumnSearch search, bool hasEnd)
    {
        if (search.Named(ColumnRole.Duration) is { } named)
        {
            return named.Length == 1 ? named[0] : DerivedColumns.JoinDuration(search.Table, named);
        }

        // Beside a start and an end a duration only checks them, so a doubtful one is better left alone than asked about.
        var scored = search.Free
            .Select(column => (Column: column, Score: Score(column) ?? 0))
            .Where(candidate => candidate.Score > (hasEnd ? 2 : 0)
                && (candidate.Score >= Certain || !TimeColumn.SpreadsOverTheDay(candidate.Column)))
            .Select(candidate => (candidate.Column, Score: candidate.Score - (candidate.Column.IsEmpty ? 100 : 0)));
        var best = search.Best(ColumnRole.Duration, scored, (one, other) => hasEnd || AreProportional(search.Table, one, other));
        if (best is not null && !best.Header.Has(Sense.Times | Sense.Failure))
        {
            search.NoteGuess(ColumnRole.Duration, [best.Index]);
        }

        return best?.Index ?? -1;
    }

    /// <summary>How likely a column is the downtime; null where it cannot be.</summary>
    public static int? Score(ColumnProfile column)
    {
        var header = column.Header;
        if (header.Has(
            Sense.Never | Sense.Labour | Sense.Planned | Sense.Cost | Sense.Count | Sense.Other | Sense.Start | Sense.End | Sense.Created
                | Sense.Number | Sense.Type | Sense.Cause | Sense.Date | Sense.Year | Sense.Month)
            || header.Text.Contains('%') || !(column.HoldsAmounts
                || (header.Has(Sense.Duration) && header.IsWhollyKnown && !column.HoldsDates && column.Numbers + column.Spans > 0)))
        {
            return null;
        }

        // "Machine hours" and "Hour meter" count running, not standing.
        var namesUnit = header.Has(Sense.Units) && !header.Has(Sense.Clock)
            && (header.Has(Sense.Failure | Sense.Duration) || !(header.Has(Sense.Assets) || IsMeter(column)));

        // Tonnes are "lost" too.
        var mayBeOutput = Spelling.Words(header.Text)
            .Exists(word => word is "loss" or "lost" or "length" or "perdido" or "perdidas" or "kayip");
        var isSurelyTime = (header.IsWhollyKnown && !mayBeOutput) || header.Has(Sense.Units | Sense.Failure | Sense.Clock)
            || column.Spans > 0;
        int? score = header.Has(Sense.Duration) ? (isSurelyTime ? 12 : 1)
            : namesUnit ? (header.IsWhollyKnown ? 10 : 2)
            : header.Has(Sense.Clock) && header.IsWhollyKnown && !header.Has(Sense.Assets) && !column.IsEmpty
                ? (column.Clocks.Count > 0 ? 2 : 3)
            : column.Spans * 2 > column.Values.Count && column.Clocks.Count < column.Spans && !header.Has(Sense.Assets) ? 1
            : null;
        return score is < Certain
            ? score + (header.Has(Sense.Failure | Sense.Total) ? 2 : 0)
            : score + (header.Has(Sense.Failure) ? 6 : 0)
                + (header.Has(Sense.Actual | Sense.Total) ? 1 : 0) - (header.IsWhollyKnown ? 0 : 2) - (header.Has(Sense.Work) ? 2 : 0)
                - (header.Has(Sense.Place | Sense.Area) ? 1 : 0);
    }

    /// <summary>Whether nearly every figure under a bare "Hours" is more than a month's.</summary>
    private static bool IsMeter(ColumnProfile column) =>
        column.Header.Unit == DurationUnit.Hours && column.Share(value => NumberText.Read(value, DecimalMark.Point) > 744) > 0.8;

    /// <summary>Whether two columns give the same durations in different units.</summary>
    private static bool AreProportional(Table table, int one, int other)
    {
        double? Amount(Cell cell) => NumberText.Read(cell.Text, DecimalMark.Point) ?? DurationText.Seconds(cell.Text, DecimalMark.Point);
        var ratios = table.Sample(240).Select(row => Amount(table[row, one]) / Amount(table[row, other])).OfType<double>()
            .Where(double.IsNormal).Order().ToList();
        return ratios.Count > 0 && ratios.Count(ratio => Math.Abs((ratio / ratios[ratios.Count / 2]) - 1) < 0.1) >= 0.8 * ratios.Count
            && (table.Headers[one].Unit != table.Headers[other].Unit || Math.Abs(ratios[ratios.Count / 2] - 1) < 0.01);
    }
}
