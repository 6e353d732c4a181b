using System.Diagnostics.CodeAnalysis;
using Millwright.Analysis;
using Millwright.Core;

namespace Millwright.Reports.Workbook;

/// <summary>Reads the policies of policies.xlsx: a column for each, and a row for each lever.</summary>
internal sealed class PolicyColumns(SavedSheet sheet, int headerRow)
{
    public const string StationHeader = "Station";
    public const string ItemHeader = "Failure or task";
    public const string LeverHeader = "Lever";
    public const string WholePlant = "(whole plant)";

    /// <summary>With a number, the header of a column that is waiting to be used.</summary>
    public const string Unnamed = "Policy";

    private const int MostPolicies = 100;

    private readonly List<Diagnostic> diagnostics = [];
    private readonly int? stationColumn = ColumnOf(sheet, headerRow, StationHeader);
    private readonly int? itemColumn = ColumnOf(sheet, headerRow, ItemHeader);
    private readonly int leverColumn = ColumnOf(sheet, headerRow, LeverHeader) ?? 1;

    public static Outcome<IReadOnlyList<Policy>> Read(IReadOnlyList<SavedSheet> sheets)
    {
        var tables = sheets
            .SelectMany(sheet => sheet.Rows.Keys
                .Where(row => ColumnOf(sheet, row, LeverHeader) is not null && ColumnOf(sheet, row, StationHeader) is not null)
                .Take(1)
                .Select(row => (Sheet: sheet, Row: row)))
            .OrderBy(table => table.Sheet.Name != "Policies")
            .ToList();
        if (tables.Count == 0)
        {
            return Outcome.Failure<IReadOnlyList<Policy>>(new Diagnostic(
                "MW840",
                Severity.Error,
                $"No sheet has a header row with {StationHeader}, {ItemHeader} and {LeverHeader}.",
                "Put those headers back. `millwright init` writes a fresh policies.xlsx to copy from.",
                new(sheets[0].File)));
        }

        var columns = new PolicyColumns(tables[0].Sheet, tables[0].Row);
        columns.diagnostics.AddRange(tables.Skip(1).Select(other => new Diagnostic(
            "MW845",
            Severity.Info,
            $"This sheet was not read: the policies are those of sheet {tables[0].Sheet.Name}.",
            "",
            new(other.Sheet.File, other.Sheet.Name))));
        return columns.Policies();
    }

    private static int? ColumnOf(SavedSheet sheet, int row, string header) =>
        sheet.Rows[row].Where(cell => cell.Value.Key == SavedCell.KeyOf(header)).Select(cell => (int?)cell.Key).FirstOrDefault();

    /// <summary>A dash, or the words, say what an empty cell says.</summary>
    private static bool IsEntry([NotNullWhen(true)] SavedCell? cell) =>
        cell is not null && cell.Text is not ("-" or "–" or "—") && cell.Key != "aslogged";

    private Outcome<IReadOnlyList<Policy>> Policies()
    {
        var columns = sheet.Rows.Where(row => row.Key >= headerRow).SelectMany(row => row.Value.Keys).Distinct().Order()
            .Where(column => column != stationColumn && column != itemColumn && column != leverColumn)
            .Where(column => sheet.At(headerRow, column)?.Key is not ("note" or "notes" or "comment" or "comments"))
            .ToList();
        if (columns.Count > MostPolicies)
        {
            Error(
                headerRow,
                columns[MostPolicies],
                "MW844",
                $"starts a policy beyond the limit of {MostPolicies}.",
                "Delete the columns that you no longer need.");
            return Outcome.Failure<IReadOnlyList<Policy>>(diagnostics);
        }

        var rows = sheet.Rows.Keys.Where(row => row > headerRow && columns.Any(column => IsEntry(sheet.At(row, column)))).ToList();
        var levers = rows.Select(LeverOf).OfType<LeverRow>().ToList();
        var names = new HashSet<string>(["As logged"], StringComparer.OrdinalIgnoreCase);
        var policies = new List<Policy>();
        foreach (var column in columns)
        {
            var name = sheet.At(headerRow, column);
            if (rows.FirstOrDefault(row => IsEntry(sheet.At(row, column))) is not (> 0 and var first))
            {
                if (IsEntry(name) && name.Text.TrimEnd([.. " 0123456789"]) != Unnamed)
                {
                    diagnostics.Add(
                        sheet.About(headerRow, column, "MW845", Severity.Info, "names a policy that changes nothing.", "It was left out."));
                }

                continue;
            }

            if (name is null or { Fault: not null })
            {
                Error(
                    headerRow,
                    column,
                    "MW844",
                    name?.Fault ?? $"is empty, though cell {Area.At(first, column)} has an entry.",
                    "Type the policy's name there.");
            }
            else if (!names.Add(name.Text))
            {
                Error(
                    headerRow,
                    column,
                    "MW844",
                    $"holds \"{name.Text}\", which is already a policy's name.",
                    "Give each policy a name of its own.");
            }

            policies.Add(new(name?.Text ?? "", Patch(column, levers)));
        }

        return diagnostics.Any(d => d.Severity == Severity.Error)
            ? Outcome.Failure<IReadOnlyList<Policy>>(diagnostics)
            : Outcome.Success<IReadOnlyList<Policy>>(policies, diagnostics);
    }

    private PlantPatch Patch(int column, List<LeverRow> levers)
    {
        var patch = new PlantPatch { Place = sheet.PlaceOf(headerRow, column) };
        var pulled = new Dictionary<string, int>(StringComparer.OrdinalIgnoreCase);
        foreach (var (row, lever, target) in levers)
        {
            var cell = sheet.At(row, column);
            if (!IsEntry(cell))
            {
                continue;
            }

            var key = $"{lever.Name}\n{target.Station}\n{target.Item}";
            if (!pulled.TryAdd(key, row))
            {
                Error(row, column, "MW843", $"sets the same lever as cell {Area.At(pulled[key], column)}.", "Empty one of the two.");
            }
            else if (cell.Fault is null && lever.Apply(patch, target with { Place = sheet.PlaceOf(row, column) }, cell) is { } patched)
            {
                patch = patched;
            }
            else
            {
                var what = cell is { Time: not null, Number: null } ? $"a date or time, {cell.Text}" : $"\"{CellText.Cut(cell.Text, 60)}\"";
                Error(
                    row,
                    column,
                    "MW841",
                    cell.Fault ?? $"holds {what}, which is no entry for {lever.Name}.",
                    $"Enter {lever.Takes}. An empty cell means as logged.");
            }
        }

        return patch;
    }

    /// <summary>What a row with entries changes; null, with an error, where it does not say.</summary>
    private LeverRow? LeverOf(int row)
    {
        var label = sheet.At(row, leverColumn);
        if (label is null || PolicyLevers.Named(label) is not { } lever)
        {
            var cause = label is null
                ? "names no lever, though its row has entries."
                : $"holds \"{CellText.Cut(label.Text, 60)}\", which is no lever.";
            return Error(row, leverColumn, "MW842", cause, $"The levers are: {string.Join("; ", PolicyLevers.All.Select(l => l.Label))}.");
        }

        var target = new LeverTarget(
            sheet.At(row, stationColumn)?.Text is { } name and not WholePlant ? name : "", sheet.At(row, itemColumn)?.Text ?? "");
        var (wantsStation, wantsItem) = (lever.Scope != LeverScope.Plant, lever.Scope > LeverScope.Station);
        var item = lever.Scope switch { LeverScope.Failure => "failure mode", LeverScope.Task => "task", _ => "failure mode or task" };
        return wantsStation != target.Station.Length > 0 ? Mismatch(row, stationColumn, lever, "station", wantsStation)
            : wantsItem != target.Item.Length > 0 ? Mismatch(row, itemColumn, lever, item, wantsItem)
            : new(row, lever, target);
    }

    private LeverRow? Mismatch(int row, int? column, PolicyLever lever, string what, bool wanted) => wanted
        ? Error(
            row,
            column ?? leverColumn,
            "MW842",
            $"names no {what}, and {lever.Name} needs one.",
            $"Type the {what}'s name, as the report gives it.")
        : Error(row, column ?? leverColumn, "MW842", $"names a {what}, but {lever.Name} is not set for one alone.", "Empty the cell.");

    private LeverRow? Error(int row, int column, string code, string cause, string remedy)
    {
        diagnostics.Add(sheet.About(row, column, code, Severity.Error, cause, remedy));
        return null;
    }

    private sealed record LeverRow(int Row, PolicyLever Lever, LeverTarget Target);
}
