namespace Millwright.Logs;

/// <summary>The columns that may be the job's kind, and those that may be its category. Other columns of labels become tags.</summary>
internal static class LabelCandidates
{
    /// <summary>Longer cells are descriptions.</summary>
    public const int LongestLabel = 50;

    /// <summary>With fewer rows, a list of labels need not repeat.</summary>
    private const int RowsThatMustRepeat = 40;

    private const double NearlyAll = 0.9;

    /// <summary>So many cells must be known words where the header does not help.</summary>
    private const double Most = 0.6;

    /// <summary>So many are enough under a header such as "Type".</summary>
    private const double Some = 0.3;

    public static IEnumerable<Candidate> For(Template template, ColumnRole role)
    {
        if (template.Named(role) is { } named)
        {
            return [Candidate.Named(role, named)];
        }

        return template.FreeFor(role)
            .Where(column => column is { IsEmpty: false, HoldsDates: false, MeanLength: <= LongestLabel })
            .Where(column => !column.Header.Has(Sense.Assets | Sense.Status | Sense.Cost | Sense.Times))
            .Select(column => new Labels(column, template.Settings))
            .Where(labels => !labels.IsProse)
            .Select(labels => new Candidate(role, [labels.Column.Index], role == ColumnRole.Kind ? labels.AsKind() : labels.AsCategory()));
    }

    /// <summary>A diary that says "OK" on most days is still a diary.</summary>
    private static bool IsAllWell(string value, ColumnProfile column) => !column.Header.Has(Sense.Type) && WordList.AllWell.Has(value);

    private sealed class Labels(ColumnProfile column, LogSettings settings)
    {
        private readonly Header _header = column.Header;
        private readonly double _categories = column.Share(value => settings.IsCategory(value) && !IsAllWell(value, column));
        private readonly double _kinds = column.Share(value => settings.KindOf(value) is not null && !IsAllWell(value, column));

        public ColumnProfile Column => column;

        /// <summary>Whether it is the technician's own words, which may happen to be labels in a short log.</summary>
        public bool IsProse =>
            _header.Has(Sense.Text) || (_header.Has(Sense.Failure | Sense.Cause) && !SaysType && _categories < NearlyAll);

        private bool SaysType => _header.Has(Sense.Type | Sense.Trade);

        private bool SaysKind =>
            _header.Has(Sense.Type) && _header.Has(Sense.Work | Sense.Order) && !_header.Has(Sense.Failure | Sense.Trade);

        /// <summary>"Group" may hold the crews A, B and C.</summary>
        private bool AreLetters => column.MeanLength < 2 && !_header.Has(Sense.Failure | Sense.Trade | Sense.Cause);

        private bool IsList => column.HoldsWords && (column.Values.Count < RowsThatMustRepeat || column.Distinct * 2 < column.Values.Count);

        public Evidence AsKind()
        {
            // Every request may go to "Technical service", which is no kind of work.
            var isAddress = column.HasOneValue && !SaysType;
            if (_kinds < _categories || _header.Has(Sense.Trade | Sense.Other) || isAddress)
            {
                return new Evidence();
            }

            return new Evidence()
                .Add(Clues.Label.SaysKind, SaysKind)
                .Add(Clues.Label.HoldsKinds, _kinds >= Most)
                .Add(Clues.Label.AllKnown, _kinds >= NearlyAll)
                .Add(Clues.Label.SaysType, _kinds >= Most && _header.Has(Sense.Type) && !SaysKind)
                .Add(column.Blanks());
        }

        public Evidence AsCategory()
        {
            var holdsCategories = _categories >= (SaysType && _header.IsWhollyKnown ? Some : Most) && !(column.HasOneValue && !SaysType);
            var saysCategory = SaysType && !SaysKind && _header.IsWhollyKnown && !_header.Has(Sense.Other) && IsList && !AreLetters;
            var saysTrade = _header.Has(Sense.Failure | Sense.Trade | Sense.Cause);
            return new Evidence()
                .Add(Clues.Label.HoldsCategories, holdsCategories)
                .Add(Clues.Label.AllKnown, holdsCategories && _categories >= NearlyAll)
                .Add(Clues.Label.KindsOnly, holdsCategories && _kinds >= Most)
                .Add(saysTrade ? Clues.Label.SaysTrade : Clues.Label.SaysType, saysCategory)
                .Add(column.Blanks());
        }
    }
}
