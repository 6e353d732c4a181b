using Millwright.Core;

namespace Millwright.Analysis;

/// <summary>The months that some readable file speaks for. The others are unobserved, not free of failures.</summary>
internal sealed class FileCoverage(IReadOnlyList<LogFile> files)
{
    private readonly HashSet<DateOnly> _forAll = [.. files.Where(f => f.Asset is null).SelectMany(f => f.Months)];
    private readonly HashSet<DateOnly> _forAny = [.. files.SelectMany(f => f.Months)];
    private readonly ILookup<string?, LogFile> _byAsset = files.ToLookup(f => f.Asset);

    /// <summary>Whether some file, or a sheet of one, could not be read.</summary>
    public bool HasLostFile { get; } = files.Any(file => file.LeftOutBecause is not null);

    public static DateOnly MonthOf(DateOnly day) => new(day.Year, day.Month, 1);

    /// <summary>The first days of the months that some days touch.</summary>
    public static IEnumerable<DateOnly> Months(DateOnly from, DateOnly to)
    {
        for (var month = MonthOf(from); month < to; month = month.AddMonths(1))
        {
            yield return month;
        }
    }

    public bool HasOwnFiles(string asset) => _byAsset.Contains(asset);

    /// <summary>The months of one asset; for null, those of any.</summary>
    public IReadOnlySet<DateOnly> MonthsOf(string? asset)
    {
        if (asset is null)
        {
            return _forAny;
        }

        return HasOwnFiles(asset) ? _forAll.Union(_byAsset[asset].SelectMany(f => f.Months)).ToHashSet() : _forAll;
    }

    /// <summary>The months for which an empty log says that nothing happened to an asset; for null, to any.</summary>
    public IEnumerable<DateOnly> SaidToBeQuiet(string? asset) => files
        .Where(file => file.Rows.Total == 0)
        .Where(file => asset is null || file.Asset is null || file.Asset == asset)
        .SelectMany(file => file.Months);
}
