using System.Text.RegularExpressions;

namespace Millwright.Logs;

/// <summary>Makes one column of a time that is spread over two, and two of a start and an end that share a cell.</summary>
internal static partial class ClockParts
{
    private const string ClockPattern = @"[0-9]{1,2}[:.h]?[0-9]{2}(?::[0-9]{2})?\s*(?:[ap]m)?";

    /// <summary>A time from "Start hour" and "Start minute", or from "Hour" and "Minute" where another column is the duration.</summary>
    public static bool AddHourAndMinute(Table table, ColumnProfile hour, List<ColumnProfile> columns)
    {
        const Sense Sides = Sense.Start | Sense.End;
        if (hour.Header.Unit != DurationUnit.Hours
            || columns.ElementAtOrDefault(hour.Index + 1) is not { Header.Unit: DurationUnit.Minutes } minute)
        {
            return false;
        }

        var side = hour.Header.Senses & Sides;
        var areOfOneTime = (minute.Header.Senses & Sides) == side && !hour.Header.Has(Sense.Duration) && !minute.Header.Has(Sense.Duration);
        var hasOtherDuration = columns.Exists(column => column.Header.Has(Sense.Duration));
        var isTimeOfDay = side != Sense.None || (hour.Header.Has(Sense.Clock) && hasOtherDuration);
        const double NearlyAll = 0.9;
        if (!areOfOneTime || !isTimeOfDay || hour.Share(value => int.TryParse(value, out var number) && number <= 24) < NearlyAll)
        {
            return false;
        }

        string Time(int row) =>
            table[row, hour.Index].IsBlank ? "" : $"{table[row, hour.Index]}:{table[row, minute.Index].ToString().PadLeft(2, '0')}";
        var senses = Sense.Clock | (side == Sense.None ? Sense.Start : side);
        table.Derive($"{hour.Header.Text} + {minute.Header.Text}", senses, [hour.Index, minute.Index], Time);
        return true;
    }

    /// <summary>A time from a clock column and the AM or PM beside it.</summary>
    public static void AddHalfDay(Table table, ColumnProfile clock, ColumnProfile? next)
    {
        if (next is not { IsEmpty: false } || clock.Clocks.Count == 0 || clock.Clocks.Exists(time => time.Hours is < 1 or > 12))
        {
            return;
        }

        // "PM" is also a type of work, and a shift.
        var isOtherPm = (next.Distinct == 1 && next.Header.Has(Sense.Type)) || WordList.Shifts.Has(next.Header.Text);
        if (!isOtherPm && next.Share(value => value.Length > 1 && WordList.HalfDays.Has(value.Replace(".", ""))) == 1)
        {
            string Time(int row) => table[row, clock.Index].IsBlank ? "" : $"{table[row, clock.Index]} {table[row, next.Index]}".TrimEnd();
            table.Derive(clock.Header.Text, clock.Header.Senses, [clock.Index, next.Index], Time);
        }
    }

    /// <summary>A start and an end from "08:00 - 09:30".</summary>
    public static void AddRange(Table table, ColumnProfile column)
    {
        var header = column.Header;
        if (!header.Has(Sense.Times | Sense.Failure) || header.Has(Sense.Other | Sense.Never | Sense.Planned)
            || !column.Mostly(ClockRange().IsMatch))
        {
            return;
        }

        Match Range(int row) => ClockRange().Match(table[row, column.Index].ToString());
        string From(int row) => Range(row) is { Success: true } range
            ? range.Groups[1].Value
            : table[row, column.Index].Text.TrimEnd("-– ").ToString();
        table.Derive(header.Text, Sense.Start | Sense.Clock | Sense.Actual, [column.Index], From);
        table.Derive(header.Text, Sense.End | Sense.Clock | Sense.Actual, [column.Index], row => Range(row).Groups[2].Value);
    }

    [GeneratedRegex($@"^({ClockPattern})\s*(?:-|–|—|~|～|to|a|à|às|bis|s/d)\s*({ClockPattern})$", RegexOptions.IgnoreCase)]
    private static partial Regex ClockRange();
}
