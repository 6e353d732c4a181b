using System.Globalization;
using System.Text;
using static Millwright.Logs.Scanning;

namespace Millwright.Logs;

/// <summary>
/// A date or time in English words, from a language that marks its numbers or puts PM first: 2024年3月5日 下午2时30分,
/// "ngày 5 tháng 3", "13 มี.ค. 67". <see cref="DateText"/> reads the result.
/// </summary>
internal sealed class TranslatedDate
{
    private const int Minute = 60;
    private const int Second = 1;

    private readonly string _text;
    private readonly StringBuilder _english = new();
    private int _at;
    private int? _yearZero;
    private bool _isAfterYear;

    private TranslatedDate(string text) => _text = text;

    public string English => _english.ToString();

    /// <summary>Where a word such as 下午 stood, the first of the twelve hours that it can mean.</summary>
    public int? HalfDay { get; private set; }

    private ReadOnlySpan<char> Rest => _text.AsSpan(_at);

    /// <summary>Null where the text has a word that belongs to no date.</summary>
    public static TranslatedDate? Of(ReadOnlySpan<char> text)
    {
        // The first year of a Japanese era has a name, and no number.
        var date = new TranslatedDate(text.ToString().Replace("元年", "1年"));
        while (!date.Rest.IsEmpty)
        {
            if (!date.TakeNext())
            {
                return null;
            }
        }

        return date;
    }

    public static string NameOfMonth(int month) => CultureInfo.InvariantCulture.DateTimeFormat.GetMonthName(month);

    private bool TakeNext()
    {
        if (char.IsAsciiDigit(Rest[0]))
        {
            return TakeNumber();
        }

        if (IsOfWord(Rest[0]))
        {
            return TakeWord();
        }

        _english.Append(_text[_at++]);
        return true;
    }

    private bool TakeNumber()
    {
        var isJoinedToLast = _english.Length > 0 && _english[^1] is '/' or '-' or '.' or ':';
        var digits = TakeDigits();
        _isAfterYear = digits.Length == 4;
        if (TakeMark(WordList.YearMarks) || _yearZero is not null)
        {
            var year = Eras.OfMarkedYear(digits, _yearZero);
            _english.Append($"{year} ");
            _yearZero = null;
            return year is not null;
        }

        // In "3/5 月" the 月 is Monday, and "tháng" belongs to the number after it.
        var mayTakeMark = digits.Length <= 2 && !isJoinedToLast;
        if (mayTakeMark && Scripts.IsUnspaced(At(_text, AfterSpaces(_text, _at))) && TakeMark(WordList.MonthMarks))
        {
            return AddMonth(int.Parse(digits));
        }

        _english.Append(digits);
        if (mayTakeMark && TakeMark(WordList.HourMarks))
        {
            TakeMinutesAndSeconds();
        }
        else if (TakeMark(WordList.DayMarks) || TakeMark(WordList.HourMarks) || TakeUnit(Minute))
        {
            _english.Append(' ');
        }

        return true;
    }

    private void TakeMinutesAndSeconds()
    {
        var minutes = TakeMark(WordList.Halves) ? "30" : TakeField(Minute) ?? "0";
        var seconds = TakeField(Second) ?? "0";
        _english.Append($":{minutes}:{seconds} ");
    }

    /// <summary>Takes the 30分 after an hour. Its unit may be left out, unless the number begins a date.</summary>
    private string? TakeField(int unit)
    {
        var from = _at;

        // The mark before it may be short for a word, as in "14 ч. 30".
        _at = AfterSpaces(_text, At(_text, _at) == '.' ? _at + 1 : _at);
        var digits = TakeDigits();
        if (digits.Length is 1 or 2 && (TakeUnit(unit) || (unit == Minute && At(_text, _at) is not ('/' or '-' or '.'))))
        {
            return digits;
        }

        _at = from;
        return null;
    }

    private bool TakeWord()
    {
        var word = Letters(_text, _at);
        if (Eras.YearZeroOf(word) is { } yearZero && char.IsAsciiDigit(At(_text, AfterSpaces(_text, _at + word.Length))))
        {
            (_yearZero, _at) = (yearZero, _at + word.Length);
            return true;
        }

        if (!Scripts.IsUnspaced(word[0]) && WordList.MonthMarks.Has(word))
        {
            _at = AfterSpaces(_text, _at + word.Length);
            return TakeDigits() is { Length: 1 or 2 } digits && AddMonth(int.Parse(digits));
        }

        var phrase = Rest[..LongestDateWord()];
        if (phrase.IsEmpty)
        {
            // "UTC" and the like are for the reader of the English.
            _english.Append(word);
            _at += word.Length;
            return Ascii.IsValid(word);
        }

        _at += phrase.Length;
        AddPhrase(phrase);
        return true;
    }

    private void AddPhrase(ReadOnlySpan<char> phrase)
    {
        // After a year, the Arabic م is "AD". Anywhere else it is PM.
        var isFillerOfYear = _isAfterYear && WordList.DateFillers.Has(phrase);
        _isAfterYear = false;
        if (isFillerOfYear)
        {
            _english.Append(' ');
        }
        else if (WordList.Months.NumberOf(phrase) is { } month)
        {
            AddMonth(month);
        }
        else if (WordList.HalfDays.NumberOf(phrase) is { } firstHour)
        {
            HalfDay = firstHour;
            _english.Append(' ');
        }
        else
        {
            _english.Append($" {(DayOfWeek?)WordList.Weekdays.NumberOf(phrase)} ");
        }
    }

    private int LongestDateWord()
    {
        var longest = 0;
        foreach (var list in (ReadOnlySpan<WordList>)[WordList.Months, WordList.Weekdays, WordList.HalfDays, WordList.DateFillers])
        {
            longest = Math.Max(longest, list.LengthAtStartOf(Rest));
        }

        return longest;
    }

    private bool AddMonth(int month)
    {
        if (month is < 1 or > 12)
        {
            return false;
        }

        _english.Append($" {NameOfMonth(month)} ");
        return true;
    }

    private string TakeDigits()
    {
        var digits = Digits(_text, _at).ToString();
        _at += digits.Length;
        return digits;
    }

    /// <summary>Takes the next word if it is one of these marks, and does not begin a longer word, as 月 does 月曜日.</summary>
    private bool TakeMark(WordList marks)
    {
        var next = Rest.TrimStart();
        var length = next.IsEmpty || !IsOfWord(next[0]) ? 0 : marks.LengthAtStartOf(next);
        if (length == 0 || WordList.Weekdays.LengthAtStartOf(next) > length)
        {
            return false;
        }

        _at = _text.Length - next.Length + length;
        return true;
    }

    private bool TakeUnit(int seconds)
    {
        var next = Rest.TrimStart();
        return WordList.Units.NumberOf(next[..WordList.Units.LengthAtStartOf(next)]) == seconds && TakeMark(WordList.Units);
    }
}
