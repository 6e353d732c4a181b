namespace Millwright.Logs;

/// <summary>Phrases of words.txt, each with a number, looked up whatever their case, accents and punctuation.</summary>
internal sealed class WordList
{
    private const int LongestPhrase = 32;
    private static readonly List<(string Heading, string Phrase)> All = WordFile.Read("words.txt");
    private readonly Dictionary<string, int> _numbers = [];

    /// <summary>A bit for each first letter that a phrase has, by which most texts are turned away at once.</summary>
    private readonly ulong _initials;

    private WordList(Func<string, int?> numberOfHeading)
    {
        foreach (var (heading, phrase) in All)
        {
            if (numberOfHeading(heading) is { } number)
            {
                var key = Spelling.Phrase(phrase);
                _numbers[key] = number;
                _initials |= 1UL << key[0];
            }
        }
    }

    public static WordList Months { get; } = Numbered("month ");

    public static WordList Weekdays { get; } = Numbered("weekday ");

    /// <summary>Units of time, each with its seconds.</summary>
    public static WordList Units { get; } = new(heading => heading switch
    {
        "seconds" => 1,
        "minutes" => 60,
        "hours" => 3600,
        "days" => 86_400,
        "weeks" => 604_800,
        _ => null,
    });

    /// <summary>AM and PM, each with the hour at which it begins.</summary>
    public static WordList HalfDays { get; } = new(heading => heading switch { "before noon" => 0, "after noon" => 12, _ => null });

    public static WordList Answers { get; } = new(heading => heading switch { "yes" => 1, "no" => 0, _ => null });

    public static WordList DoubtfulMonths { get; } = Under("doubtful month");

    public static WordList DateFillers { get; } = Under("date filler");

    public static WordList DurationFillers { get; } = Under("duration filler");

    public static WordList Nothing { get; } = Under("nothing");

    public static WordList Ditto { get; } = Under("ditto");

    public static WordList Totals { get; } = Under("total");

    public static WordList BesideTotals { get; } = Under("beside total");

    public static WordList SignOffs { get; } = Under("sign-off");

    public static WordList NoJob { get; } = Under("no job");

    public static WordList Cancelled { get; } = Under("cancelled");

    public static WordList Running { get; } = Under("running");

    public static WordList Stopped { get; } = Under("stopped");

    public static WordList Shifts { get; } = Under("shift");

    public static WordList Summaries { get; } = Under("summary");

    public static WordList NoName { get; } = Under("no name");

    public bool Has(ReadOnlySpan<char> text) => NumberOf(text) is not null;

    public int? NumberOf(ReadOnlySpan<char> text)
    {
        if (text.Length is 0 or > LongestPhrase || (char.IsAsciiLetter(text[0]) && (_initials & (1UL << (text[0] | 0x20))) == 0))
        {
            return null;
        }

        Span<char> folded = stackalloc char[LongestPhrase];
        var length = 0;
        foreach (var letter in text)
        {
            if (char.IsLetterOrDigit(letter))
            {
                folded[length++] = Spelling.Fold(letter);
            }
            else if (length > 0 && folded[length - 1] != ' ' && !Spelling.IsAccentMark(letter))
            {
                folded[length++] = ' ';
            }
        }

        return _numbers.GetAlternateLookup<ReadOnlySpan<char>>().TryGetValue(folded[..length].TrimEnd(), out var number) ? number : null;
    }

    private static WordList Under(string name) => new(heading => heading == name ? 0 : null);

    private static WordList Numbered(string prefix) =>
        new(heading => heading.StartsWith(prefix, StringComparison.Ordinal) ? int.Parse(heading.AsSpan(prefix.Length)) : null);
}
