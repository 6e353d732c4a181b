using Millwright.Core;

namespace Millwright.Logs;

/// <summary>What one file's jobs reach: their first and last day, and their asset if they have just one.</summary>
internal sealed class Reach
{
    public DateTime First { get; private set; } = DateTime.MaxValue;

    public DateTime Last { get; private set; } = DateTime.MinValue;

    public string? SoleAsset { get; private set; }

    public bool HasJobs => First <= Last;

    public void Add(DateTime logged, string asset)
    {
        SoleAsset = !HasJobs || SoleAsset == asset ? asset : null;
        First = logged < First ? logged : First;
        Last = logged > Last ? logged : Last;
    }
}

/// <summary>Says which months each file speaks for, and for which asset.</summary>
internal sealed class Coverage(IReadOnlyDictionary<OpenedFile, Reach> reaches)
{
    private readonly List<string> _assets = [.. reaches.Values.Select(reach => reach.SoleAsset).OfType<string>().Distinct()];
    private readonly bool _isByAsset = IsByAsset([.. reaches.Where(file => file.Value.HasJobs)]);

    /// <summary>The months from its first job to its last; for an empty log, the month that it is named for.</summary>
    public List<DateOnly> MonthsOf(OpenedFile file)
    {
        var reach = reaches[file];
        if (!reach.HasJobs)
        {
            var tables = file.Errors.Any() ? [] : file.EmptyLogs.Concat(file.Logs.Select(log => log.Table)).ToList();
            return [.. tables.Select(NamedMonth).OfType<DateOnly>().Distinct().Order()];
        }

        var months = new List<DateOnly>();
        for (var month = MonthOf(reach.First); month <= MonthOf(reach.Last); month = month.AddMonths(1))
        {
            months.Add(month);
        }

        // The month of a sheet that could not be read is as unobserved as that of a file.
        var lost = file.Logs.Where(log => log.Faults.Count > 0).Select(log => NamedMonth(log.Table)).ToList();
        var read = file.Logs.Where(log => log.Faults.Count == 0).Select(log => NamedMonth(log.Table)).ToList();
        return months.FindAll(month => !lost.Contains(month) || read.Contains(month));
    }

    /// <summary>The one asset that a file speaks for; null where it speaks for all.</summary>
    public string? AssetOf(OpenedFile file)
    {
        var reach = reaches[file];
        if (!reach.HasJobs)
        {
            return _assets.Where(asset => IsNamedFor(file, asset)).MaxBy(asset => asset.Length);
        }

        if (reach.SoleAsset is not { } sole || sole == LogEntry.NoAsset)
        {
            return null;
        }

        var othersHaveOtherAssets = reaches.Values.Any(other => other.HasJobs && other.SoleAsset != sole);
        var hasNoAssetColumn = file.Logs.TrueForAll(log => log.Plan.Asset.Length == 0);
        return othersHaveOtherAssets && (_isByAsset || hasNoAssetColumn || IsNamedFor(file, sole)) ? sole : null;
    }

    private static DateOnly MonthOf(DateTime day) => new(day.Year, day.Month, 1);

    private static bool IsNamedFor(OpenedFile file, string asset)
    {
        // A number or a very short name may stand among the words of a file's name by chance.
        var isDistinctive = asset.Length > 2 && asset.Any(char.IsLetter);
        bool IsAsset(string part) => AssetName.Key(PlainName.Of(part).Rest) == AssetName.Key(asset);
        bool MentionsAsset(string part) => $" {Spelling.Phrase(part)} ".Contains($" {Spelling.Phrase(asset)} ", StringComparison.Ordinal);
        return PlainName.PartsOf(file.Path.Name).Exists(part => IsAsset(part) || (isDistinctive && MentionsAsset(part)));
    }

    /// <summary>Files are by asset if each has just one, and two assets' files share a month, which monthly files would not.</summary>
    private static bool IsByAsset(List<KeyValuePair<OpenedFile, Reach>> files) =>
        files.TrueForAll(file => file.Value.SoleAsset is not null)
        && files.Exists(file => IsNamedForMoreThanPeriod(file.Key.Path.Name))
        && files.Exists(one => files.Exists(other => one.Value.SoleAsset != other.Value.SoleAsset && ShareMonth(one.Value, other.Value)));

    private static bool IsNamedForMoreThanPeriod(string path) =>
        PlainName.Of(Path.GetFileNameWithoutExtension(path)).Rest.Length > 0 || path.Contains('/');

    private static bool ShareMonth(Reach one, Reach other) =>
        MonthOf(one.First) <= MonthOf(other.Last) && MonthOf(other.First) <= MonthOf(one.Last);

    /// <summary>The month that a table is named for. With no year in the name, it is the one such month among the other files'.</summary>
    private DateOnly? NamedMonth(Table table)
    {
        var (year, month) = table.Period;
        var known = reaches.Values.Where(reach => reach.HasJobs).ToList();
        if (month is null || (year is null && known.Count == 0))
        {
            return null;
        }

        if (year is not null)
        {
            return new DateOnly(year.Value, month.Value, 1);
        }

        var (first, last) = (MonthOf(known.Min(reach => reach.First)), MonthOf(known.Max(reach => reach.Last)));
        var years = Enumerable.Range(first.Year, last.Year - first.Year + 1);
        var candidates = years.Select(each => new DateOnly(each, month.Value, 1)).ToList();
        if (candidates.Count > 1)
        {
            candidates.RemoveAll(day => day < first.AddMonths(-1) || day > last.AddMonths(1));
        }

        return candidates is [var only] ? only : null;
    }
}
