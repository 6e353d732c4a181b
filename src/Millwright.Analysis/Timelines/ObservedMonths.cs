namespace Millwright.Analysis;

/// <summary>
/// Decides which months each asset was observed in: by the files, then by the pipeline file, then by the jobs themselves.
/// </summary>
internal sealed class ObservedMonths
{
    private readonly FileCoverage _coverage;
    private readonly TimeSettings _settings;
    private readonly HashSet<DateOnly> _leftOutForAll = [];
    private readonly Dictionary<string, HashSet<DateOnly>> _leftOutByAsset = [];
    private readonly List<EmptyMonths> _empty = [];

    public ObservedMonths(FileCoverage coverage, IReadOnlyList<Window> months, IReadOnlyList<AssetTimeline> assets, TimeSettings settings)
    {
        (_coverage, _settings) = (coverage, settings);
        _leftOutForAll.UnionWith(LeftOut(null, new EmptyMonthSearch(months, assets), logs: 1));

        var withOwnLog = assets.Count(asset => coverage.HasOwnFiles(asset.Name));
        foreach (var asset in assets.Where(asset => coverage.HasOwnFiles(asset.Name) || settings.AssetMonths.ContainsKey(asset.Name)))
        {
            _leftOutByAsset[asset.Name] = LeftOut(asset.Name, new EmptyMonthSearch(months, [asset]), withOwnLog);
        }
    }

    /// <summary>The months that were left out without the user's word, for each log that has any.</summary>
    public IReadOnlyList<EmptyMonths> Empty => _empty;

    /// <summary>The observed months of an asset, each as its first day.</summary>
    public IReadOnlySet<DateOnly> Of(string asset) =>
        Covered(asset).Except(_leftOutForAll).Except(_leftOutByAsset.GetValueOrDefault(asset, [])).ToHashSet();

    /// <summary>Whether a month is left out by the user's word or for its silence, and not merely for want of a file.</summary>
    public bool IsLeftOut(string? asset, DateOnly month) =>
        _leftOutForAll.Contains(month) || (asset is not null && _leftOutByAsset.GetValueOrDefault(asset, []).Contains(month));

    private DeclaredMonths Declared(string? asset) =>
        asset is null ? _settings.Months : _settings.AssetMonths.GetValueOrDefault(asset, DeclaredMonths.None);

    private IEnumerable<DateOnly> Covered(string? asset) =>
        _coverage.MonthsOf(asset).Concat(_settings.Months.Logged).Concat(Declared(asset).Logged);

    private HashSet<DateOnly> LeftOut(string? asset, EmptyMonthSearch search, int logs)
    {
        // A log that arrives late counts, though the pipeline file still calls its month unlogged.
        var declared = Declared(asset);
        var unlogged = declared.Unlogged.Where(month => !search.HasJobIn(month)).ToHashSet();
        if (asset is not null && !_coverage.HasOwnFiles(asset))
        {
            return unlogged;
        }

        HashSet<DateOnly> leftOut = [.. unlogged, .. _leftOutForAll];
        HashSet<DateOnly> settled = [.. leftOut, .. _settings.Months.Logged, .. declared.Logged, .. _coverage.SaidToBeQuiet(asset)];
        var found = search.Find(asset, Covered(asset).Except(leftOut).ToHashSet(), settled, logs);

        // A month whose file is broken needs the file, not an answer. One asset's missing files have a warning of their own.
        if (_coverage.HasLostFile || asset is not null)
        {
            found = found with { Missing = [] };
        }

        if (found.All.Count > 0)
        {
            _empty.Add(found);
        }

        return [.. unlogged, .. found.Silent.Select(month => month.From)];
    }
}
