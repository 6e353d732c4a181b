namespace Millwright.Logs;

/// <summary>Years that are not counted as the Gregorian calendar counts them, in calendars that share its months and days.</summary>
internal static class Eras
{
    /// <summary>The year before the first of Taiwan's era: 113 is 2024.</summary>
    public const int Minguo = 1911;

    /// <summary>2567 in Thailand is 2024.</summary>
    private const int BuddhistLead = 543;

    /// <summary>Buddhist 2543 is 2000. A smaller year of two digits is a Gregorian one, also in Thailand.</summary>
    private const int FirstShortBuddhistYear = 43;

    private const int Showa = 1925;
    private const int Heisei = 1988;
    private const int Reiwa = 2018;

    /// <summary>A year of four digits. One that stands for 1950 to 2100 in the Buddhist era can be nothing else.</summary>
    public static int OfLongYear(int year) => year - BuddhistLead is >= 1950 and <= 2100 ? year - BuddhistLead : year;

    /// <summary>A year of two digits, where nothing shows an era.</summary>
    public static int OfShortYear(int year) => year < 70 ? 2000 + year : 1900 + year;

    /// <summary>A year of two digits among Thai words.</summary>
    public static int OfShortThaiYear(int year) => year >= FirstShortBuddhistYear ? 2500 + year - BuddhistLead : 2000 + year;

    /// <summary>The year before the first of the era of this name or initial; null for any other word.</summary>
    public static int? YearZeroOf(ReadOnlySpan<char> name) => name switch
    {
        "令和" or "令" or "R" or "r" => Reiwa,
        "平成" or "平" or "H" or "h" => Heisei,
        "昭和" or "昭" or "S" => Showa,
        "民國" or "民国" or "中華民國" => Minguo,
        _ => null,
    };

    /// <summary>The year that digits mean before 年 or 년, after the name of an era or with none; null where that is open.</summary>
    public static int? OfMarkedYear(ReadOnlySpan<char> digits, int? yearZero)
    {
        if (digits.Length > 4)
        {
            return null;
        }

        var year = int.Parse(digits);
        return digits.Length switch
        {
            4 => OfLongYear(year),
            _ when yearZero is not null => yearZero + year,
            3 when digits[0] == '1' => Minguo + year,
            2 => OfShortYear(year),
            _ => null,
        };
    }
}
