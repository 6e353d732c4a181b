using System.Text.RegularExpressions;

namespace Millwright.Logs;

/// <summary>Makes ordinary columns of values that are spread over several cells, or crowded into one.</summary>
internal static partial class DerivedColumns
{
    private const Sense Sides = Sense.Start | Sense.End;
    private const string ClockPattern = @"[0-9]{1,2}[:.h]?[0-9]{2}(?::[0-9]{2})?\s*(?:[ap]m)?";

    /// <summary>Adds the columns that the table's own call for, and gives the profiles of all.</summary>
    public static List<ColumnProfile> Add(Table table, LogSettings settings)
    {
        var columns = ColumnProfile.Of(table);
        foreach (var side in new[] { Sense.None, Sense.Start, Sense.End })
        {
            DayNumbers.AddDate(table, columns.FindAll(column => (column.Header.Senses & Sides) == side && !column.Header.Has(Sense.Never)),
                side);
        }

        foreach (var column in columns)
        {
            AddRange(table, column);
            if (!AddClock(table, column, columns))
            {
                AddUnits(table, column, columns.ElementAtOrDefault(column.Index + 1));
            }

            AddHalfDay(table, column, columns.ElementAtOrDefault(column.Index + 1));
            AddKind(table, column);
        }

        SplitDurations.Add(table, columns, settings);
        var hasDates = table.Headers.Count > table.Width && table.Headers[table.Width].Has(Sense.Date);
        if (!hasDates && !columns.Exists(column => column.Dates > 0 && !column.Header.Has(Sense.Never))
            && table.Headers.Exists(header => header.Has(Sense.Start | Sense.Clock | Sense.Duration))
            && !table.Headers.Exists(header => header.Has(Sense.Date)))
        {
            Headings.DeriveDates(table);
        }

        return table.Headers.Count == table.Width ? columns : ColumnProfile.Of(table);
    }

    /// <summary>One duration from several columns, each counting its header's unit, or from a figure and its unit.</summary>
    public static int JoinDuration(Table table, int[] columns) => table.Derive(
        string.Join(" + ", columns.Select(table.NameOf)),
        columns.Aggregate(Sense.Duration, (senses, column) => senses | table.Headers[column].Senses) & ~(Sense.Units | Sense.Clock),
        columns,
        row => table[row, columns[0]].IsBlank && table.Headers[columns[^1]].Unit is null ? "" : string.Join(' ', columns
            .Where(column => !table[row, column].IsBlank)
            .Select(column =>
                $"{Figure(table[row, column])} {(table.Headers[columns[^1]].Unit is null ? null : table.Headers[column].Unit)}".Trim())));

    /// <summary>A workbook's 1.125 with a fourth decimal, so that as text it cannot be taken for a thousand.</summary>
    private static string Figure(Cell cell) =>
        cell.Kind == CellKind.Number && NumberText.IsAmbiguous(cell.Text) ? $"{cell}0" : cell.ToString();

    /// <summary>A time from "Start hour" and "Start minute", or from "Hour" and "Minute" where another column is the duration.</summary>
    private static bool AddClock(Table table, ColumnProfile hour, List<ColumnProfile> columns)
    {
        var side = hour.Header.Senses & Sides;
        if (columns.ElementAtOrDefault(hour.Index + 1) is not { Header.Unit: DurationUnit.Minutes } minute
            || hour.Header.Unit != DurationUnit.Hours
            || hour.Header.Has(Sense.Duration) || minute.Header.Has(Sense.Duration) || (minute.Header.Senses & Sides) != side
            || (side == Sense.None && !(hour.Header.Has(Sense.Clock) && columns.Exists(column => column.Header.Has(Sense.Duration))))
            || hour.Share(value => int.TryParse(value, out var number) && number <= 24) < 0.9)
        {
            return false;
        }

        table.Derive($"{hour.Header.Text} + {minute.Header.Text}", Sense.Clock | (side == Sense.None ? Sense.Start : side),
            [hour.Index, minute.Index],
            row => table[row, hour.Index].IsBlank ? "" : $"{table[row, hour.Index]}:{table[row, minute.Index].ToString().PadLeft(2, '0')}");
        return true;
    }

    /// <summary>A time from a clock column and the AM or PM beside it.</summary>
    private static void AddHalfDay(Table table, ColumnProfile column, ColumnProfile? next)
    {
        if (next is { IsEmpty: false } && column.Clocks.Count > 0
            && next.Values.TrueForAll(value => value.Replace(".", "").ToUpperInvariant() is "AM" or "PM")
            && (next.Distinct > 1 || !next.Header.Has(Sense.Type)) && !next.Header.IsCalled("shift")
            && column.Clocks.TrueForAll(clock => clock.Hours is >= 1 and <= 12))
        {
            table.Derive(column.Header.Text, column.Header.Senses, [column.Index, next.Index],
                row => table[row, column.Index].IsBlank ? "" : $"{table[row, column.Index]} {table[row, next.Index]}".TrimEnd());
        }
    }

    /// <summary>A start and an end from "08:00 - 09:30".</summary>
    private static void AddRange(Table table, ColumnProfile column)
    {
        if (column.Header.Has(Sense.Times | Sense.Failure) && !column.Header.Has(Sense.Other | Sense.Never | Sense.Planned)
            && column.Share(ClockRange().IsMatch) > 0.5)
        {
            string Part(int row, int part) => ClockRange().Match(table[row, column.Index].ToString()) is { Success: true } range
                ? range.Groups[part].Value
                : part == 1 ? table[row, column.Index].Text.TrimEnd("-– ").ToString() : "";
            table.Derive(column.Header.Text, Sense.Start | Sense.Clock | Sense.Actual, [column.Index], row => Part(row, 1));
            table.Derive(column.Header.Text, Sense.End | Sense.Clock | Sense.Actual, [column.Index], row => Part(row, 2));
        }
    }

    /// <summary>A duration from hours beside minutes, or from a figure beside its unit, as SAP writes it.</summary>
    private static void AddUnits(Table table, ColumnProfile column, ColumnProfile? next)
    {
        if (column.Numbers > 0 && column.Header.Has(Sense.Duration)
            && Spelling.Words(column.Header.Text) is [.., "ms" or "millis" or "milliseconds"])
        {
            table.Derive(column.Header.Text, column.Header.Senses | Sense.Seconds, [column.Index],
                row => NumberText.Read(table[row, column.Index].Text, DecimalMark.Point) is { } count ? $"{count / 1000:0.0000} s" : "");
        }

        if (next is null || column.Numbers == 0 || column.Header.Has(Sides) || !column.Header.Has(Sense.Duration | Sense.Hours))
        {
            return;
        }

        bool IsRest(int row) => NumberText.Read(table[row, column.Index].Text, DecimalMark.Point) is not { } hours
            || NumberText.Read(table[row, next.Index].Text, DecimalMark.Point) is not { } minutes
            || (double.IsInteger(hours) && minutes < 60);
        var isMinutes = column.Header.Unit == DurationUnit.Hours && next.Header.Unit == DurationUnit.Minutes && next.HoldsAmounts
            && (column.Header.Senses & ~(Sense.Units | Sense.Clock)) == (next.Header.Senses & ~(Sense.Units | Sense.Clock))
            && column.Values.TrueForAll(value => !value.AsSpan().ContainsAny('.', ','))
            && table.Sample(240).Where(row => HeaderRow.DateColumn(table.Grid, row) >= 0).All(IsRest);
        if (isMinutes || (next.Header.Has(Sense.Place) && next.Header.Unit is null && next.Share(value => WordList.Units.Has(value)) > 0.8))
        {
            JoinDuration(table, [column.Index, next.Index]);
        }
    }

    /// <summary>A kind from "Planned? yes/no", or from SAP's breakdown flag.</summary>
    private static void AddKind(Table table, ColumnProfile column)
    {
        var isPlanned = column.Header.Has(Sense.Planned) && !column.Header.Has(Sense.Failure);
        if (column.HoldsAnswers && column.Header.IsWhollyKnown && column.Header.HasOnly(Sense.Planned | Sense.Failure | Sense.Work)
            && (isPlanned || column.Header.Senses == Sense.Failure))
        {
            table.Derive(column.Header.Text, Sense.Work | Sense.Type, [column.Index],
                row => WordList.Answers.NumberOf(table[row, column.Index].Text) switch
            {
                1 => isPlanned ? "planned" : "corrective",
                0 when isPlanned => "corrective",
                _ => "",
            });
        }
    }

    [GeneratedRegex($@"^({ClockPattern})\s*(?:-|–|—|to|a|à|às|bis|s/d)\s*({ClockPattern})$", RegexOptions.IgnoreCase)]
    private static partial Regex ClockRange();
}
