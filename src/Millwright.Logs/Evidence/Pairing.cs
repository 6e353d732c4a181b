namespace Millwright.Logs;

/// <summary>How the values of one column go with those of another, row by row.</summary>
internal static class Pairing
{
    /// <summary>Typing slips may spoil this share of the rows.</summary>
    private const double Slips = 0.1;

    /// <summary>Whether each value of one column has just one value of the other beside it.</summary>
    public static bool Determines(ColumnProfile one, ColumnProfile other)
    {
        var groups = Groups(one, other);
        var rows = groups.Sum(group => group.Sum());
        return rows > 0 && groups.Sum(group => group.Max()) >= (1 - Slips) * rows;
    }

    /// <summary>The share of the rows whose name also stands with another parent, and not just by a slip.</summary>
    public static double ShareUnderSeveral(ColumnProfile names, ColumnProfile parents)
    {
        var groups = Groups(names, parents);
        var shared = groups.Where(group => group.Sum() - group.Max() > Slips * group.Sum());
        return groups.Count == 0 ? 0 : (double)shared.Sum(group => group.Sum()) / groups.Sum(group => group.Sum());
    }

    /// <summary>For each value of one column, the counts of the other's values beside it.</summary>
    private static List<List<int>> Groups(ColumnProfile one, ColumnProfile other) =>
    [
        .. one.Cells.Zip(other.Cells)
            .Where(pair => !pair.First.IsBlank && !pair.Second.IsBlank)
            .GroupBy(pair => AssetName.Key(pair.First.ToString()), pair => AssetName.Key(pair.Second.ToString()))
            .Select(beside => beside.CountBy(value => value).Select(count => count.Value).ToList()),
    ];
}
