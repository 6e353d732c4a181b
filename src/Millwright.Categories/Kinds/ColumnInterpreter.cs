using Millwright.Core;

namespace Millwright.Categories;

/// <summary>Decides which columns bear on the kind, and what each label says beside the others of its column.</summary>
internal sealed class ColumnInterpreter(LabelTable table, CategoryBook book)
{
    // A column that never changes for an asset describes the asset. With fewer repeats than this, that may be chance.
    private const int FewestRepeats = 6;

    // Not all of an asset's rows need agree, since machines are moved and rows are mistyped.
    private const double SteadyShare = 0.95;

    private static readonly List<string> RequesterHeaders = [.. LanguageFiles.Under("header", "asker").Select(Phrase)];

    public void Interpret()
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

        foreach (var column in table.Columns.Where(DepartmentsAreNotCauses).ToList())
        {
            foreach (var label in column.Labels.Where(label => label.Sense is LabelSense.Department or LabelSense.Maintenance))
            {
                label.Sense = LabelSense.Part;
            }
        }

        foreach (var column in table.Columns)
        {
            column.HoldsTrades = column.Labels.Any(label => label.Sense.IsTrade());
            column.HoldsOperationalStops = column.Labels.Any(label => label.Sense.Kind() == JobKind.Operational);
        }
    }

    // Spaces at the ends make a search match whole words. A final star leaves the last word open.
    private static string Phrase(string text)
    {
        var words = string.Join(' ', Tokens.Of(TextWords.Of(text)));
        return text.EndsWith('*') ? $" {words}" : $" {words} ";
    }

    private static LabelSense InColumn(PlantLabel label, ColumnContents contents, bool isOfKinds)
    {
        var isKindList = isOfKinds || label.Column.IsHeadedAsKinds;
        return label.Word.Sense switch
        {
            LabelSense.OtherList => LabelSense.Unknown,
            LabelSense.NotScheduled => contents.HoldsMarksAlone ? LabelSense.Unplanned : LabelSense.Operational,
            LabelSense.Operational when label.Word.MayBeState && label.Column.IsTag && !contents.NamesTrades => LabelSense.Nothing,
            LabelSense.Department => OfDepartment(contents, isKindList),
            LabelSense.Maintenance or LabelSense.Trade when label.Word.Trade is null => OfMaintenance(label, contents),
            LabelSense.Cleaning when isKindList => contents.HoldsStops ? LabelSense.Operational : LabelSense.Cleaning,
            LabelSense.Routine or LabelSense.Urgent when label.Column.IsHeadedAsKinds => label.Word.Sense,

            // Beside trades alone, "Lubrication" is as likely the system that failed.
            LabelSense.Routine or LabelSense.Urgent when isKindList && contents.HoldsWork && !label.Word.HasOtherWords => label.Word.Sense,
            LabelSense.Cleaning or LabelSense.Routine or LabelSense.Urgent => LabelSense.Unknown,
            var sense => sense,
        };
    }

    private static LabelSense OfDepartment(ColumnContents contents, bool isKindList)
    {
        if (isKindList && (contents.HoldsTrades || contents.HoldsWork || contents.HoldsStops))
        {
            return LabelSense.Department;
        }

        // Among names of faults it may be a reason. Among anything else it is where the machine stands.
        return contents.HoldsFaults ? LabelSense.Unknown : LabelSense.Part;
    }

    private static LabelSense OfMaintenance(PlantLabel label, ColumnContents contents)
    {
        if (contents.Count == 1)
        {
            return LabelSense.Nothing;
        }

        // Where maintenance has its own label, "Engineering" is somebody else.
        if (label.Word.Sense == LabelSense.Trade)
        {
            return contents.HoldsMaintenance ? LabelSense.Unknown : LabelSense.Trade;
        }

        var repairsAreApart = contents.NamesBreakdowns || (contents.HoldsRepairs && !contents.HoldsDepartments);
        return repairsAreApart && !label.Word.HasOtherWords ? LabelSense.Inspection : LabelSense.Maintenance;
    }

    private void ReadWords(LabelColumn column)
    {
        var contents = new ColumnContents(column);
        column.NamesBreakdowns = contents.NamesBreakdowns;
        var isOfKinds = contents.IsOfKinds;
        var bearsOnKind = BearsOnKind(column, contents);
        foreach (var label in column.Labels)
        {
            label.Sense = bearsOnKind ? InColumn(label, contents, isOfKinds) : LabelSense.Nothing;
        }
    }

    private bool BearsOnKind(LabelColumn column, ColumnContents contents)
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
        return tellsRowsApart && (contents.IsOneDistinctiveWord || (contents.IsOfKinds && !DescribesAssets(column)));
    }

    /// <summary>Whether a column's departments are where the machine stands, or who called for help, and not who is to blame.</summary>
    private bool DepartmentsAreNotCauses(LabelColumn column)
    {
        bool IsDepartment(PlantLabel label) => label.Column == column && label.Sense == LabelSense.Department;
        var sets = table.Sets.Where(set => set.Labels.Exists(IsDepartment)).ToList();
        if (sets.Count == 0)
        {
            return false;
        }

        bool IsMaintenance(PlantLabel label) => label.Column != column && NamesMaintenanceWork(label);
        var contradicted = sets.Where(set => set.Labels.Exists(IsMaintenance)).Sum(set => set.Rows);
        var header = Phrase(column.Name);
        return contradicted * 2 > sets.Sum(set => set.Rows)
            || RequesterHeaders.Exists(requester => header.Contains(requester, StringComparison.Ordinal))
            || DescribesAssets(column);
    }

    private static bool NamesMaintenanceWork(PlantLabel label) => label.Sense switch
    {
        LabelSense.Corrective or LabelSense.Repair or LabelSense.Preventive => true,
        LabelSense.Trade => label.Word.Trade is not null,
        _ => false,
    };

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
