namespace Millwright.Categories;

/// <summary>Finds keywords in a text: whole words, the longest phrase first, through endings and misspellings.</summary>
internal sealed class KeywordIndex
{
    private const int ShortestStem = 4;
    private static readonly string[] Endings = ["s", "es", "ed", "d", "ing", "en", "n"];

    private readonly Dictionary<string, List<(string[] Words, string Keyword, Cue Cue)>> phrases = [];
    private readonly HashSet<string> vocabulary = [];
    private readonly Dictionary<char, Dictionary<string, string>> spellings = [];
    private readonly StarredWords starred = new();
    private readonly Dictionary<string, Cue> compounds = [];

    /// <summary>Adds a keyword; of two equal ones the later stands. A star before or after a word stands for any letters.</summary>
    /// <param name="keyword">A word or a phrase.</param>
    /// <param name="cue">What it tells.</param>
    /// <param name="mayBeMisspelt">Whether a word that is nearly one of its words counts as that word.</param>
    public void Add(string keyword, Cue cue, bool mayBeMisspelt)
    {
        var words = Tokens.OfKeyword(keyword);
        foreach (var word in words)
        {
            if (StarredWords.IsStarred(word))
            {
                starred.Add(word);
                continue;
            }

            vocabulary.Add(word);
            if (mayBeMisspelt)
            {
                spellings.TryAdd(word[0], []);
                spellings[word[0]][word] = word;
            }
        }

        if (words is [var only] && StarredWords.IsStarred(only))
        {
            compounds[only] = cue;
            return;
        }

        phrases.TryAdd(words[0], []);
        phrases[words[0]].Insert(0, ([.. words], string.Join(' ', words), cue));
    }

    /// <summary>The keywords among a text's words, in order. <paramref name="seen"/> saves working out a word's forms twice.</summary>
    public List<Match> Find(List<string> text, Dictionary<string, WordForms> seen)
    {
        var words = Tokens.Of(text).ConvertAll(word => seen.TryGetValue(word, out var forms) ? forms : seen[word] = FormsOf(word));
        var matches = new List<Match>();
        for (var at = 0; at < words.Count;)
        {
            var match = Longest(words, at) is { } longest && !(longest.To == at + 1 && IsClock(words, at)) ? longest : (Match?)null;
            if (words[at].Compound is { } compound && (match is null || (compound.Role == Role.Declared && match.Value.Cue.Role != Role.Declared)))
            {
                match = new Match(compound, words[at].Forms[0], at, at + 1);
            }

            if (match is { } found)
            {
                matches.Add(found);
            }

            at = match?.To ?? at + 1;
        }

        return matches;
    }

    // "3 PM", "3.30 pm" and "330 pm" are times. "250 PM" and "500 PM" are services, by their round hours.
    private static bool IsClock(List<WordForms> words, int at) =>
        at > 0 && words[at].Forms[0] == "pm" && int.TryParse(words[at - 1].Forms[0], out var number)
        && (number <= 12 || (number < 60 && at > 1 && int.TryParse(words[at - 2].Forms[0], out var hour) && hour < 24)
            || (number is > 100 and < 1260 && number % 100 < 60 && number % 50 != 0));

    private Match? Longest(List<WordForms> words, int at)
    {
        Match? best = null;
        foreach (var form in words[at].Forms)
        {
            if (!phrases.TryGetValue(form, out var candidates))
            {
                continue;
            }

            foreach (var (phrase, keyword, cue) in candidates)
            {
                var match = new Match(cue, keyword, at, at + phrase.Length);
                if ((best is not { } held || Rank(match) > Rank(held)) && Continues(words, at, phrase))
                {
                    best = match;
                }
            }
        }

        return best;
    }

    private static int Rank(Match match) => match.To + (match.Cue.Role == Role.Declared ? Words.LongestText : 0);

    private static bool Continues(List<WordForms> words, int at, string[] phrase)
    {
        var next = 1;
        while (next < phrase.Length && at + next < words.Count && words[at + next].Forms.Contains(phrase[next]))
        {
            next++;
        }

        return next == phrase.Length;
    }

    private WordForms FormsOf(string word)
    {
        var forms = Stems(word).Where(vocabulary.Contains).Prepend(word).Distinct().ToList();
        var isKnown = forms.Count > 1 || vocabulary.Contains(word);
        var fitting = starred.Fitting(word);
        var compound = fitting.Select(compounds.GetValueOrDefault).OfType<Cue>().MaxBy(cue => cue.Category is null ? 0 : (int)cue.Role);
        if (!isKnown && compound is null && Meant(word) is { } meant)
        {
            forms.AddRange(Stems(meant).Where(vocabulary.Contains).Prepend(meant));
        }

        return new WordForms([.. forms, .. fitting], compound);
    }

    private string? Meant(string word)
    {
        if (!word.All(char.IsLetter) || !spellings.TryGetValue(word[0], out var known))
        {
            return null;
        }

        return Meant(word, known) ?? (word.EndsWith('s') ? Meant(word[..^1], known) : null);
    }

    private string? Meant(string word, Dictionary<string, string> known) =>
        Spelling.Nearest(word, known, (one, other) => CueOf(one) is { } cue && cue == CueOf(other));

    private Cue? CueOf(string word) => phrases.GetValueOrDefault(word)?.Find(phrase => phrase.Words.Length == 1).Cue;

    private static IEnumerable<string> Stems(string word)
    {
        // A tag's number is no part of its name: pump2, plc01.
        if (word.TrimEnd("0123456789".ToCharArray()) is { Length: > 2 } name && name != word)
        {
            yield return name;
        }

        foreach (var ending in Endings.Where(ending => word.EndsWith(ending, StringComparison.Ordinal)))
        {
            var stem = word[..^ending.Length];
            if (stem.Length >= (ending == "s" ? ShortestStem - 1 : ShortestStem))
            {
                yield return stem;
                if (ending is "ed" or "ing")
                {
                    yield return stem[^1] == stem[^2] ? stem[..^1] : stem + "e";
                }
            }
        }
    }
}

/// <summary>A word as written, then the known words that it may be; and the keyword that it is a compound of.</summary>
internal sealed record WordForms(string[] Forms, Cue? Compound);
