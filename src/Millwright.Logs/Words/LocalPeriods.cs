using System.Text.RegularExpressions;

namespace Millwright.Logs;

/// <summary>Rewrites the years and months in a name that <see cref="PlainName"/> would not know: 令和6年3月, "tháng 3", 2567.</summary>
internal static partial class LocalPeriods
{
    public static string InEnglish(string name)
    {
        if (name.AsSpan().ContainsAny(WesternDigits.Others))
        {
            name = Figures().Replace(name, figures => WesternDigits.Of(figures.ValueSpan));
        }

        // Elsewhere, 2567 may be a machine's number.
        if (Scripts.Has(name, Script.Thai) || YearAndMonthAlone().IsMatch(name))
        {
            name = BuddhistYear().Replace(name, year => $"{Eras.OfLongYear(int.Parse(year.ValueSpan))}");
        }

        name = MarkedYear().Replace(name.Replace("元年", "1年"), YearOf);
        return MarkedMonth().Replace(name, match => $" {TranslatedDate.NameOfMonth(int.Parse(match.Groups["month"].ValueSpan))} ");
    }

    private static string YearOf(Match match)
    {
        var year = Eras.OfMarkedYear(match.Groups["year"].ValueSpan, Eras.YearZeroOf(match.Groups["era"].ValueSpan));
        return year is null ? match.Value : $" {year} ";
    }

    [GeneratedRegex(@"\d+")]
    private static partial Regex Figures();

    [GeneratedRegex("(?<![0-9])25[4-9][0-9](?![0-9])")]
    private static partial Regex BuddhistYear();

    [GeneratedRegex("^(25[4-9][0-9][-_. ][01][0-9]|[01][0-9][-_. ]25[4-9][0-9])$")]
    private static partial Regex YearAndMonthAlone();

    [GeneratedRegex("(?<era>令和|平成|民[國国]|(?<![A-Za-z])[RH])? ?(?<![0-9])(?<year>[0-9]{1,4}) ?[年년][度도]?")]
    private static partial Regex MarkedYear();

    [GeneratedRegex(
        """
        (?<![0-9]) (?<month>1[0-2]|0?[1-9]) [ ]? [月월] [份度分분]? ([ ]? [0-9]{1,2} [ ]? [日일])?
        | (?<!\p{L}) (th[aá]\p{M}?ng|thg) [ _]? (?<month>1[0-2]|0?[1-9]) (?![0-9])
        """,
        RegexOptions.IgnorePatternWhitespace | RegexOptions.ExplicitCapture | RegexOptions.IgnoreCase)]
    private static partial Regex MarkedMonth();
}
