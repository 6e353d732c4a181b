namespace Millwright.Logs;

/// <summary>Phrases of words.txt and words-xx.txt, each with a number, looked up whatever their case, accents and punctuation.</summary>
internal sealed class WordList
{
    private static readonly Dictionary<string, List<string>> LatinFiles = Load(["words.txt", .. FilesOf(WordFile.LatinLanguages)]);
    private static readonly Lazy<Dictionary<string, List<string>>> OtherFiles = new(() => Load(FilesOf(WordFile.OtherLanguages)));
    private static readonly Lazy<WordList> AllWellOnDemand = new(() => new WordList("words-quiet.txt"));
    private readonly PhraseTable _latin;
    private readonly Lazy<PhraseTable> _otherScripts;

    private WordList(Func<string, int?> numberOfHeading)
    {
        _latin = new PhraseTable(LatinFiles, numberOfHeading);
        _otherScripts = new(() => new PhraseTable(OtherFiles.Value, numberOfHeading));
    }

    /// <summary>A list that has a file of its own, with every script in it.</summary>
    private WordList(string file)
    {
        _latin = new PhraseTable(Load([file]), _ => 0);
        _otherScripts = new(_latin);
    }

    /// <summary>Whole cells that say that nothing happened. It is long, and only logs with rows of no hours need it.</summary>
    public static WordList AllWell => AllWellOnDemand.Value;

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

    /// <summary>AM, PM and the like, each with the first of the twelve hours of the day that it can mean.</summary>
    public static WordList HalfDays { get; } = new(heading => heading switch
    {
        "before noon" => 0,
        "around noon" => 6,
        "after noon" => 12,
        "night" => 17,
        _ => null,
    });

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

    public static WordList NoStop { get; } = Under("no stop");

    public static WordList Averages { get; } = Under("average");

    public static WordList Cancelled { get; } = Under("cancelled");

    public static WordList Running { get; } = Under("running");

    public static WordList Stopped { get; } = Under("stopped");

    public static WordList Shifts { get; } = Under("shift");

    public static WordList Summaries { get; } = Under("summary");

    public static WordList NoName { get; } = Under("no name");

    /// <summary>The word that makes a year of the number before it: 年.</summary>
    public static WordList YearMarks { get; } = Under("year mark");

    /// <summary>The word that makes a month of a number: 月, "tháng".</summary>
    public static WordList MonthMarks { get; } = Under("month mark");

    public static WordList DayMarks { get; } = Under("day mark");

    public static WordList HourMarks { get; } = Under("hour mark");

    /// <summary>"And a half", after an hour.</summary>
    public static WordList Halves { get; } = Under("half");

    public bool Has(ReadOnlySpan<char> text) => NumberOf(text) is not null;

    public int? NumberOf(ReadOnlySpan<char> text)
    {
        if (text.Length is 0 or > PhraseTable.LongestPhrase)
        {
            return null;
        }

        var number = _latin.NumberOf(text);
        return number is not null || Scripts.IsLatin(text) ? number : _otherScripts.Value.NumberOf(text);
    }

    /// <summary>The length of the longest phrase that the text begins with, or 0. Where words have spaces, it ends with a word.</summary>
    public int LengthAtStartOf(ReadOnlySpan<char> text)
    {
        for (var length = Math.Min(text.Length, PhraseTable.LongestPhrase); length > 0; length--)
        {
            if (EndsWord(text, length) && Has(text[..length]))
            {
                return length;
            }
        }

        return 0;
    }

    private static bool EndsWord(ReadOnlySpan<char> text, int length)
    {
        var (last, next) = (text[length - 1], Scanning.At(text, length));
        if (char.IsDigit(last))
        {
            return !char.IsDigit(next);
        }

        var isFollowedByMark = Scanning.IsOfWord(next) && !char.IsLetter(next);
        return Scanning.IsOfWord(last) && !isFollowedByMark && (!char.IsLetter(next) || Scripts.IsUnspaced(last));
    }

    private static string[] FilesOf(string[] languages) => Array.ConvertAll(languages, language => $"words-{language}.txt");

    private static Dictionary<string, List<string>> Load(string[] files)
    {
        var byHeading = new Dictionary<string, List<string>>();
        foreach (var file in files)
        {
            foreach (var (heading, phrase) in WordFile.Read(file))
            {
                if (!byHeading.TryGetValue(heading, out var phrases))
                {
                    byHeading[heading] = phrases = [];
                }

                phrases.Add(phrase);
            }
        }

        return byHeading;
    }

    private static WordList Under(string name) => new(heading => heading == name ? 0 : null);

    private static WordList Numbered(string prefix) => new(heading =>
        heading.StartsWith(prefix, StringComparison.Ordinal) && int.TryParse(heading.AsSpan(prefix.Length), out var number)
            ? number
            : null);
}
