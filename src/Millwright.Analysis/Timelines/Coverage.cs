using Millwright.Core;

namespace Millwright.Analysis;

/// <summary>The months that some readable file speaks for. The others are unobserved, not free of failures.</summary>
internal sealed class Coverage(IReadOnlyList<LogFile> files)
{
    private readonly HashSet<DateOnly> forAll = [.. files.Where(f => f.Asset is null).SelectMany(f => f.Months)];
    private readonly ILookup<string?, LogFile> byAsset = files.ToLookup(f => f.Asset);

    public static DateOnly MonthOf(DateOnly day) => new(day.Year, day.Month, 1);

    /// <summary>The first days of the months that some days touch.</summary>
    public static IEnumerable<DateOnly> Months(DateOnly from, DateOnly to)
    {
        for (var month = MonthOf(from); month < to; month = month.AddMonths(1))
        {
            yield return month;
        }
    }

    public IReadOnlySet<DateOnly> MonthsOf(string asset) =>
        byAsset.Contains(asset) ? forAll.Union(byAsset[asset].SelectMany(f => f.Months)).ToHashSet() : forAll;
}
