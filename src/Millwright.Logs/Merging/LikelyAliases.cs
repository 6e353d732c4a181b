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
        "If they are one machine, add this to the pipeline file:\n"
            + $"  assets: {{{SettingText.Quote(Commoner)}: {SettingText.List([Name])}}}");
}

/// <summary>Suggests names that may be one machine's. It never merges them.</summary>
internal static class LikelyAliases
{
    /// <summary>Past so many names with the same digits, only those that differ in marks alone are compared.</summary>
    private const int MostCompared = 500;

    /// <summary>Shorter words that differ by one letter are different words.</summary>
    private const int ShortestMistyped = 4;

    /// <summary>An abbreviation leaves out at least so many letters.</summary>
    private const int FewestLeftOut = 3;

    public static IEnumerable<LikelyAlias> Among(List<KeyValuePair<string, int>> assets, LogSettings settings)
    {
        var names = assets.OrderByDescending(asset => asset.Value).Select(asset => new Name(asset.Key, asset.Value));
        foreach (var group in names.GroupBy(name => string.Join('.', name.Words.Where(word => char.IsDigit(word[0])))))
        {
            var commoner = new List<Name>();
            var byWords = new Dictionary<string, Name>();
            foreach (var name in group)
            {
                var letters = string.Concat(name.Words);
                var twin = byWords.GetValueOrDefault(letters) is { } same && !DifferBetweenDigits(same, name) ? same : null;
                twin ??= commoner.Count > MostCompared ? null : commoner.Find(other => IsSlipOrShortening(name, other));
                if (twin is not null && !(settings.Aliases.ContainsKey(name.Shown) && settings.Aliases.ContainsKey(twin.Shown)))
                {
                    yield return new LikelyAlias(name.Shown, name.Rows, twin.Shown, twin.Rows);
                }

                commoner.Add(name);
                byWords.TryAdd(letters, name);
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
        var mayBeSlip = shorter.Length >= ShortestMistyped && rarer.Rows * 2 <= commoner.Rows;
        var mayBeShortening = shorter.Length is 3 or 4 && longer.Length >= shorter.Length + FewestLeftOut && rarer.Words.Count > 1;
        return (mayBeSlip && IsOneSlipApart(shorter, longer)) || (mayBeShortening && IsShortening(shorter, longer));
    }

    /// <summary>One letter added, changed, or swapped with its neighbour.</summary>
    private static bool IsOneSlipApart(string shorter, string longer)
    {
        var at = shorter.AsSpan().CommonPrefixLength(longer);
        bool AgreeFrom(int index) => shorter[index..] == longer[index..];
        if (longer.Length == shorter.Length + 1)
        {
            return shorter[at..] == longer[(at + 1)..];
        }

        if (longer.Length != shorter.Length || at == 0)
        {
            return false;
        }

        return AgreeFrom(at + 1) || (shorter[at] == longer[at + 1] && shorter[at + 1] == longer[at] && AgreeFrom(at + 2));
    }

    /// <summary>"drw" or "draw" for "drawing".</summary>
    private static bool IsShortening(string shorter, string longer)
    {
        var matched = 0;
        foreach (var letter in longer)
        {
            if (matched < shorter.Length && shorter[matched] == letter)
            {
                matched++;
            }
        }

        return shorter[0] == longer[0] && matched == shorter.Length;
    }

    private sealed record Name(string Shown, int Rows)
    {
        /// <summary>Its words, without accents, leading zeros and "No."</summary>
        public List<string> Words { get; } =
        [
            .. Spelling.Words(Shown)
                .Where(word => word is not ("no" or "nr" or "num" or "n"))
                .Select(word => char.IsDigit(word[0]) ? word.TrimStart('0').PadLeft(1, '0') : word),
        ];
    }
}
