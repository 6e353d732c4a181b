using Millwright.Core;

namespace Millwright.Categories;

/// <summary>Decides which columns have a say on the kind, and what each label says beside the others of its column.</summary>
internal sealed class ColumnJudge(LabelTable table, CategoryBook book)
{
    // A column that never changes for an asset describes the asset. With fewer repeats than this, that may be chance.
    private const int FewestRepeats = 6;

    // Machines are moved, and rows mistyped.
    private const double SteadyShare = 0.95;

    private static readonly List<string> Askers = [.. WordList.Under("header", "asker").Select(Phrase)];

    public void Judge()
    {
        foreach (var column in table.Columns.Where(column => column.Labels.Count > 0))
        {
            foreach (var label in column.Labels)
            {
                label.Read(book);
            }

            if (!MarkColumns.TryRead(column, table, book))
            {
                ReadWords(column);
            }
        }

        foreach (var column in table.Columns.Where(NamesWhoAsked).ToList())
        {
            foreach (var label in column.Labels.Where(label => label.Sense is Sense.Department or Sense.Maintenance))
            {
                label.Sense = Sense.Part;
            }
        }

        foreach (var column in table.Columns)
        {
            column.HoldsTrades = column.Labels.Any(label => label.Sense.IsTrade());
            column.HoldsOperationalStops = column.Labels.Any(label => label.Sense.Kind() == JobKind.Operational);
        }
    }

    private static string Phrase(string text) => $" {string.Join(' ', Tokens.Of(Words.Of(text)))}{(text.EndsWith('*') ? "" : " ")}";

    private static Sense InColumn(Label label, ColumnContents contents, bool isOfKinds)
    {
        var vouches = isOfKinds || label.Column.IsHeadedAsKinds;
        return label.Word.Sense switch
        {
            Sense.OtherList => Sense.Unknown,
            Sense.NotScheduled => contents.HoldsMarksAlone ? Sense.Unplanned : Sense.Operational,
            Sense.Operational when label.Word.MayBeState && label.Column.IsTag && !contents.NamesTrades => Sense.Nothing,
            Sense.Department => OfDepartment(contents, vouches),
            Sense.Maintenance or Sense.Trade when label.Word.Trade is null => OfMaintenance(label, contents),
            Sense.Cleaning when vouches => contents.HoldsStops ? Sense.Operational : Sense.Cleaning,
            Sense.Routine or Sense.Urgent when label.Column.IsHeadedAsKinds => label.Word.Sense,

            // Beside trades alone, "Lubrication" is as likely the system that failed.
            Sense.Routine or Sense.Urgent when vouches && contents.HoldsWork && !label.Word.HasOtherWords => label.Word.Sense,
            Sense.Cleaning or Sense.Routine or Sense.Urgent => Sense.Unknown,
            var sense => sense,
        };
    }

    private static Sense OfDepartment(ColumnContents contents, bool vouches)
    {
        if (vouches && (contents.HoldsTrades || contents.HoldsWork || contents.HoldsStops))
        {
            return Sense.Department;
        }

        // Among names of faults it may be a reason. Among anything else it is where the machine stands.
        return contents.HoldsFaults ? Sense.Unknown : Sense.Part;
    }

    private static Sense OfMaintenance(Label label, ColumnContents contents)
    {
        if (contents.Count == 1)
        {
            return Sense.Nothing;
        }

        // Where maintenance has its own label, "Engineering" is somebody else.
        if (label.Word.Sense == Sense.Trade)
        {
            return contents.HoldsMaintenance ? Sense.Unknown : Sense.Trade;
        }

        var repairsAreApart = contents.NamesBreakdowns || (contents.HoldsRepairs && !contents.HoldsDepartments);
        return repairsAreApart && !label.Word.HasOtherWords ? Sense.Inspection : Sense.Maintenance;
    }

    private void ReadWords(LabelColumn column)
    {
        var contents = new ColumnContents(column);
        column.NamesBreakdowns = contents.NamesBreakdowns;
        var isOfKinds = contents.IsOfKinds;
        var hasSay = HasSay(column, contents);
        foreach (var label in column.Labels)
        {
            label.Sense = hasSay ? InColumn(label, contents, isOfKinds) : Sense.Nothing;
        }
    }

    private bool HasSay(LabelColumn column, ColumnContents contents)
    {
        if (!column.IsTag)
        {
            return true;
        }

        if (contents.IsOtherList)
        {
            return false;
        }

        if (column.Role != TagRole.None)
        {
            return column.Role == TagRole.Reason || !contents.IsOfOtherWords;
        }

        var tellsRowsApart = column.Labels.Count > 1 || column.Labels.First().Rows < table.Entries.Count;
        return tellsRowsApart && (contents.IsOneTellingWord || (contents.IsOfKinds && !DescribesAssets(column)));
    }

    /// <summary>Whether a column's departments are where the machine stands, or who called for help, and not who is to blame.</summary>
    private bool NamesWhoAsked(LabelColumn column)
    {
        var sets = table.Sets.Where(set => set.Labels.Exists(label => label.Column == column && label.Sense == Sense.Department)).ToList();
        if (sets.Count == 0)
        {
            return false;
        }

        bool IsMaintenance(Label label) => label.Column != column
            && (label.Sense is Sense.Corrective or Sense.Repair or Sense.Preventive || (label.Sense == Sense.Trade && label.Word.Trade is not null));
        var contradicted = sets.Where(set => set.Labels.Exists(IsMaintenance)).Sum(set => set.Rows);
        var header = Phrase(column.Name);
        return contradicted * 2 > sets.Sum(set => set.Rows)
            || Askers.Exists(asker => header.Contains(asker, StringComparison.Ordinal))
            || DescribesAssets(column);
    }

    private bool DescribesAssets(LabelColumn column)
    {
        if (new ColumnContents(column).HoldsKinds)
        {
            return false;
        }

        var ofSet = table.Sets.Select(set => set.Labels.Find(label => label.Column == column)).ToList();
        var assets = table.Entries
            .Select((entry, row) => (entry.Asset, Label: ofSet[table.SetOfRow[row]]))
            .Where(cell => cell.Label is not null)
            .CountBy(cell => cell)
            .GroupBy(count => count.Key.Asset, count => count.Value)
            .ToList();
        var repeats = assets.Sum(counts => counts.Sum() - 1);
        var steadyRepeats = assets.Sum(counts => counts.Max() - 1);
        return assets.Count > 1 && repeats >= FewestRepeats && steadyRepeats >= SteadyShare * repeats;
    }
}
