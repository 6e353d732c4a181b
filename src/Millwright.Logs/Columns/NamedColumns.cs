namespace Millwright.Logs;

/// <summary>Finds the columns that the pipeline file names.</summary>
internal static class NamedColumns
{
    /// <summary>The columns of a role, with a derived column in place of its parts; null where the table has none of them.</summary>
    public static int[]? Of(Table table, ColumnRole role, LogSettings settings)
    {
        var columns = Written(table, role, settings);
        foreach (var derived in table.Columns.Skip(table.Width).Where(column => table.Headers[column].Has(SensesOf(role))))
        {
            var sources = table.SourcesOf(derived);

            // A figure stands for its unit's column too.
            var needed = role == ColumnRole.Duration ? sources.Take(1) : sources;
            if (sources.Length > 0 && needed.All(columns.Contains))
            {
                columns = [derived, .. columns.Except(sources)];
            }
        }

        return columns.Count == 0 ? null : [.. columns];
    }

    public static List<int> Written(Table table, ColumnRole role, LogSettings settings) =>
        [.. settings.Columns.GetValueOrDefault(role, []).Select(table.Find).Where(column => column >= 0).Distinct()];

    /// <summary>What a derived column must speak of to stand in for its parts.</summary>
    private static Sense SensesOf(ColumnRole role) => role switch
    {
        ColumnRole.Start => Sense.Start | Sense.Date,
        ColumnRole.End => Sense.End | Sense.Date,
        ColumnRole.Duration => Sense.Duration,
        ColumnRole.Asset => Sense.Assets,
        ColumnRole.Kind or ColumnRole.Category => Sense.Type,
        _ => Sense.None,
    };
}
