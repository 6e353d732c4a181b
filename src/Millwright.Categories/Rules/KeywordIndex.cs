namespace Millwright.Categories;

/// <summary>Finds keywords in a text: whole words, the longest phrase first, through endings and misspellings.</summary>
internal sealed class KeywordIndex
{
    // A shorter stem is too often another word: "ring" is not "r" and "ing". A plural is safer, so "fans" may be "fan".
    private const int ShortestStem = 4;
    private const int ShortestSingular = 3;

    // "plc01" is a PLC, and "pm01" is a code.
    private const int ShortestTagName = 3;

    private static readonly char[] Digits = [.. "0123456789"];
    private static readonly string[] Endings = ["s", "es", "ed", "d", "ing", "en", "n"];

    private readonly Dictionary<string, List<(string[] Tokens, string Keyword, Cue Cue)>> _phrases = [];
    private readonly HashSet<string> _vocabulary = [];
    private readonly Dictionary<char, Dictionary<string, string>> _spellings = [];
    private readonly StarredWords _starred = new();
    private readonly Dictionary<string, Cue> _compounds = [];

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
                _starred.Add(word);
                continue;
            }

            _vocabulary.Add(word);
            if (mayBeMisspelt)
            {
                _spellings.TryAdd(word[0], []);
                _spellings[word[0]][word] = word;
            }
        }

        if (words is [var only] && StarredWords.IsStarred(only))
        {
            _compounds[only] = cue;
            return;
        }

        _phrases.TryAdd(words[0], []);
        _phrases[words[0]].Insert(0, ([.. words], string.Join(' ', words), cue));
    }

    /// <summary>The keywords among a text's words, in order. <paramref name="seen"/> saves working out a word's forms twice.</summary>
    public List<KeywordMatch> Find(List<string> text, Dictionary<string, WordForms> seen)
    {
        WordForms Cached(string word) => seen.TryGetValue(word, out var forms) ? forms : seen[word] = FormsOf(word);
        var words = Tokens.Of(text).ConvertAll(Cached);
        var matches = new List<KeywordMatch>();
        for (var at = 0; at < words.Count;)
        {
            var match = MatchAt(words, at);
            if (match is { } found)
            {
                matches.Add(found);
            }

            at = match?.To ?? at + 1;
        }

        return matches;
    }

    private KeywordMatch? MatchAt(List<WordForms> words, int at)
    {
        var match = Longest(words, at);
        if (match?.To == at + 1 && IsTimeOfDay(words, at))
        {
            match = null;
        }

        if (words[at].Compound is not { } compound)
        {
            return match;
        }

        // A starred keyword gives way to a whole word, unless only the starred one is the pipeline file's.
        var compoundWins = match is not { } whole || (compound.Role == KeywordRole.Declared && whole.Cue.Role != KeywordRole.Declared);
        return compoundWins ? new KeywordMatch(compound, words[at].Forms[0], at, at + 1) : match;
    }

    // "3 PM", "3.30 pm" and "330 pm" are times. "250 PM" and "500 PM" are services, named for their round running hours.
    private static bool IsTimeOfDay(List<WordForms> words, int at)
    {
        const int ServiceStepHours = 50;
        if (words[at].Forms[0] != "pm" || NumberAt(words, at - 1) is not { } number)
        {
            return false;
        }

        var isHour = number <= 12;
        var isMinuteAfterHour = number < 60 && NumberAt(words, at - 2) < 24;
        var isHourAndMinute = number is > 100 and < 1260 && number % 100 < 60;
        return isHour || isMinuteAfterHour || (isHourAndMinute && number % ServiceStepHours != 0);
    }

    private static int? NumberAt(List<WordForms> words, int at) =>
        at >= 0 && int.TryParse(words[at].Forms[0], out var number) ? number : null;

    private KeywordMatch? Longest(List<WordForms> words, int at)
    {
        KeywordMatch? best = null;
        foreach (var form in words[at].Forms)
        {
            if (!_phrases.TryGetValue(form, out var candidates))
            {
                continue;
            }

            foreach (var (phrase, keyword, cue) in candidates)
            {
                var match = new KeywordMatch(cue, keyword, at, at + phrase.Length);
                var isBetter = best is not { } held || Rank(match) > Rank(held);
                if (isBetter && Continues(words, at, phrase))
                {
                    best = match;
                }
            }
        }

        return best;
    }

    // The longer match wins, but a keyword of the pipeline file beats a built-in one of any length.
    private static int Rank(KeywordMatch match) => match.To + (match.Cue.Role == KeywordRole.Declared ? TextWords.LongestText : 0);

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
        var forms = Stems(word).Where(_vocabulary.Contains).Prepend(word).Distinct().ToList();
        var isKnown = forms.Count > 1 || _vocabulary.Contains(word);
        var fitting = _starred.Fitting(word);
        var compound = fitting
            .Select(_compounds.GetValueOrDefault)
            .OfType<Cue>()
            .MaxBy(cue => cue.Category is null ? 0 : (int)cue.Role);
        if (!isKnown && compound is null && Respelt(word) is { } respelt)
        {
            forms.AddRange(Stems(respelt).Where(_vocabulary.Contains).Prepend(respelt));
        }

        return new WordForms([.. forms, .. fitting], compound);
    }

    private string? Respelt(string word)
    {
        if (!word.All(char.IsLetter) || !_spellings.TryGetValue(word[0], out var known))
        {
            return null;
        }

        return Respelt(word, known) ?? (word.EndsWith('s') ? Respelt(word[..^1], known) : null);
    }

    private string? Respelt(string word, Dictionary<string, string> known) =>
        Misspellings.Nearest(word, known, (one, other) => CueOf(one) is { } cue && cue == CueOf(other));

    private Cue? CueOf(string word) => _phrases.GetValueOrDefault(word)?.Find(phrase => phrase.Tokens.Length == 1).Cue;

    private static IEnumerable<string> Stems(string word)
    {
        // A tag's number is no part of its name: pump2, plc01.
        if (word.TrimEnd(Digits) is { Length: >= ShortestTagName } name && name != word)
        {
            yield return name;
        }

        foreach (var ending in Endings.Where(ending => word.EndsWith(ending, StringComparison.Ordinal)))
        {
            var stem = word[..^ending.Length];
            if (stem.Length >= (ending == "s" ? ShortestSingular : ShortestStem))
            {
                yield return stem;
                if (ending is "ed" or "ing")
                {
                    // "Tripped" is "trip", and "seized" is "seize".
                    yield return stem[^1] == stem[^2] ? stem[..^1] : stem + "e";
                }
            }
        }
    }
}

/// <summary>A word as written, then the known words that it may be; and the keyword that it is a compound of.</summary>
internal sealed record WordForms(string[] Forms, Cue? Compound);
