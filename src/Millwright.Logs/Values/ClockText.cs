using static Millwright.Logs.Scanning;

namespace Millwright.Logs;

/// <summary>What a bare number in a column of clock times means.</summary>
internal enum ClockStyle
{
    /// <summary>8.30 and 830 are half past eight, and 8 is eight o'clock.</summary>
    HoursAndMinutes,

    /// <summary>830 is half past eight, and 15 is a quarter past midnight.</summary>
    Military,

    /// <summary>83000 is half past eight.</summary>
    MilitaryWithSeconds,

    /// <summary>8.5 is half past eight.</summary>
    DecimalHours,

    /// <summary>0.5 is noon: an Excel time that has lost its format.</summary>
    DayFraction,
}

/// <summary>Reads times of day: 08:30, 8.30 pm, 0830, 8h30, 24:00, and a night shift's 25:30.</summary>
internal static class ClockText
{
    /// <summary>The length of "08:30:00 PM". A longer cell has a date.</summary>
    public const int LongestClock = 11;

    /// <summary>A night shift counts on past 24:00, but is over by noon.</summary>
    private const int HoursOfLongestDay = 36;

    /// <summary>With no colon, 2415 and 24.15 are times, but 2530 is more likely some other number.</summary>
    private const int HoursOfDayInBareNumbers = 25;

    /// <summary>No time zone is further from UTC.</summary>
    private const int LargestOffsetMinutes = 14 * 60;

    /// <summary>A cell of a clock column, which may hold a date as well.</summary>
    public static Stamp ReadCell(ReadOnlySpan<char> text, ClockStyle style)
    {
        if (!text.IsEmpty && NumberText.IsPlain(text)
            && NumberText.Read(text, text.Contains(',') ? DecimalMark.Comma : DecimalMark.Point) is { } number
            && OfNumber(number, style) is { } time)
        {
            return new Stamp(StampShape.Clock) { Clock = time };
        }

        var end = 0;
        if (char.IsAsciiDigit(At(text, 0)) && Read(text, ref end) is { } clock)
        {
            var offset = ReadOffset(text, ref end);
            if (end == text.Length || text[end..] is "." || MayFollowClock(text[end..]))
            {
                return new Stamp(StampShape.Clock) { Clock = clock, OffsetMinutes = offset };
            }
        }

        return DateText.Read(text);
    }

    /// <summary>Whether the digits here can only be a time: a colon, an "h" or AM or PM follows.</summary>
    public static bool IsMarkedAt(ReadOnlySpan<char> text, int from)
    {
        var digits = Digits(text, from).Length;
        var i = from + digits;
        if (digits > 2 || At(text, i) is ':' or ';' || Letters(text, i) is "h" or "H")
        {
            return digits <= 2;
        }

        i += At(text, i) == '.' ? 1 + Digits(text, i + 1).Length : 0;
        return ReadHalfDay(text, ref i) is not null;
    }

    /// <summary>Reads the time that begins with the digit at <paramref name="i"/>, and moves past it.</summary>
    public static TimeSpan? Read(ReadOnlySpan<char> text, ref int i)
    {
        var run = Digits(text, i);
        i += run.Length;
        if (run.Length > 6)
        {
            return null;
        }

        var value = int.Parse(run);
        var (hour, minute, second) = run.Length switch
        {
            <= 2 => (value, 0, 0),
            <= 4 => (value / 100, value % 100, 0),
            _ => (value / 10_000, value / 100 % 100, value % 100),
        };
        var hasColon = run.Length <= 2 && At(text, AfterSpaces(text, i)) is ':' or '：';
        var fraction = 0L;
        if (run.Length <= 2 && ReadField(text, ref i) is { } minutes)
        {
            minute = minutes;
            if (ReadField(text, ref i) is { } seconds)
            {
                (second, fraction) = (seconds, ReadFraction(text, ref i));
            }
        }

        if (ReadHalfDay(text, ref i) is { } halfDay)
        {
            hour = HourIn(halfDay, hour) ?? int.MaxValue;
        }

        var isTime = hour < (hasColon ? HoursOfLongestDay : HoursOfDayInBareNumbers) && minute < 60 && second < 60;
        return isTime ? new TimeSpan(hour, minute, second) + TimeSpan.FromTicks(fraction) : null;
    }

    /// <summary>The hour of the day that <paramref name="hour"/> means in the twelve hours from <paramref name="firstHour"/>.</summary>
    public static int? HourIn(int firstHour, int hour)
    {
        if (hour > 12)
        {
            // "14:30 PM" says the same thing twice, and "14:30 AM" contradicts itself.
            return hour >= firstHour && hour < firstHour + 12 ? hour : null;
        }

        var hoursIn = (((hour - firstHour) % 12) + 12) % 12;
        return (firstHour + hoursIn) % 24;
    }

    /// <summary>Reads Z, UTC, +04:00 or GMT-5 if one stands at <paramref name="i"/>, and moves past it.</summary>
    public static short? ReadOffset(ReadOnlySpan<char> text, ref int i)
    {
        var at = AfterSpaces(text, i);
        short? offset = null;
        if (Letters(text, at) is "Z" or "z" or "UTC" or "GMT" or "utc")
        {
            i = at += Letters(text, at).Length;
            offset = 0;
        }

        if (At(text, at) is not ('+' or '-' or '−') || Digits(text, at + 1) is not { Length: 1 or 2 or 4 } run)
        {
            return offset;
        }

        var end = at + 1 + run.Length;
        var hours = int.Parse(run.Length == 4 ? run[..2] : run);
        var minutes = run.Length == 4 ? int.Parse(run[2..]) : ReadField(text, ref end) ?? 0;
        var total = (hours * 60) + minutes;
        if (minutes is not (0 or 30 or 45) || total > LargestOffsetMinutes)
        {
            return offset;
        }

        i = end;
        return (short)(text[at] == '+' ? total : -total);
    }

    /// <summary>Whether these words leave a number a time, as "hrs" does. 3月 is a month, and "2 ngày" is two days.</summary>
    private static bool MayFollowClock(ReadOnlySpan<char> words) =>
        WordList.DateFillers.Has(words)
        && WordList.Units.NumberOf(words) is not > 3600
        && !WordList.MonthMarks.Has(words)
        && !WordList.YearMarks.Has(words)
        && !WordList.DayMarks.Has(words);

    private static TimeSpan? OfNumber(double number, ClockStyle style)
    {
        var (hours, minutes, seconds) = style switch
        {
            ClockStyle.DayFraction => (number * 24, 0, 0),
            ClockStyle.DecimalHours => (number, 0, 0),
            ClockStyle.MilitaryWithSeconds => (Math.Floor(number / 10_000), Math.Floor(number / 100) % 100, number % 100),
            _ when double.IsInteger(number) && (style == ClockStyle.Military || number > 24) => (Math.Floor(number / 100), number % 100, 0),
            _ => (Math.Floor(number), Math.Round(number % 1 * 100), 0.0),
        };
        var total = Math.Round((hours * 3600) + (minutes * 60) + seconds);
        return total is >= 0 and < HoursOfDayInBareNumbers * 3600 && minutes < 60 && seconds < 60 ? TimeSpan.FromSeconds(total) : null;
    }

    private static int? ReadField(ReadOnlySpan<char> text, ref int i)
    {
        var mark = AfterSpaces(text, i);
        if (At(text, mark) is not (':' or '.' or ';' or ',' or 'h' or 'H' or 'u' or 'g' or '：'))
        {
            return null;
        }

        var at = text[mark] is '.' or ',' ? mark + 1 : AfterSpaces(text, mark + 1);
        var run = Digits(text, at);
        if (run.Length != 2 && (run.Length != 1 || text[mark] != ':'))
        {
            return null;
        }

        i = at + run.Length;
        return int.Parse(run);
    }

    private static long ReadFraction(ReadOnlySpan<char> text, ref int i)
    {
        if (At(text, i) is not ('.' or ',') || Digits(text, i + 1) is not { Length: > 0 } run)
        {
            return 0;
        }

        i += 1 + run.Length;
        var ticks = 0L;
        for (var place = 0; place < 7; place++)
        {
            ticks = (ticks * 10) + (place < run.Length ? run[place] - '0' : 0);
        }

        return ticks;
    }

    /// <summary>Reads AM, p.m. or Spanish's "p. m.", giving the hour at which that half of the day begins.</summary>
    private static int? ReadHalfDay(ReadOnlySpan<char> text, ref int i)
    {
        var at = AfterSpaces(text, i);
        var word = Letters(text, at);
        if (word.IsEmpty || WordList.HalfDays.NumberOf(word) is not { } hour)
        {
            return null;
        }

        // "SA" is Vietnamese for AM, and "Sa" is a German Saturday.
        if (WordList.Weekdays.Has(word) && char.IsLower(word[^1]))
        {
            return null;
        }

        at += word.Length;
        if (word.Length == 1 && char.IsAscii(word[0]) && at < text.Length)
        {
            at = AfterSpaces(text, text[at] == '.' ? at + 1 : at);
            if (Letters(text, at++) is not ("m" or "M"))
            {
                return null;
            }
        }

        i = At(text, at) == '.' ? at + 1 : at;
        return hour;
    }
}
