using Millwright.Logs;

namespace Millwright.Pipeline;

/// <summary>Matches names in the pipeline file as the logs' assets are matched: blind to case and spacing, and through aliases.</summary>
internal sealed class NameComparer : EqualityComparer<string>
{
    private readonly Dictionary<string, string> _shownKeys = [];

    public NameComparer(IReadOnlyDictionary<string, IReadOnlyList<string>> aliases)
    {
        foreach (var (shown, others) in aliases)
        {
            foreach (var other in others)
            {
                _shownKeys[AssetName.Key(other)] = AssetName.Key(shown);
            }
        }
    }

    public static NameComparer Plain { get; } = new(new Dictionary<string, IReadOnlyList<string>>());

    public override bool Equals(string? x, string? y) => x is null || y is null ? x == y : Key(x) == Key(y);

    public override int GetHashCode(string obj) => Key(obj).GetHashCode();

    private string Key(string name)
    {
        var key = AssetName.Key(name);
        return _shownKeys.GetValueOrDefault(key, key);
    }
}
