namespace Millwright.Categories;

/// <summary>Words with a star before or after them, which stands for any letters.</summary>
internal sealed class StarredWords
{
    // No keyword is longer. It caps the look-ups in a long run of letters.
    private const int LongestStem = 40;

    private readonly Dictionary<string, string> _beginnings = [];
    private readonly Dictionary<string, string> _endings = [];
    private readonly Dictionary<string, string> _middles = [];

    public static bool IsStarred(string token) => token[0] == '*' || token[^1] == '*';

    public void Add(string starred)
    {
        var stem = starred.Trim('*');
        var stems = (starred[0], starred[^1]) switch
        {
            ('*', '*') => _middles,
            ('*', _) => _endings,
            _ => _beginnings,
        };
        stems[stem] = starred;
    }

    /// <summary>The starred words that a word fits, the longest first.</summary>
    public List<string> Fitting(string word)
    {
        var fitting = new List<string>();
        for (var length = Math.Min(word.Length, LongestStem); length > 0; length--)
        {
            if (_beginnings.GetAlternateLookup<ReadOnlySpan<char>>().TryGetValue(word.AsSpan(0, length), out var beginning))
            {
                fitting.Add(beginning);
            }

            if (_endings.GetAlternateLookup<ReadOnlySpan<char>>().TryGetValue(word.AsSpan(word.Length - length), out var ending))
            {
                fitting.Add(ending);
            }
        }

        foreach (var (stem, starred) in _middles)
        {
            if (word.Contains(stem, StringComparison.Ordinal))
            {
                fitting.Add(starred);
            }
        }

        return fitting.Count < 2 ? fitting : [.. fitting.OrderByDescending(starred => starred.AsSpan().Trim('*').Length)];
    }
}
