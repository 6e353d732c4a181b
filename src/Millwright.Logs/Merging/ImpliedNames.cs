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
            var sheets = file.Logs.Select(log => log.Table).Concat(file.EmptyLogs).Select(table => table.Grid.Sheet).OfType<string>()
                .Distinct().ToList();
            var parts = PlainName.PartsOf(file.Path.Name).ConvertAll(part => PlainName.Of(part).Rest).FindAll(part => part.Length > 0);
            string? Category(string? name) =>
                new[] { name?.Trim() ?? "",
                    PlainName.Of(name ?? "").Rest }.FirstOrDefault(word => word.Length > 0 && settings.IsCategory(word));
            var areAssets = sheets.Count > 1 && sheets.TrueForAll(sheet => Category(sheet) is null && AssetOfSheet(sheet, sheets).Length > 0);
            foreach (var log in file.Logs)
            {
                // A lone sheet called "Breakdowns" may hold changeovers too, but one beside "PM" means what it says.
                var sheet = log.Table.Grid.Sheet;
                log.Label = new[] { Category(sheet) }.Concat(parts.Select(Category)).OfType<string>().FirstOrDefault(
                    label => settings.KindOf(label) != JobKind.Corrective || sheets.Count(other => Category(other) is not null) > 1);
                if (log.Plan.Asset.Length == 0)
                {
                    var byFile = parts.Find(part => Category(part) is null) ?? "";
                    var bySheet = sheet is not null && Category(sheet) is null && PlainName.Of(sheet).Rest is var rest
                        && (byFile.Length == 0 || Header.Of(rest).Has(Sense.Machine)) && sheets.All(other => PlainName.Of(other).Rest == rest)
                            ? rest
                            : "";
                    var name = areAssets && sheet is not null ? AssetOfSheet(sheet, sheets)
                        : bySheet.Length > 0 ? bySheet
                        : WithoutMonthNumber(byFile, log, files);
                    var isTold = name.Length > 0 && file.Logs.Count(other => other.Table.Grid.Sheet == sheet) == 1;
                    unnamed.Add((log, isTold ? WithItsNumber(name, log) : Headings.MachineInTitle(log.Table) ?? name));
                }
            }
        }

        unnamed = WithTheirLines(unnamed);
        var hasColumns = files.Any(file => file.Logs.Exists(log => log.Plan.Asset.Length > 0));
        var names = unnamed.Select(table => table.Name).Where(name => name.Length > 0).DistinctBy(AssetName.Key).ToList();
        foreach (var (log, name) in unnamed)
        {
            var byFolder = PlainName.Of(log.Table.Path.Folder).Rest is var folder && Header.Of(folder).Has(Sense.Machine | Sense.Asset)
                ? folder
                : SoleMachine;
            log.Asset = name.Length > 0 ? name : hasColumns || names.Count > 1 ? LogEntry.NoAsset : names.FirstOrDefault(byFolder);
        }

        return unnamed.Count == 0 ? [] : [Note(unnamed.ConvertAll(table => table.Log))];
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
    private static string AssetOfSheet(string sheet, List<string> sheets) =>
        PlainName.Of(sheet) is { Rest.Length: > 0 } name && DateText.Read(sheet) is not { IsDate: true } && !IsShift(sheet)
            ? sheets.TrueForAll(other => PlainName.Of(other) is { Year: null, Month: null }) ? Spelling.Tidy(sheet) : name.Rest
            : "";

    private static bool IsShift(string sheet) => Spelling.Words(sheet) is { Count: 2 } words
        && words.Exists(word => WordList.Shifts.Has(word));

    /// <summary>The 2001 of "P-2001" is no year where the jobs are of quite other years.</summary>
    private static string WithItsNumber(string name, LogTable log) =>
        PlainName.PartsOf(log.Table.Path.Name).Prepend(log.Table.Grid.Sheet ?? "").Where(
            part => PlainName.Of(part) is { Year: { } year, Month: null } plain && plain.Rest == name
                && log.Dates.Dates.TrueForAll(date => date.Stamp.Year != 0 && Math.Abs(date.Stamp.Year - year) > 1)
                && log.Dates.Dates.Count > 0)
            .Select(part => Spelling.Tidy(part.Replace('_', ' '))).FirstOrDefault(name);

    /// <summary>"Kiln 03" is the kiln's March if its jobs are March's, and so for every such file.</summary>
    private static string WithoutMonthNumber(string name, LogTable log, IReadOnlyList<OpenedFile> files)
    {
        static bool EndsInItsMonth(LogTable table) =>
            Spelling.Words(Path.GetFileNameWithoutExtension(table.Table.Path.Name)) is [_, .., var last] && int.TryParse(last, out var month)
            && table.Dates.Dates.TrueForAll(date => date.Stamp.Day(table.Conventions.Order ?? FieldOrder.DayFirst, 2000)?.Month == month);
        var unnamed = files.SelectMany(file => file.Logs).Where(other => other.Plan.Asset.Length == 0);
        return name.Length > 0 && name == PlainName.Of(Path.GetFileNameWithoutExtension(log.Table.Path.Name)).Rest && EndsInItsMonth(log)
            && unnamed.Skip(1).Any() && unnamed.All(EndsInItsMonth)
            ? name.TrimEnd([.. "0123456789-_. "])
            : name;
    }

    private static Diagnostic Note(List<LogTable> logs)
    {
        var names = logs.Select(log => log.Asset).DistinctBy(AssetName.Key).ToList();
        var listed = string.Join(", ", names.Take(8).Select(name => $"\"{name}\"")) + (names.Count > 8 ? ", …" : "");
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
