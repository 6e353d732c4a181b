namespace Millwright.Logs;

/// <summary>What a sample of a column's cells hold.</summary>
internal sealed class ColumnProfile
{
    /// <summary>With fewer rows, chance decides whether values repeat.</summary>
    public const int FewestToJudge = 5;

    /// <summary>A column holds one value if this share of its cells do. The rest are slips.</summary>
    public const double AllButStrays = 0.98;

    /// <summary>Half the times of a working day are past this, and half of all stops are shorter.</summary>
    private static readonly TimeSpan EarlyMorning = TimeSpan.FromHours(5);

    private readonly List<KeyValuePair<string, int>> _counts;

    public ColumnProfile(int index, Header header, Cell[] cells)
    {
        (Index, Header, Cells) = (index, header, cells);
        Stamps = new Stamp[cells.Length];
        for (var row = 0; row < cells.Length; row++)
        {
            var cell = cells[row];
            var stamp = DateText.Read(cell.Text);
            if (cell.IsBlank || (stamp.Shape == StampShape.Blank && cell.Text is not "0"))
            {
                continue;
            }

            Values.Add(cell.ToString());
            var isNumber = NumberText.Read(cell.Text, DecimalMark.Point) is not null;
            Numbers += isNumber ? 1 : 0;
            if (IsDate(cell, stamp, isNumber))
            {
                Stamps[row] = stamp;
                Dates++;
                DatesWithTime += stamp.Clock > TimeSpan.Zero ? 1 : 0;
            }
            else if (!isNumber && TimeOfDay(cell) is { } clock)
            {
                Clocks.Add(clock);
            }

            Spans += !isNumber && DurationText.Seconds(cell.Text, DecimalMark.Point) is not null ? 1 : 0;
        }

        _counts = [.. Values.CountBy(value => value, StringComparer.OrdinalIgnoreCase)];
    }

    public int Index { get; }

    public Header Header { get; }

    /// <summary>One cell for each row of the sample.</summary>
    public Cell[] Cells { get; }

    /// <summary>For each row of the sample, its date; unreadable where the cell is none.</summary>
    public Stamp[] Stamps { get; }

    /// <summary>The cells that are not blank.</summary>
    public List<string> Values { get; } = [];

    public int Numbers { get; }

    public int Dates { get; }

    public int DatesWithTime { get; }

    /// <summary>The times of day, bare numbers aside.</summary>
    public List<TimeSpan> Clocks { get; } = [];

    /// <summary>The cells that are durations with a unit of their own.</summary>
    public int Spans { get; }

    public bool IsEmpty => Values.Count == 0;

    /// <summary>The share of the rows in which it is not blank.</summary>
    public double Filled => IsEmpty ? 0 : (double)Values.Count / Cells.Length;

    public bool HoldsDates => Dates * 2 > Values.Count;

    public bool HoldsAmounts => (Numbers + Spans) * 2 >= Values.Count && !HoldsDates;

    public bool HoldsWords => (Numbers + Dates + Math.Max(Clocks.Count, Spans)) * 2 < Values.Count;

    /// <summary>Whether it holds yes and no, and nothing else.</summary>
    public bool HoldsAnswers => !IsEmpty && _counts.TrueForAll(value => WordList.Answers.Has(value.Key));

    /// <summary>Whether its cells of h:mm look like times of day, and not like the lengths of stops.</summary>
    public bool SpreadsOverTheDay => Clocks.Count * 2 > Values.Count && Clocks.Order().ElementAt(Clocks.Count / 2) >= EarlyMorning;

    public int Distinct => _counts.Count;

    /// <summary>Whether all its cells say the same, but for a stray one in fifty.</summary>
    public bool HasOneValue => Values.Count >= FewestToJudge && _counts.Max(value => value.Value) >= AllButStrays * Values.Count;

    public double MeanLength => IsEmpty ? 0 : Values.Average(value => value.Length);

    /// <summary>The share of the filled cells that pass a test, which is made once for each distinct value.</summary>
    public double Share(Func<string, bool> test) =>
        IsEmpty ? 0 : (double)_counts.Where(value => test(value.Key)).Sum(value => value.Value) / Values.Count;

    /// <summary>Whether more than half of the filled cells pass a test.</summary>
    public bool Mostly(Func<string, bool> test) => Share(test) > 0.5;

    /// <summary>The clue that its blank cells give.</summary>
    public Evidence Blanks()
    {
        const double Few = 0.1;
        const double Half = 0.5;
        return new Evidence()
            .Add(Clues.Empty, IsEmpty)
            .Add(Clues.NearlyEmpty, Filled is > 0 and < Few)
            .Add(Clues.MostlyBlank, Filled is >= Few and < Half);
    }

    private static TimeSpan? TimeOfDay(Cell cell) =>
        ClockText.ReadCell(cell.Text, ClockStyle.HoursAndMinutes) is { Shape: StampShape.Clock } stamp ? stamp.Clock : null;

    private bool IsDate(Cell cell, Stamp stamp, bool isNumber)
    {
        if (!stamp.IsDate || IsClockWithDots(cell, stamp))
        {
            return false;
        }

        // 45365 and 3-4 are dates only under a header that speaks of dates.
        var needsHeader = isNumber || stamp.Year == 0;
        return !needsHeader || (Header.Has(Sense.Moments | Sense.Day) && !(Header.Has(Sense.Number) && isNumber));
    }

    /// <summary>Whether this is a time such as Italian's 08.30.00, which reads as a date too.</summary>
    private bool IsClockWithDots(Cell cell, Stamp stamp) =>
        stamp is { HasShortYear: true, Clock: null } && cell.Text.Count('.') == 2 && Header.Has(Sense.Clock) && !Header.Has(Sense.Date);
}
