using Millwright.Core;

namespace Millwright.Logs;

/// <summary>Chooses the column that names the machine.</summary>
internal static class AssetColumn
{
    private const Sense NotAName =
        Sense.Type | Sense.Status | Sense.Other | Sense.Cost | Sense.Count | Sense.Never | Sense.Counter | Sense.Cause | Sense.Order | Sense.Trade
        | Sense.Moments | Sense.Duration | Sense.Units | Sense.Labour;

    public static int[] ByHeader(ColumnSearch search)
    {
        if (search.Named(ColumnRole.Asset) is { } named)
        {
            return named is [var only] ? [ForEachRow(search.Table, only)] : named;
        }

        var table = search.Table;
        var scored = search.Free.Select(column => (Column: column, Score: Score(column))).Where(candidate => candidate.Score > 0).ToList();
        if (search.Best(ColumnRole.Asset, scored,
            (one, other) => SharedBy(table, one, other) is null && SharedBy(table, other, one) is null) is not { } best)
        {
            return [];
        }

        // "Pump" beside the tags P-101 and P-102 is a sort of machine, and no name.
        if (search.Questions.Count == 0 && !best.Values.Exists(value => Spelling.HasDigit(value)))
        {
            best = scored.Select(candidate => candidate.Column).FirstOrDefault(
                tag => tag.Header.Has(Sense.Location) && tag.Values.Count >= best.Values.Count
                    && SharedBy(table, best.Index, tag.Index) is not null && SharedBy(table, tag.Index, best.Index) is null, best);
        }

        var parents = scored.Select(candidate => candidate.Column)
            .Where(column => column != best && !column.Header.Has(Sense.Text | Sense.Name));
        foreach (var parent in search.Questions.Count > 0 ? [] : parents)
        {
            if (SharedBy(table, best.Index, parent.Index) is var (name, one, other))
            {
                table.Notes.Add(new Diagnostic(
                    Codes.SharedName,
                    Severity.Warning,
                    $"\"{name}\" stands with both \"{one}\" and \"{other}\" in \"{table.NameOf(parent.Index)}\", and was taken as one machine.",
                    "If these are different machines, "
                        + SettingText.AddColumns(ColumnRole.Asset, table.NameOf(parent.Index), table.NameOf(best.Index)),
                    table.Place with { Column = table.NameOf(best.Index) }));
                break;
            }
        }

        search.Take(best.Index);
        return [ForEachRow(table, best.Index)];
    }

    /// <summary>A grouped report names each machine once, in its first column, and leaves the rest of its rows blank.</summary>
    private static int ForEachRow(Table table, int column)
    {
        var sample = table.Sample(240);
        if (column != table.Headers.FindIndex(header => header.Text.Length > 0)
            || sample.Count(row => table[row, column].IsEmpty) * 4 <= sample.Count)
        {
            return column;
        }

        var jobs = table.Rows.FindAll(row => HeaderRow.DateColumn(table.Grid, row) >= 0);
        var heads = table.Rows.FindAll(row => !table[row, column].IsEmpty && !NonRows.IsAside(table[row, column].ToString()));
        if (heads.Count < 2 || heads.Count * 2 > jobs.Count || heads[0] > jobs[0]
            || heads.DistinctBy(row => AssetName.Key(table[row, column].ToString())).Count() < heads.Count)
        {
            return column;
        }

        table.Notes.Add(new Diagnostic(
            Codes.AssumedConvention,
            Severity.Warning,
            "each machine is named once, so the rows under it that name none were taken as its own.",
            "Write a dash in any row that is not.",
            table.Place with { Column = table.NameOf(column) }));
        return table.Derive(table.NameOf(column), Sense.Asset, [column], row =>
            table[row, column].IsEmpty && ~heads.BinarySearch(row) is > 0 and var next && jobs.BinarySearch(row) >= 0
                ? table[heads[next - 1], column].ToString()
                : table[row, column].ToString());
    }

    /// <summary>The headings between the rows, or a column with an unknown header whose cells look like machines' names.</summary>
    public static int[] WithoutHeader(ColumnSearch search)
    {
        if (Headings.DeriveAssets(search.Table, search.Settings.IsCategory) is >= 0 and var headings)
        {
            return [headings];
        }

        static bool LooksLikeMachine(string value) =>
            value.Length <= 24 && Spelling.Words(value).Count <= 3 && value.Any(char.IsLetter)
            && (Spelling.HasDigit(value) || Header.Of(value) is var name && name.Has(Sense.Machine) && name.HasOnly(Sense.Machine));
        var unknown = search.Free.FindAll(column => column is { HoldsWords: true, HoldsAnswers: false, MeanLength: <= 30 }
            && column.Header.HasOnly(Sense.Name | Sense.Number | Sense.Counter)
            && (column.Values.Count < 12 || column.Distinct < 0.9 * column.Values.Count));
        var isForeign = search.Columns.Count(column => column.Header.IsKnown) * 2 < search.Columns.Count(column => !column.IsEmpty);
        var guess = unknown.Find(column => column.Share(LooksLikeMachine) > 0.6)
            ?? (isForeign && search.Free.Count(column => column.HoldsWords) > 1 ? unknown.FirstOrDefault() : null);
        if (guess is not null)
        {
            search.NoteGuess(ColumnRole.Asset, [guess.Index]);
            return search.Take(guess.Index);
        }

        if (unknown.Find(column => column.Distinct > 1) is { } possible
            && search.Columns.Exists(column => column.Header.Has(Sense.Text | Sense.Failure | Sense.Cause)))
        {
            var name = search.Table.NameOf(possible.Index);
            search.Table.Notes.Add(new Diagnostic(
                Codes.GuessedColumn,
                Severity.Warning,
                "no header names the asset of a job, so the rows were not told apart by machine.",
                $"If \"{name}\" names the machine, {SettingText.AddColumns(ColumnRole.Asset, name)}",
                search.Table.Place));
        }

        return [];
    }

    private static int Score(ColumnProfile column)
    {
        var header = column.Header;
        var level = header.Has(Sense.Asset) ? 50
            : header.Has(Sense.Machine) ? 40
            : header.Has(Sense.Location) ? 30
            : header.Has(Sense.Place) ? 20
            : 10;
        var isOwnWord = header.HasOnly(Sense.Assets | Sense.Name | Sense.Number | Sense.Text | Sense.Failure | Sense.Day);
        if (!header.Has(Sense.Assets) || header.Has(NotAName) || column.HoldsDates
            || (column.HoldsAnswers && column.Numbers == 0 && column.Distinct > 1)
            || (!header.IsWhollyKnown && level < 50) || (level == 10 && column.Distinct < 2)
            || (header.Has(Sense.Failure) && (level < 50 || column.Share(value => value.Count(' ') > 1) > 0.5)))
        {
            return 0;
        }

        // A number tells machines apart more surely than a name, and "Machine location" names a place, not a machine.
        var isPlaceOfIt = level == 50 && header.Has(Sense.Location | Sense.Area);
        var doubt = (header.Has(Sense.Text) ? 4 : header.Has(Sense.Name) ? 2 : header.Has(Sense.Number) && level > 20 ? 1 : 0)
            + (isOwnWord && header.IsWhollyKnown ? 0 : 5) + (header.Has(Sense.Failure) ? 3 : 0);
        return column.IsEmpty ? 1 : (isPlaceOfIt && !header.Has(Sense.Location) ? 15 : isPlaceOfIt ? 45 : level) - doubt;
    }

    /// <summary>A value of one column that stands with two values of another; null where there is none.</summary>
    private static (string Name, string One, string Other)? SharedBy(Table table, int column, int parent)
    {
        var parents = new Dictionary<string, string>();
        foreach (var row in table.Sample(1200).Where(row => !table[row, column].IsBlank && !table[row, parent].IsBlank))
        {
            var (name, place) = (table[row, column].ToString(), table[row, parent].ToString());
            if (!parents.TryAdd(AssetName.Key(name), place) && AssetName.Key(parents[AssetName.Key(name)]) != AssetName.Key(place))
            {
                return (name, parents[AssetName.Key(name)], place);
            }
        }

        return null;
    }
}
