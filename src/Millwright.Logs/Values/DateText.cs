using System.Text;

namespace Millwright.Logs;

/// <summary>Reads dates and times as people and systems write them.</summary>
internal static class DateText
{
    private const int LongestDate = 64;

    /// <summary>Excel's numbers for the first days of 1970 and 2100. A number outside them is no date.</summary>
    private const double ExcelDayOf1970 = 25_569, ExcelDayOf2100 = 73_051;

    public static Stamp Read(ReadOnlySpan<char> text)
    {
        if (text.IsEmpty)
        {
            return new Stamp(StampShape.Blank);
        }

        // JavaScript names the zone after its offset: GMT+0100 (Central European Standard Time).
        if (text[^1] == ')' && text.LastIndexOf(" (") is > 8 and var zone && text[(zone - 8)..].StartsWith("GMT"))
        {
            text = text[..zone];
        }

        if (text.Length > LongestDate)
        {
            return default;
        }

        var stamp = Iso(text) ?? (Ascii.IsValid(text) ? InLatinLetters(text) : InAnyScript(text));

        if (!IsPlaceholder(stamp))
        {
            return stamp;
        }

        // Access and Excel put a time with no date on their day zero.
        var isClockAlone = stamp is { Year: 1899 or 1900, Clock.Ticks: > 0 };
        return isClockAlone ? new Stamp(StampShape.Clock) { Clock = stamp.Clock } : new Stamp(StampShape.Blank);
    }

    private static Stamp InLatinLetters(ReadOnlySpan<char> text) =>
        Spelling.HasDigit(text) ? BareNumber(text) ?? Scan(text) : Wordless(text);

    private static Stamp InAnyScript(ReadOnlySpan<char> text)
    {
        if (text.ContainsAny(WesternDigits.Others))
        {
            text = WesternDigits.Of(text);
        }

        if (!Spelling.HasDigit(text))
        {
            return Wordless(text);
        }

        var stamp = Scripts.IsLatin(text) ? InLatinLetters(text) : default;
        return stamp.Shape == StampShape.Unreadable ? Translated(text) : stamp;
    }

    private static Stamp Translated(ReadOnlySpan<char> text)
    {
        if (TranslatedDate.Of(text) is not { } date)
        {
            return default;
        }

        var stamp = Scan(date.English);
        if (stamp.HasShortYear && Scripts.Has(text, Script.Thai))
        {
            stamp = stamp with { Year = Eras.OfShortThaiYear(stamp.Year % 100), HasShortYear = false };
        }

        if (date.HalfDay is not { } firstHour || stamp.Clock is not { } clock)
        {
            return stamp;
        }

        var written = (int)clock.TotalHours;
        return ClockText.HourIn(firstHour, written) is { } hour
            ? stamp with { Clock = clock + TimeSpan.FromHours(hour - written) }
            : default;
    }

    /// <summary>The common 2024-03-14 08:00:00, without the cost of <see cref="Scan"/>.</summary>
    private static Stamp? Iso(ReadOnlySpan<char> text)
    {
        if (text.Length is not (10 or 16 or 19) || text[4] != '-' || text[7] != '-')
        {
            return null;
        }

        var (century, year, month, day) = (Pair(text, 0), Pair(text, 2), Pair(text, 5), Pair(text, 8));
        if ((century | year | month | day) < 0 || century == 0)
        {
            return null;
        }

        var date = new Stamp(StampShape.Certain, day, month, Eras.OfLongYear((century * 100) + year));
        if (text.Length == 10)
        {
            return date;
        }

        var hasSeconds = text.Length > 16;
        var hasMarks = text[10] is ' ' or 'T' && text[13] == ':' && (!hasSeconds || text[16] == ':');
        var (hour, minute) = (Pair(text, 11), Pair(text, 14));
        var second = hasSeconds ? Pair(text, 17) : 0;
        var isTime = hour is >= 0 and < 24 && minute is >= 0 and < 60 && second is >= 0 and < 60;
        return hasMarks && isTime ? date with { Clock = new TimeSpan(hour, minute, second) } : null;
    }

    /// <summary>The number that two digits make; -1 where either is no digit.</summary>
    private static int Pair(ReadOnlySpan<char> text, int at) =>
        char.IsAsciiDigit(text[at]) && char.IsAsciiDigit(text[at + 1]) ? ((text[at] - '0') * 10) + text[at + 1] - '0' : -1;

    private static Stamp Wordless(ReadOnlySpan<char> text) => Cell.SaysNothing(text) ? new Stamp(StampShape.Blank) : default;

    /// <summary>The zero and the last days of Excel, SAP, Unix and databases, which all stand for "not yet".</summary>
    private static bool IsPlaceholder(in Stamp stamp) =>
        stamp.IsDate && (stamp.Year is 1 or 1753 or 1899 or 1900 or 9999
            || stamp is { First: 0, Second: 0 } or { Year: 1970, First: 1, Second: 1 });

    /// <summary>Excel's count of days, or Unix's of seconds or milliseconds.</summary>
    private static Stamp? BareNumber(ReadOnlySpan<char> text)
    {
        var digits = text.IndexOfAnyExceptInRange('0', '9') is var end and >= 0 ? end : text.Length;
        if (text is "0")
        {
            return new Stamp(StampShape.Blank);
        }

        if (digits == 5 && NumberText.Read(text, DecimalMark.Point) is > ExcelDayOf1970 and < ExcelDayOf2100 and var days)
        {
            return Of(new DateTime(1899, 12, 30).AddSeconds(Math.Round(days * TimeSpan.SecondsPerDay)));
        }

        if (digits == text.Length && digits is 10 or 13 && text[0] == '1')
        {
            return Of(DateTime.UnixEpoch.AddSeconds(long.Parse(text[..10]))) with { OffsetMinutes = 0 };
        }

        return null;

        static Stamp Of(DateTime time) =>
            new(StampShape.Certain, time.Day, time.Month, time.Year) { Clock = time.TimeOfDay, IsBareNumber = true };
    }

    private static Stamp Scan(ReadOnlySpan<char> text)
    {
        Span<(int Value, int Digits)> numbers = stackalloc (int, int)[3];
        var (count, month) = (0, 0);
        var stamp = default(Stamp);
        for (var i = 0; i < text.Length;)
        {
            if (char.IsAsciiDigit(text[i]) && stamp.Clock is null && (count + Math.Sign(month) >= 3 || ClockText.IsMarkedAt(text, i)))
            {
                if (ClockText.Read(text, ref i) is not { } clock)
                {
                    return default;
                }

                stamp = stamp with { Clock = clock, OffsetMinutes = ClockText.ReadOffset(text, ref i) };
            }
            else if (char.IsAsciiDigit(text[i]))
            {
                var run = Scanning.Digits(text, i);
                if (count == 0 && month == 0 && run.Length is 8 or 12 or 14)
                {
                    SplitCompact(run, numbers);
                    count = 3;
                    i += 8;
                    stamp = stamp with { IsBareNumber = run.Length == text.Length };
                    continue;
                }

                if (count == 3 || run.Length > 4)
                {
                    return default;
                }

                numbers[count++] = (int.Parse(run), run.Length);
                i += run.Length;
            }
            else if (char.IsLetter(text[i]))
            {
                var word = Scanning.Letters(text, i);
                i += word.Length;
                if (!TakeWord(word, text[i..], count, ref month, ref stamp))
                {
                    return default;
                }
            }
            else if (char.IsWhiteSpace(text[i])
                || text[i] is '/' or '-' or '.' or ',' or '\'' or '(' or ')' or '\\' or '_' or '–' or ':' or '°' or '@')
            {
                i++;
            }
            else
            {
                return default;
            }
        }

        return Assemble(text, numbers[..count], month, stamp);
    }

    private static void SplitCompact(ReadOnlySpan<char> run, Span<(int Value, int Digits)> numbers)
    {
        // 25670314 begins with a Buddhist year, since 67 is no month.
        var isYear = run[..2] is "19" or "20" || (run[..2] is "25" && Pair(run, 2) > 12);
        var isYearFirst = isYear && Pair(run, 4) <= 12;
        numbers[0] = isYearFirst ? (int.Parse(run[..4]), 4) : (Pair(run, 0), 2);
        numbers[1] = (Pair(run, isYearFirst ? 4 : 2), 2);
        numbers[2] = isYearFirst ? (Pair(run, 6), 2) : (int.Parse(run[4..8]), 4);
    }

    private static bool TakeWord(ReadOnlySpan<char> word, ReadOnlySpan<char> rest, int numbers, ref int month, ref Stamp stamp)
    {
        var weekday = WordList.Weekdays.NumberOf(word);

        // "mar" is Tuesday in "mar 12/03/2024" and "mar. 12 mars 2024", and March in "Mar 12, 2024".
        if (WordList.Months.NumberOf(word) is { } named && month == 0 && numbers < 3
            && (weekday is null || numbers > 0 || !Scan(rest).HasYear()))
        {
            month = named;
            return true;
        }

        stamp = weekday is null ? stamp : stamp with { Weekday = (DayOfWeek)weekday };
        return weekday is not null || WordList.DateFillers.Has(word);
    }

    private static bool HasYear(this Stamp stamp) => stamp.IsDate && stamp.Year != 0;

    private static Stamp Assemble(ReadOnlySpan<char> text, ReadOnlySpan<(int Value, int Digits)> numbers, int month, Stamp stamp) =>
        (month, numbers.Length) switch
        {
            (0, 0) when stamp.Clock is not null => stamp with { Shape = StampShape.Clock },
            (0, 2) when numbers[0].Digits <= 2 && numbers[1].Digits <= 2 && IsDayAndMonth(text) =>
                stamp with { Shape = StampShape.Numeric, First = numbers[0].Value, Second = numbers[1].Value },
            (0, 3) when numbers[0].Digits == 4 => Dated(stamp, StampShape.Certain, numbers[2].Value, numbers[1].Value, numbers[0]),
            (0, 3) => Dated(stamp, StampShape.Numeric, numbers[0].Value, numbers[1].Value, numbers[2]),
            ( > 0, 1) when numbers[0].Digits <= 2 => stamp with { Shape = StampShape.Certain, First = numbers[0].Value, Second = month },
            ( > 0, 2) when numbers[0].Digits == 4 => Dated(stamp, StampShape.Certain, numbers[1].Value, month, numbers[0]),
            ( > 0, 2) => Dated(stamp, StampShape.Certain, numbers[0].Value, month, numbers[1]),
            _ => default,
        };

    /// <summary>Whether two numbers are joined as a date's are: 14/3, or 14.3. with both its dots. "8.30 hrs." is a time.</summary>
    private static bool IsDayAndMonth(ReadOnlySpan<char> text)
    {
        var dotsAfterDigits = 0;
        for (var i = 1; i < text.Length; i++)
        {
            dotsAfterDigits += text[i] == '.' && char.IsAsciiDigit(text[i - 1]) ? 1 : 0;
        }

        return text.ContainsAny('/', '-') || dotsAfterDigits == 2;
    }

    private static Stamp Dated(Stamp stamp, StampShape shape, int first, int second, (int Value, int Digits) year) =>
        year.Digits is 2 or 4 && first < 100 && second < 100
            ? stamp with
            {
                Shape = shape,
                First = first,
                Second = second,
                Year = year.Digits == 4 ? Eras.OfLongYear(Math.Max(year.Value, 1)) : Eras.OfShortYear(year.Value),
                HasShortYear = year.Digits == 2,
            }
            : default;
}
