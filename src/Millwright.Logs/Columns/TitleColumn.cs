namespace Millwright.Logs;

/// <summary>Finds the column that gives a name to each asset's code.</summary>
internal static class TitleColumn
{
    private const Sense OfName = Sense.Asset | Sense.Machine | Sense.Location | Sense.Name | Sense.Text;

    /// <summary>Its index; -1 where there is none, or the assets have names already.</summary>
    public static int Of(Template template, ColumnPlan plan)
    {
        if (plan.Asset is not [var asset] || !HoldsCodes(template.Sample.Columns[asset]))
        {
            return -1;
        }

        var codes = template.Sample.Columns[asset];
        return template.Free.Find(column => !plan.Uses(column.Index) && MayName(column) && Pairing.Determines(codes, column))?.Index ?? -1;
    }

    /// <summary>Whether it holds words under a header such as "Equipment name" or "Designation".</summary>
    public static bool MayName(ColumnProfile column) =>
        column.HoldsWords && column.Header.IsKnown && column.Header.HasOnly(OfName) && !HoldsCodes(column);

    /// <summary>Whether its values are numbers, or have digits and no space.</summary>
    private static bool HoldsCodes(ColumnProfile column) => column.Mostly(value => Spelling.HasDigit(value) && !value.Contains(' '));
}
