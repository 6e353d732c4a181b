using System.Text.RegularExpressions;

namespace Millwright.Logs;

/// <summary>The name of a file or sheet, or a title, taken apart: "Lathe log March 2024" is March, 2024 and "Lathe".</summary>
/// <param name="Year">The year that it names.</param>
/// <param name="Month">The month that it names.</param>
/// <param name="Rest">What is left without periods and words such as "log": perhaps a machine's name.</param>
internal sealed partial record PlainName(int? Year, int? Month, string Rest)
{
    private const int LongestName = 300;

    public static PlainName Of(string name)
    {
        if (name.Length > LongestName)
        {
            return new PlainName(null, null, "");
        }

        var years = new HashSet<int>();
        var months = new HashSet<int>();
        var rest = NumericPeriod().Replace(CopyNumber().Replace(LocalPeriods.InEnglish(name), " "), match =>
        {
            years.Add(int.Parse(match.Groups["year"].ValueSpan));
            months.UnionWith(match.Groups["month"].Captures.Select(month => int.Parse(month.ValueSpan)));
            return " ";
        });
        var parts = NamePart.AllIn(rest);
        var isKept = new bool[parts.Count];
        for (var i = 0; i < parts.Count; i++)
        {
            var next = i + 1 < parts.Count && char.IsAsciiDigit(parts[i + 1].Value[0]) ? parts[i + 1].Value : "";

            // A word that may be something else is a month only alone, or before a year such as 24.
            var isSurelyMonth = !WordList.DoubtfulMonths.Has(parts[i].Value) || parts.Count == 1 || next is ['2', _];
            if (isSurelyMonth && WordList.Months.NumberOf(parts[i].Value) is { } month)
            {
                months.Add(month);
                if (next.Length == 2)
                {
                    var isThai = Scripts.Has(parts[i].Value, Script.Thai);
                    var year = int.Parse(parts[++i].ValueSpan);
                    years.Add(isThai ? Eras.OfShortThaiYear(year) : 2000 + year);
                }
            }
            else if (WordList.NoName.Has(parts[i].Value) && (!IsInitial(parts[i].Value) || next.Length is 1 or 2))
            {
                // The number of "week 12" or "v2" goes with its word, but that of "log 03" may be a month.
                if (next.Length > 0 && (isKept.Contains(true) || next[0] != '0'))
                {
                    i++;
                }
            }
            else
            {
                isKept[i] = true;
            }
        }

        var kept = parts.Where((_, i) => isKept[i]).ToList();
        if (months.Count == 0 && kept is [{ Length: <= 2 } only]
            && int.TryParse(only.ValueSpan, out var number) && number is >= 1 and <= 12)
        {
            months.Add(number);
        }

        var left = kept.Count == 0 ? "" : Spelling.Tidy(rest[kept[0].Index..(kept[^1].Index + kept[^1].Length)].Replace('_', ' '));
        var isPeriod = !left.Any(char.IsLetter) && (months.Count > 0 || years.Count > 0 || left.Length <= 2);
        return new PlainName(OnlyOne(years), OnlyOne(months), isPeriod ? "" : left);
    }

    /// <summary>The year and the month of the first names that give them.</summary>
    public static (int? Year, int? Month) PeriodOf(IEnumerable<string> names)
    {
        var all = names.Select(Of).ToList();
        return (all.Find(name => name.Year is not null)?.Year, all.Find(name => name.Month is not null)?.Month);
    }

    /// <summary>A file's name without its extension, then its folders from the nearest.</summary>
    public static List<string> PartsOf(string path) =>
        [Path.GetFileNameWithoutExtension(path), .. path.Split('/').Reverse().Skip(1).Select(WithoutZip)];

    private static int? OnlyOne(HashSet<int> numbers) => numbers.Count == 1 ? numbers.First() : null;

    private static string WithoutZip(string folder) => folder.EndsWith(".zip", StringComparison.OrdinalIgnoreCase) ? folder[..^4] : folder;

    /// <summary>Whether it is one letter, which may as well be a machine's: "Line W".</summary>
    private static bool IsInitial(string word) => word.Length == 1 && char.IsAscii(word[0]);

    [GeneratedRegex(
        """
        (?<![0-9])(
          (?<year>(19[89]|20[0-9])[0-9]) [-_. ]? (?<month>0[1-9]|1[0-2]) ([-_. ]?[0-3][0-9] ([-_T ]?[0-9]{4,6})?)?
        | (?<year>(19[89]|20[0-9])[0-9]) [-_.] (?<month>[1-9])
        | [0-3]?[0-9] [-_./] [0-3]?[0-9] [-_./] (?<year>(19[89]|20[0-9])[0-9])
        | (?<month>0[1-9]|1[0-2]) [-_./]? (?<year>(19[89]|20[0-9])[0-9])
        | (?<year>(19[89]|20[0-9])[0-9])
        )(?![0-9])
        """,
        RegexOptions.IgnorePatternWhitespace | RegexOptions.ExplicitCapture)]
    private static partial Regex NumericPeriod();

    [GeneratedRegex(@"\([0-9]+\)")]
    private static partial Regex CopyNumber();
}
