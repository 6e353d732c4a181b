namespace Millwright.Logs;

/// <summary>Finds the total cost where there is one, else the costs of labour, parts and so on, to be added up.</summary>
internal static class CostColumns
{
    private const Sense NoCost = Sense.Planned | Sense.Never | Sense.Number | Sense.Type | Sense.Units | Sense.Duration | Sense.Place;

    /// <summary>The other cells of a cost column may hold notes, such as "warranty".</summary>
    private const double LeastShareOfMoney = 0.5;

    public static int[] Of(Template template, ColumnPlan plan)
    {
        if (template.Named(ColumnRole.Cost) is { } named)
        {
            return named;
        }

        var costs = template.FreeFor(ColumnRole.Cost).FindAll(column => !plan.Uses(column.Index) && IsCost(column));
        var whole = costs.Where(column => IsWhole(column.Header))
            .MaxBy(column => (column.Header.Has(Sense.Total), column.Header.Has(Sense.Actual), column.Header.IsWhollyKnown));
        return whole is null ? [.. costs.Select(column => column.Index)] : [whole.Index];
    }

    private static bool IsCost(ColumnProfile column) =>
        column.Header.Has(Sense.Cost) && !column.Header.Has(NoCost)
        && column.Share(value => NumberText.ReadMoney(value, DecimalMark.Point) is not null) >= LeastShareOfMoney;

    private static bool IsWhole(Header header) =>
        !header.Has(Sense.Labour | Sense.Other) && (header.Has(Sense.Total) || header.HasOnly(Sense.Cost | Sense.Actual));
}
