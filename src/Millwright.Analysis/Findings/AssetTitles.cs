namespace Millwright.Analysis;

/// <summary>The names of assets that the logs know by a code. The code tells assets apart, and a reader is shown both.</summary>
public sealed class AssetTitles(IReadOnlyDictionary<string, string> byCode)
{
    public static AssetTitles None { get; } = new(new Dictionary<string, string>());

    /// <summary>The type of each asset that a register lists with one.</summary>
    public IReadOnlyDictionary<string, string> Types { get; init; } = new Dictionary<string, string>();

    /// <summary>The line or area of each asset that a register lists with one.</summary>
    public IReadOnlyDictionary<string, string> Places { get; init; } = new Dictionary<string, string>();

    /// <summary>Null where the asset has none, or only its code again.</summary>
    public string? Of(string asset)
    {
        var title = byCode.GetValueOrDefault(asset);
        return string.IsNullOrWhiteSpace(title) || title.Equals(asset, StringComparison.OrdinalIgnoreCase) ? null : title;
    }

    /// <summary>Such as "P-101 (Feed pump)". A name that is no titled asset's, such as a station's, stays as it is.</summary>
    public string Shown(string asset) => Of(asset) is { } title ? $"{asset} ({title})" : asset;
}
