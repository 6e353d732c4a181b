namespace Millwright.Logs;

/// <summary>How <c>use</c> and <c>skip</c> name a table: by its sheet, its file, or both, and by its header's row where need be.</summary>
internal static class TableNames
{
    public static bool IsAmong(Table table, IReadOnlyList<string> names) =>
        names.Any(name => All(table).Contains(name.Trim().Replace('\\', '/'), StringComparer.OrdinalIgnoreCase));

    /// <summary>The shortest name that fits a table and none of some others.</summary>
    public static string Apart(Table table, IReadOnlyList<Table> others)
    {
        var names = All(table);
        return names.Find(name => !others.Any(other => IsAmong(other, [name]))) ?? names[^1];
    }

    public static bool SaysSummary(Table table) => SaysSummary(table.Grid.Sheet);

    public static bool SaysSummary(string? name) => Spelling.Words(name).Exists(word => WordList.Summaries.Has(word));

    /// <summary>Whether two tables are one form, give or take a column or two.</summary>
    public static bool HaveLikeHeaders(Table one, Table other)
    {
        const int FewestShared = 3;
        const double MostOfNarrower = 0.8;
        static HashSet<string> HeadersOf(Table table) =>
            [.. table.Headers.Take(table.Width).Select(header => header.Text.ToUpperInvariant()).Where(text => text.Length > 0)];
        var (own, others) = (HeadersOf(one), HeadersOf(other));
        var shared = own.Count(others.Contains);
        return shared >= FewestShared
            && shared >= MostOfNarrower * Math.Min(own.Count, others.Count)
            && shared * 2 >= Math.Max(own.Count, others.Count);
    }

    /// <summary>Every name that fits a table, the one to suggest first. A sheet's name alone serves for each month's workbook.</summary>
    private static List<string> All(Table table)
    {
        var (file, row) = (table.Path.Name, table.Place.Row ?? 1);
        return table.Grid.Sheet?.Trim() is { } sheet
            ? [sheet, $"{file}/{sheet}", file, $"{file}/{sheet}/row {row}"]
            : [file, $"{file}/row {row}"];
    }
}
