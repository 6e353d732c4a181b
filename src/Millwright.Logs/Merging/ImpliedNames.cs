using Millwright.Core;

namespace Millwright.Logs;

/// <summary>Takes from the names of sheets and files what a table has no column for: its asset, and its category.</summary>
internal static class ImpliedNames
{
    private const string SoleMachine = "Machine";

    public static IEnumerable<Diagnostic> Apply(IReadOnlyList<OpenedFile> files, LogSettings settings)
    {
        var unnamed = new List<(LogTable Log, string Name)>();
        foreach (var file in files)
        {
            var sheets = SheetsOf(file);
            var parts = PlainName.PartsOf(file.Path.Name).ConvertAll(part => PlainName.Of(part).Rest).FindAll(part => part.Length > 0);
            bool IsCategory(string name) => CategoryOf(name, settings) is not null;
            var sheetsAreAssets = sheets.Count > 1
                && sheets.TrueForAll(sheet => !IsCategory(sheet) && AssetOfSheet(sheet, sheets).Length > 0);
            var byFile = parts.Find(part => !IsCategory(part)) ?? "";

            string AssetOf(LogTable log)
            {
                if (log.Table.Grid.Sheet is not { } sheet)
                {
                    return WithoutMonthNumber(byFile, log, files);
                }

                if (sheetsAreAssets)
                {
                    return AssetOfSheet(sheet, sheets);
                }

                var bySheet = IsCategory(sheet) ? "" : NameOfAllSheets(sheet, sheets);
                var sheetWins = bySheet.Length > 0 && (byFile.Length == 0 || Header.Of(bySheet).Has(Sense.Machine));
                return sheetWins ? bySheet : WithoutMonthNumber(byFile, log, files);
            }

            foreach (var log in file.Logs)
            {
                var sheet = log.Table.Grid.Sheet;
                log.Label = LabelOf([sheet ?? "", .. parts], sheets, settings);
                if (log.Plan.Asset.Length == 0)
                {
                    var name = AssetOf(log);
                    var isOwnName = name.Length > 0 && file.Logs.Count(other => other.Table.Grid.Sheet == sheet) == 1;
                    unnamed.Add((log, isOwnName ? WithItsNumber(name, log) : Headings.MachineInTitle(log.Table) ?? name));
                }
            }
        }

        var hasAssetColumns = files.Any(file => file.Logs.Exists(log => log.Plan.Asset.Length > 0));
        GiveAssets(WithTheirLines(unnamed), hasAssetColumns);
        return unnamed.Count == 0 ? [] : [Note(unnamed.ConvertAll(table => table.Log))];
    }

    private static List<string> SheetsOf(OpenedFile file)
    {
        var tables = file.Logs.Select(log => log.Table).Concat(file.EmptyLogs);
        return [.. tables.Select(table => table.Grid.Sheet).OfType<string>().Distinct()];
    }

    /// <summary>The name, with or without its period, if that is a category's label.</summary>
    private static string? CategoryOf(string name, LogSettings settings)
    {
        string[] forms = [name.Trim(), PlainName.Of(name).Rest];
        return Array.Find(forms, form => form.Length > 0 && settings.IsCategory(form));
    }

    /// <summary>A lone sheet called "Breakdowns" may hold changeovers too, but one beside "PM" means what it says.</summary>
    private static string? LabelOf(List<string> names, List<string> sheets, LogSettings settings)
    {
        bool SheetsAreByCategory() => sheets.Count(sheet => CategoryOf(sheet, settings) is not null) > 1;
        return names.Select(name => CategoryOf(name, settings))
            .OfType<string>()
            .FirstOrDefault(label => settings.KindOf(label) != JobKind.Corrective || SheetsAreByCategory());
    }

    /// <summary>The "Kiln" of sheets called "Kiln March" and "Kiln April"; empty where they differ in more than the period.</summary>
    private static string NameOfAllSheets(string sheet, List<string> sheets)
    {
        var name = PlainName.Of(sheet).Rest;
        return sheets.TrueForAll(other => PlainName.Of(other).Rest == name) ? name : "";
    }

    /// <summary>A table that nothing names belongs to the only machine of the logs, or to none where there are several.</summary>
    private static void GiveAssets(List<(LogTable Log, string Name)> tables, bool hasAssetColumns)
    {
        var names = tables.Select(table => table.Name).Where(name => name.Length > 0).DistinctBy(AssetName.Key).ToList();
        var hasSeveralMachines = hasAssetColumns || names.Count > 1;
        string StandIn(LogTable log) => hasSeveralMachines ? LogEntry.NoAsset : names.FirstOrDefault(MachineOfFolder(log));
        foreach (var (log, name) in tables)
        {
            log.Asset = name.Length > 0 ? name : StandIn(log);
        }
    }

    private static string MachineOfFolder(LogTable log)
    {
        var folder = PlainName.Of(log.Table.Path.Folder).Rest;
        return Header.Of(folder).Has(Sense.Machine | Sense.Asset) ? folder : SoleMachine;
    }

    /// <summary>The fillers in the folders or workbooks "Line 1" and "Line 2" are two machines.</summary>
    private static List<(LogTable Log, string Name)> WithTheirLines(List<(LogTable Log, string Name)> unnamed)
    {
        static string? LineOf((LogTable Log, string Name) table) => PlainName.PartsOf(table.Log.Table.Path.Name)
            .Select(part => PlainName.Of(part).Rest)
            .FirstOrDefault(part => !part.StartsWith(table.Name, StringComparison.OrdinalIgnoreCase) && Header.Of(part).Has(Sense.Assets));
        var lines = unnamed.ToLookup(table => AssetName.Key(table.Name), LineOf);
        var shared = lines.Where(name => name.OfType<string>().DistinctBy(AssetName.Key).Count() > 1).Select(name => name.Key).ToHashSet();
        return unnamed.ConvertAll(
            table => shared.Contains(AssetName.Key(table.Name)) && LineOf(table) is { } line ? (table.Log, $"{line} {table.Name}") : table);
    }

    /// <summary>A sheet's name less its period. Sheets that are all numbers from 100 up are machines, and not days or months.</summary>
    private static string AssetOfSheet(string sheet, List<string> sheets)
    {
        var name = PlainName.Of(sheet).Rest;
        if (name.Length == 0 || DateText.Read(sheet).IsDate || IsShift(sheet))
        {
            return "";
        }

        var noneHasPeriod = sheets.TrueForAll(other => PlainName.Of(other) is { Year: null, Month: null });
        return noneHasPeriod ? Spelling.Tidy(sheet) : name;
    }

    private static bool IsShift(string sheet) =>
        Spelling.Words(sheet) is { Count: 2 } words && words.Exists(word => WordList.Shifts.Has(word));

    /// <summary>The 2001 of "P-2001" is no year where the jobs are of quite other years.</summary>
    private static string WithItsNumber(string name, LogTable log)
    {
        var dates = log.Dates.Dates;
        bool IsFarFromJobs(int year) =>
            dates.Count > 0 && dates.TrueForAll(date => date.Stamp.Year != 0 && Math.Abs(date.Stamp.Year - year) > 1);
        bool IsNameAndNumber(string part) =>
            PlainName.Of(part) is { Year: { } year, Month: null } plain && plain.Rest == name && IsFarFromJobs(year);
        var numbered = PlainName.PartsOf(log.Table.Path.Name).Prepend(log.Table.Grid.Sheet ?? "").FirstOrDefault(IsNameAndNumber);
        return numbered is null ? name : Spelling.Tidy(numbered.Replace('_', ' '));
    }

    /// <summary>"Kiln 03" is the kiln's March if its jobs are March's, and so for every such file.</summary>
    private static string WithoutMonthNumber(string name, LogTable log, IReadOnlyList<OpenedFile> files)
    {
        if (name.Length == 0 || name != PlainName.Of(FileNameOf(log)).Rest || !EndsInItsMonth(log))
        {
            return name;
        }

        var unnamed = files.SelectMany(file => file.Logs).Where(other => other.Plan.Asset.Length == 0).ToList();
        return unnamed.Count > 1 && unnamed.TrueForAll(EndsInItsMonth) ? name.TrimEnd([.. "0123456789-_. "]) : name;
    }

    private static bool EndsInItsMonth(LogTable log)
    {
        var order = log.Conventions.Order ?? FieldOrder.DayFirst;
        return Spelling.Words(FileNameOf(log)) is [_, .., var last]
            && int.TryParse(last, out var month)
            && log.Dates.Dates.TrueForAll(date => date.Stamp.DayInAnyYear(order)?.Month == month);
    }

    private static string FileNameOf(LogTable log) => Path.GetFileNameWithoutExtension(log.Table.Path.Name);

    private static Diagnostic Note(List<LogTable> logs)
    {
        const int MostShown = 8;
        var names = logs.Select(log => log.Asset).DistinctBy(AssetName.Key).ToList();
        var listed = string.Join(", ", names.Take(MostShown).Select(name => $"\"{name}\"")) + (names.Count > MostShown ? ", …" : "");
        return new Diagnostic(
            Codes.AssetsFromNames,
            Severity.Info,
            names.Count == 1
                ? $"no column names the machine, so the rows were taken as one asset, {listed}."
                : $"no column names the machine, so each sheet or file was taken as an asset: {listed}.",
            "To rename or merge them, list them under assets: in the pipeline file.",
            new Place(logs[0].Table.Path.Name));
    }
}
