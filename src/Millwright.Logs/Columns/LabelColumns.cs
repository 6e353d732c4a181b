namespace Millwright.Logs;

/// <summary>Chooses the columns of words: the category, the kind and the text.</summary>
internal static class LabelColumns
{
    private const Sense Words = Sense.Text | Sense.Failure | Sense.Cause;

    public static ColumnPlan Find(ColumnSearch search, ColumnPlan plan)
    {
        var labels = search.Free
            .Where(column => column is { IsEmpty: false, HoldsDates: false, MeanLength: <= 50 }
                && !column.Header.Has(Sense.Assets | Sense.Status | Sense.Cost | Sense.Times))
            .Select(column => new Labels(column, column.Share(search.Settings.IsCategory),
                column.Share(value => search.Settings.KindOf(value) is not null)))
            .ToList();
        var kind = search.Named(ColumnRole.Kind) is not null
            ? null
            : labels.Where(label => label.KindScore > 0).MaxBy(label => label.KindScore);
        var category = search.Named(ColumnRole.Category) is not null ? null
            : labels.Where(label => label != kind && label.CategoryScore > 0).MaxBy(label => label.CategoryScore);

        // "MPM" says more as a label than as a kind, so a column whose every word is a label serves as both.
        category ??= kind is { Categories: 1 } ? kind : null;
        return plan with
        {
            Kind = search.Take(search.Named(ColumnRole.Kind) ?? (kind is null ? [] : [kind.Column.Index])),
            Category = search.Take(search.Named(ColumnRole.Category) ?? (category is null ? [] : [category.Column.Index])),
        };
    }

    /// <summary>Every column of description, cause and action; else the one with the longest words.</summary>
    public static int[] Texts(ColumnSearch search, ColumnPlan plan)
    {
        if (search.Named(ColumnRole.Text) is { } named)
        {
            return named;
        }

        // SAP heads the equipment's description "Description" too, after the job's.
        var free = search.Free.FindAll(column => (column.HoldsWords || column.IsEmpty) && !column.HoldsAnswers);
        var texts = free
            .Where(column => column.Header.Has(Words) || (column.Header.IsWhollyKnown && column.Header.Senses == Sense.Work))
            .Where(column => !column.Header.Has(Sense.Status | Sense.Moments | Sense.Duration | Sense.Cost | Sense.Count | Sense.Other)
                || (column.Header.Has(Sense.Text) && !column.Header.Has(Sense.Status | Sense.Other)))
            .Where(column => !column.Header.Has(Sense.Assets) || column.Header.Has(Sense.Failure))
            .DistinctBy(column => column.Header.Text)
            .ToList();
        var longest = free.Where(column => !column.IsEmpty && column.Header.HasOnly(Sense.Other)
            && (!column.Header.IsKnown || column.MeanLength > 25)).MaxBy(column => column.MeanLength);
        return texts.Exists(column => !column.IsEmpty) ? [.. texts.Select(column => column.Index)]
            : longest is not null ? [longest.Index]
            : texts.Count > 0 ? [texts[0].Index]
            : [.. plan.Category.Where(column => search.Table.Headers[column].Has(Words))];
    }

    /// <param name="Column">The column.</param>
    /// <param name="Categories">The share of its cells that are known labels.</param>
    /// <param name="Kinds">The share that say a kind.</param>
    private sealed record Labels(ColumnProfile Column, double Categories, double Kinds)
    {
        private Header Header => Column.Header;

        private bool NamesKind => Header.Has(Sense.Type) && Header.Has(Sense.Work | Sense.Order) && !Header.Has(Sense.Failure | Sense.Trade);

        private bool NamesCategory =>
            Header.Has(Sense.Type | Sense.Trade) && Header.IsWhollyKnown && !Header.Has(Sense.Other | Sense.Text) && Column.HoldsWords
            && (Column.Values.Count < 40 || Column.Distinct * 2 < Column.Values.Count);

        /// <summary>Whether it is the technician's own words, which may happen to be labels in a short log.</summary>
        private bool IsProse =>
            Header.Has(Sense.Text) || (Header.Has(Sense.Failure | Sense.Cause) && !Header.Has(Sense.Type | Sense.Trade) && Categories < 0.9);

        public double KindScore =>
            IsProse || Kinds < Categories || Header.Has(Sense.Trade | Sense.Other) ? 0
            : NamesKind ? 2 + Kinds
            : Kinds >= 0.6 ? Kinds + (Header.Has(Sense.Type) ? 1 : 0)
            : 0;

        public double CategoryScore =>
            IsProse ? 0
            : Categories >= (Header.Has(Sense.Type | Sense.Trade) ? 0.3 : 0.7) ? 2 + Categories - (Kinds / 2) + (NamesCategory ? 0.3 : 0)
            : NamesCategory && !NamesKind ? (Header.Has(Sense.Failure | Sense.Trade | Sense.Cause) ? 1.5 : 1)
            : 0;
    }
}
