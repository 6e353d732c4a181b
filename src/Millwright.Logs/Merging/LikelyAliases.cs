using Millwright.Core;

namespace Millwright.Logs;

/// <summary>A name that may be another spelling of a commoner one.</summary>
internal sealed record LikelyAlias(string Name, int Rows, string Commoner, int CommonerRows)
{
    public Diagnostic Note() => new(
        Codes.LikelyAlias,
        Severity.Warning,
        $"\"{Name}\" ({Asked.Counted(Rows, "row", "rows")}) may be another spelling of \"{Commoner}\" "
            + $"({Asked.Counted(CommonerRows, "row", "rows")}); they were kept apart.",
        $"If they are one machine, add this to the pipeline file:\n  assets: {{{SettingText.Quote(Commoner)}: {SettingText.List([Name])}}}");
}

/// <summary>Suggests names that may be one machine's. It never merges them.</summary>
internal static class LikelyAliases
{
    /// <summary>Past so many names with the same digits, only those that differ in marks alone are compared.</summary>
    private const int MostCompared = 500;

    public static IEnumerable<LikelyAlias> Among(List<KeyValuePair<string, int>> assets, LogSettings settings)
    {
        var names = assets.OrderByDescending(asset => asset.Value).Select(asset => new Name(asset.Key, asset.Value));
        foreach (var group in names.GroupBy(name => string.Join('.', name.Words.Where(word => char.IsDigit(word[0])))))
        {
            var commoner = new List<Name>();
            var byWords = new Dictionary<string, Name>();
            foreach (var name in group)
            {
                var twin = byWords.GetValueOrDefault(string.Concat(name.Words)) is { } same && !DifferBetweenDigits(same, name) ? same : null;
                twin ??= commoner.Count > MostCompared ? null : commoner.Find(other => IsSlipOrShortening(name, other));
                if (twin is not null && !(settings.Aliases.ContainsKey(name.Shown) && settings.Aliases.ContainsKey(twin.Shown)))
                {
                    yield return new LikelyAlias(name.Shown, name.Rows, twin.Shown, twin.Rows);
                }

                commoner.Add(name);
                byWords.TryAdd(string.Concat(name.Words), name);
            }
        }
    }

    /// <summary>"1.1" and "1-1" are the plant's own numbering, where a mark may matter.</summary>
    private static bool DifferBetweenDigits(Name one, Name other) =>
        !one.Shown.Any(char.IsLetter) && !other.Shown.Any(char.IsLetter) && one.Words.Count > 1;

    private static bool IsSlipOrShortening(Name rarer, Name commoner)
    {
        if (rarer.Words.Count != commoner.Words.Count
            || rarer.Words.Zip(commoner.Words).Where(pair => pair.First != pair.Second).Take(2).ToList() is not [var (one, other)])
        {
            return false;
        }

        var (shorter, longer) = one.Length <= other.Length ? (one, other) : (other, one);
        return (shorter.Length >= 4 && rarer.Rows * 2 <= commoner.Rows && IsOneSlipApart(shorter, longer))
            || (shorter.Length is 3 or 4 && longer.Length >= shorter.Length + 3 && rarer.Words.Count > 1 && IsShortening(shorter, longer));
    }

    /// <summary>One letter added, changed, or swapped with its neighbour.</summary>
    private static bool IsOneSlipApart(string shorter, string longer)
    {
        var at = shorter.AsSpan().CommonPrefixLength(longer);
        return longer.Length == shorter.Length + 1 ? shorter[at..] == longer[(at + 1)..]
            : longer.Length == shorter.Length && at > 0 && (shorter[(at + 1)..] == longer[(at + 1)..]
                || (shorter[at] == longer[at + 1] && shorter[at + 1] == longer[at] && shorter[(at + 2)..] == longer[(at + 2)..]));
    }

    /// <summary>"drw" or "draw" for "drawing".</summary>
    private static bool IsShortening(string shorter, string longer) =>
        shorter[0] == longer[0]
            && longer.Aggregate(0,
                (matched, letter) => matched < shorter.Length && shorter[matched] == letter ? matched + 1 : matched) == shorter.Length;

    private sealed record Name(string Shown, int Rows)
    {
        /// <summary>Its words, without accents, leading zeros and "No."</summary>
        public List<string> Words { get; } =
        [
            .. Spelling.Words(Shown).Where(word => word is not ("no" or "nr" or "num" or "n"))
            .Select(word => char.IsDigit(word[0]) ? word.TrimStart('0').PadLeft(1, '0') : word),
        ];
    }
}
