using Millwright.Core;

namespace Millwright.Logs;

/// <summary>Fills in the machine of a grouped report, which names each one once and leaves the rest of its rows blank.</summary>
internal static class GroupedAssets
{
    public static void Add(Table table, int column)
    {
        var sample = table.Sample(RowSample.ToGlance);
        var hasManyBlanks = sample.Count(row => table[row, column].IsEmpty) * 4 > sample.Count;
        if (!hasManyBlanks)
        {
            return;
        }

        var jobs = table.Rows.FindAll(row => HeaderRow.DateColumn(table.Grid, row) >= 0);
        var heads = table.Rows.FindAll(row => !table[row, column].IsEmpty && !NonRows.IsAside(table[row, column].ToString()));
        var areNamedOnce = heads.DistinctBy(row => AssetName.Key(table[row, column].ToString())).Count() == heads.Count;
        if (heads.Count < 2 || heads.Count * 2 > jobs.Count || heads[0] > jobs[0] || !areNamedOnce)
        {
            return;
        }

        string Machine(int row)
        {
            var headsAbove = ~heads.BinarySearch(row);
            var isUnderHead = table[row, column].IsEmpty && headsAbove > 0 && jobs.BinarySearch(row) >= 0;
            return table[isUnderHead ? heads[headsAbove - 1] : row, column].ToString();
        }

        table.Derive(table.NameOf(column), Sense.Asset, [column], Machine);
        table.Notes.Add(new Diagnostic(
            Codes.AssumedConvention,
            Severity.Warning,
            "each machine is named once, so the rows under it that name none were taken as its own.",
            "Write a dash in any row that is not.",
            table.Place with { Column = table.NameOf(column) }));
    }
}
