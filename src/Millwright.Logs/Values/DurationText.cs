using static Millwright.Logs.Scanning;

namespace Millwright.Logs;

/// <summary>Reads durations that carry their own unit: 1:15, 40:00:00, 45 min, 1 day 2 h, 1h30, 1½ hours, 1時間半, PT1H30M.</summary>
internal static class DurationText
{
    private const int LongestDuration = 64;

    /// <summary>The units, in seconds.</summary>
    private const int Minute = 60, Hour = 3600, Day = 86_400;

    /// <summary>Stands for the last unit before any part is read. Each part's unit must be smaller than the last.</summary>
    private const int NoUnit = int.MaxValue;

    /// <summary>The seconds, or null. With <paramref name="isMinutesAndSeconds"/>, 1:15 is 75 seconds.</summary>
    public static double? Seconds(ReadOnlySpan<char> text, DecimalMark mark, bool isMinutesAndSeconds = false)
    {
        if (text.Length is 0 or > LongestDuration)
        {
            return null;
        }

        if (text[0] is '-' or '−' && char.IsAsciiDigit(At(text, 1)))
        {
            return -Seconds(text[1..], mark, isMinutesAndSeconds);
        }

        // Excel and Access write a time with no date on their day zero, 1899-12-30.
        if (text.Length > 14 && text[..10].IndexOf("1899") >= 0)
        {
            return DateText.Read(text) is { Shape: StampShape.Clock, Clock: { } clock } ? clock.TotalSeconds : null;
        }

        var isIso = text[0] == 'P' && (At(text, 1) == 'T' || char.IsAsciiDigit(At(text, 1)));
        var (total, lastUnit) = (0.0, NoUnit);
        for (var i = isIso ? 1 : 0; i < text.Length;)
        {
            if (char.IsAsciiDigit(text[i]) || Fraction(text[i]) > 0 || (i == 0 && text[i] is '.' or ','))
            {
                if (ReadPart(text, ref i, mark, lastUnit, isIso, isMinutesAndSeconds) is not { } part || part.Unit >= lastUnit)
                {
                    return null;
                }

                (total, lastUnit) = (total + part.Seconds, part.Unit);
            }
            else if (Take(WordList.Halves, text, ref i) is not null)
            {
                // "Half" stands before its own unit, or after the last one: 半小时, 1時間半.
                var ownUnit = Take(WordList.Units, text, ref i);
                if (ownUnit >= lastUnit || (ownUnit is null && lastUnit == NoUnit))
                {
                    return null;
                }

                lastUnit = ownUnit ?? lastUnit;
                total += lastUnit / 2.0;
            }
            else if (isIso && Letters(text, i) is { Length: > 0 } word)
            {
                i += word.Length;
            }
            else if (Take(WordList.DurationFillers, text, ref i) is not null)
            {
                continue;
            }
            else if (char.IsWhiteSpace(text[i]) || text[i] is ',' or '.' or '~' or '+' or ':' or '&')
            {
                i++;
            }
            else
            {
                return null;
            }
        }

        return lastUnit == NoUnit ? null : total;
    }

    private static (double Seconds, int Unit)? ReadPart(
        ReadOnlySpan<char> text, ref int i, DecimalMark mark, int lastUnit, bool isIso, bool isMinutesAndSeconds)
    {
        var end = i;
        while (char.IsAsciiDigit(At(text, end)) || (At(text, end) is '.' or ',' or ':' or ';' && char.IsAsciiDigit(At(text, end + 1))))
        {
            end++;
        }

        var figure = text[i..end];
        i = AfterSpaces(text, end);
        if (figure.ContainsAny(':', ';'))
        {
            var suffix = Letters(text, i);
            var named = WordList.Units.NumberOf(suffix);
            i += named is null ? 0 : suffix.Length;
            return Colons(figure, isMinutesAndSeconds || named == Minute) is { } seconds ? (seconds, 1) : null;
        }

        var number = (figure.IsEmpty ? 0 : NumberText.Read(figure, mark)) + ReadFraction(text, ref i);
        if (At(text, i) == '/' && Digits(text, i + 1) is [not '0' and var below])
        {
            (number, i) = (number / (below - '0'), AfterSpaces(text, i + 2));
        }

        number += Take(WordList.Halves, text, ref i) is null ? 0 : 0.5;
        var word = At(text, i) is '\'' or '’' || (isIso && i < text.Length) ? text.Slice(i, 1) : WordAt(WordList.Units, text, i);
        i += word.Length;
        var unit = word switch
        {
            "'" or "’" => Minute,
            "" when lastUnit == Hour && number < 60 => Minute,
            "" when lastUnit == NoUnit && text[i..].Contains(':') => Day,
            "M" when isIso && !text[..i].Contains('T') => null,
            _ => WordList.Units.NumberOf(word),
        };
        return number is { } amount && unit is { } size ? (amount * size, size) : null;
    }

    /// <summary>The word here. Where words have no spaces, it is the listed one that the letters begin with.</summary>
    private static ReadOnlySpan<char> WordAt(WordList list, ReadOnlySpan<char> text, int from)
    {
        var listed = Scripts.IsUnspaced(At(text, from)) ? list.LengthAtStartOf(text[from..]) : 0;
        return listed > 0 ? text.Slice(from, listed) : Letters(text, from);
    }

    /// <summary>The number of the word here, which is then passed; null where the list lacks it.</summary>
    private static int? Take(WordList list, ReadOnlySpan<char> text, ref int i)
    {
        var word = WordAt(list, text, i);
        var number = list.NumberOf(word);
        i = number is null ? i : AfterSpaces(text, i + word.Length);
        return number;
    }

    /// <summary>Reads the ½ or 1/2 that follows a whole number.</summary>
    private static double ReadFraction(ReadOnlySpan<char> text, ref int i)
    {
        var (fraction, length) = text[i..] is [>= '1' and <= '9' and var above, '/', >= '1' and <= '9' and var below, ..]
            ? ((double)(above - '0') / (below - '0'), 3)
            : (Fraction(At(text, i)), 1);
        i = fraction > 0 ? AfterSpaces(text, i + length) : i;
        return fraction;
    }

    private static double Fraction(char letter) => letter switch { '¼' => 0.25, '½' => 0.5, '¾' => 0.75, _ => 0 };

    /// <summary>h:mm, h:mm:ss, d:hh:mm:ss, or .NET's d.hh:mm:ss.</summary>
    private static double? Colons(ReadOnlySpan<char> figure, bool isMinutesAndSeconds)
    {
        Span<double> fields = stackalloc double[4];
        var count = 0;
        var dot = figure[..figure.IndexOfAny(':', ';')].IndexOf('.');
        var days = dot < 0 ? 0 : NumberText.Read(figure[..dot], DecimalMark.Point);
        figure = figure[(dot + 1)..];
        foreach (var range in figure.SplitAny(':', ';'))
        {
            var mark = figure[range].Contains(',') ? DecimalMark.Comma : DecimalMark.Point;
            if (count == 4 || NumberText.Read(figure[range], mark) is not { } field || (count > 0 && field >= 60))
            {
                return null;
            }

            fields[count++] = field;
        }

        return (days * Day) + count switch
        {
            2 => ((fields[0] * 60) + fields[1]) * (isMinutesAndSeconds ? 1 : Minute),
            3 => (fields[0] * Hour) + (fields[1] * Minute) + fields[2],
            _ => (fields[0] * Day) + (fields[1] * Hour) + (fields[2] * Minute) + fields[3],
        };
    }
}
