using System.Diagnostics.CodeAnalysis;
using Millwright.Analysis;
using Millwright.Core;
using Millwright.Reports;

namespace Millwright.Pipeline;

/// <summary>Reads the policies of policies.xlsx: a column for each, and a row for each lever.</summary>
internal sealed class PolicyColumns(SavedSheet sheet, int headerRow)
{
    /// <summary>Every policy is solved in every run. The manual states the limit.</summary>
    private const int MostPolicies = 100;

    private readonly List<Diagnostic> _diagnostics = [];
    private readonly HashSet<string> _names = new(["As logged"], StringComparer.OrdinalIgnoreCase);
    private readonly int? _stationColumn = ColumnOf(sheet, headerRow, PolicyHeaders.Station);
    private readonly int? _itemColumn = ColumnOf(sheet, headerRow, PolicyHeaders.Item);
    private readonly int _leverColumn = ColumnOf(sheet, headerRow, PolicyHeaders.Lever) ?? 1;

    /// <summary>Reads one sheet: that named Policies if it has the headers, or else the first that has them.</summary>
    public static Outcome<IReadOnlyList<Policy>> Read(IReadOnlyList<SavedSheet> sheets)
    {
        var tables = sheets
            .SelectMany(sheet => sheet.Rows.Keys.Where(row => IsHeader(sheet, row)).Take(1), (sheet, row) => (Sheet: sheet, Row: row))
            .OrderByDescending(table => table.Sheet.Name == PoliciesWorkbook.SheetName)
            .ToList();
        if (tables.Count == 0)
        {
            return Outcome.Failure<IReadOnlyList<Policy>>(new Diagnostic(
                "MW840",
                Severity.Error,
                $"No sheet has a header row with {PolicyHeaders.Station}, {PolicyHeaders.Item} and {PolicyHeaders.Lever}.",
                "Put those headers back. `millwright init` writes a fresh policies.xlsx to copy from.",
                new(sheets[0].File)));
        }

        var columns = new PolicyColumns(tables[0].Sheet, tables[0].Row);
        foreach (var (other, _) in tables.Skip(1))
        {
            var message = $"This sheet was not read: the policies are those of sheet {tables[0].Sheet.Name}.";
            columns._diagnostics.Add(new("MW845", Severity.Info, message, "", new(other.File, other.Name)));
        }

        return columns.Policies();
    }

    private static bool IsHeader(SavedSheet sheet, int row) =>
        ColumnOf(sheet, row, PolicyHeaders.Lever) is not null && ColumnOf(sheet, row, PolicyHeaders.Station) is not null;

    private static int? ColumnOf(SavedSheet sheet, int row, string header) =>
        sheet.FindColumn(row, cell => cell.Key == SavedCell.KeyOf(header));

    /// <summary>A dash, or the words "as logged", count as an empty cell.</summary>
    private static bool IsEntry([NotNullWhen(true)] SavedCell? cell) =>
        cell is not null && cell.Text is not ("-" or "–" or "—") && cell.Key != "aslogged";

    private Outcome<IReadOnlyList<Policy>> Policies()
    {
        var columns = sheet.Rows
            .Where(row => row.Key >= headerRow)
            .SelectMany(row => row.Value.Keys)
            .Distinct()
            .Where(IsPolicyColumn)
            .Order()
            .ToList();
        if (columns.Count > MostPolicies)
        {
            var cause = $"starts a policy beyond the limit of {MostPolicies}.";
            Error(headerRow, columns[MostPolicies], "MW844", cause, "Delete the columns that you no longer need.");
            return Outcome.Failure<IReadOnlyList<Policy>>(_diagnostics);
        }

        var rows = sheet.Rows.Keys.Where(row => row > headerRow && columns.Any(column => IsEntry(sheet.At(row, column)))).ToList();
        var levers = rows.Select(LeverOf).OfType<LeverRow>().ToList();
        var policies = new List<Policy>();
        foreach (var column in columns)
        {
            var filledRows = rows.FindAll(row => IsEntry(sheet.At(row, column)));
            if (filledRows.Count == 0)
            {
                NoteIfNamed(column);
                continue;
            }

            policies.Add(new(NameOf(column, filledRows[0]), PatchOf(column, levers)));
        }

        return _diagnostics.Any(diagnostic => diagnostic.Severity == Severity.Error)
            ? Outcome.Failure<IReadOnlyList<Policy>>(_diagnostics)
            : Outcome.Success<IReadOnlyList<Policy>>(policies, _diagnostics);
    }

    private bool IsPolicyColumn(int column)
    {
        var isLabels = column == _stationColumn || column == _itemColumn || column == _leverColumn;
        var isNotes = sheet.At(headerRow, column)?.Key is "note" or "notes" or "comment" or "comments";
        return !isLabels && !isNotes;
    }

    /// <summary>A column with no entries deserves a note only if the user has named it.</summary>
    private void NoteIfNamed(int column)
    {
        var name = sheet.At(headerRow, column);
        if (IsEntry(name) && name.Text.TrimEnd([.. " 0123456789"]) != PolicyHeaders.Unnamed)
        {
            const string Cause = "names a policy that changes nothing.";
            _diagnostics.Add(sheet.About(headerRow, column, "MW845", Severity.Info, Cause, "It was left out."));
        }
    }

    private string NameOf(int column, int firstFilledRow)
    {
        var name = sheet.At(headerRow, column);
        if (name is null or { Fault: not null })
        {
            var cause = name?.Fault ?? $"is empty, though cell {SavedSheet.Address(firstFilledRow, column)} has an entry.";
            Error(headerRow, column, "MW844", cause, "Type the policy's name there.");
        }
        else if (!_names.Add(name.Text))
        {
            var cause = $"holds \"{name.Text}\", which is already a policy's name.";
            Error(headerRow, column, "MW844", cause, "Give each policy a name of its own.");
        }

        return name?.Text ?? "";
    }

    private PlantPatch PatchOf(int column, List<LeverRow> levers)
    {
        var patch = new PlantPatch { Place = sheet.PlaceOf(headerRow, column) };
        var rowThatSet = new Dictionary<string, int>(StringComparer.OrdinalIgnoreCase);
        foreach (var (row, lever, target) in levers)
        {
            var cell = sheet.At(row, column);
            if (!IsEntry(cell))
            {
                continue;
            }

            var key = $"{lever.Name}\n{target.Station}\n{target.Item}";
            if (!rowThatSet.TryAdd(key, row))
            {
                var cause = $"sets the same lever as cell {SavedSheet.Address(rowThatSet[key], column)}.";
                Error(row, column, "MW843", cause, "Empty one of the two.");
            }
            else if (cell.Fault is null && lever.Apply(patch, target with { Place = sheet.PlaceOf(row, column) }, cell) is { } patched)
            {
                patch = patched;
            }
            else
            {
                var what = cell is { Time: not null, Number: null } ? $"a date or time, {cell.Text}" : cell.Quoted;
                var cause = cell.Fault ?? $"holds {what}, which is no entry for {lever.Name}.";
                Error(row, column, "MW841", cause, $"Enter {lever.Takes}. An empty cell means as logged.");
            }
        }

        return patch;
    }

    /// <summary>What a row with entries changes; null, with an error, where it does not say.</summary>
    private LeverRow? LeverOf(int row)
    {
        var label = sheet.At(row, _leverColumn);
        if (label is null || PolicyLevers.Named(label) is not { } lever)
        {
            var cause = label is null ? "names no lever, though its row has entries." : $"holds {label.Quoted}, which is no lever.";
            var labels = string.Join("; ", PolicyLevers.All.Select(known => known.Label));
            Error(row, _leverColumn, "MW842", cause, $"The levers are: {labels}.");
            return null;
        }

        var station = sheet.At(row, _stationColumn)?.Text is { } name and not PolicyHeaders.WholePlant ? name : "";
        var item = sheet.At(row, _itemColumn)?.Text ?? "";
        var kindOfItem = lever.Scope switch
        {
            LeverScope.Failure => "failure mode",
            LeverScope.Task => "task",
            _ => "failure mode or task",
        };

        bool Fits(int? column, string named, string kind, bool isNeeded)
        {
            if (isNeeded == (named.Length > 0))
            {
                return true;
            }

            var (cause, remedy) = isNeeded
                ? ($"names no {kind}, and {lever.Name} needs one.", $"Type the {kind}'s name, as the report gives it.")
                : ($"names a {kind}, but {lever.Name} is not set for one alone.", "Empty the cell.");
            Error(row, column ?? _leverColumn, "MW842", cause, remedy);
            return false;
        }

        var fits = Fits(_stationColumn, station, "station", isNeeded: lever.Scope != LeverScope.Plant)
            && Fits(_itemColumn, item, kindOfItem, isNeeded: lever.Scope is not (LeverScope.Plant or LeverScope.Station));
        return fits ? new(row, lever, new(station, item)) : null;
    }

    private void Error(int row, int column, string code, string cause, string remedy) =>
        _diagnostics.Add(sheet.About(row, column, code, Severity.Error, cause, remedy));

    private sealed record LeverRow(int Row, PolicyLever Lever, LeverTarget Target);
}
