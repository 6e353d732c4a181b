namespace Millwright.Logs;

/// <summary>A row for each day, and a column of downtime for each machine.</summary>
internal sealed class MachinesAcross : IShape
{
    private const Sense OfMachineColumn = Sense.Assets | Sense.Number | Sense.Units | Sense.Duration | Sense.Failure | Sense.Down;

    /// <summary>Machines run on most days, so output leaves fewer cells empty than this.</summary>
    private const double FewestQuietDays = 0.3;

    public List<Table> Offer(Sheet sheet)
    {
        var matrices = sheet.AsWritten.ConvertAll(written => Rearrange(sheet, written.Table, written.Sample));
        return matrices.TrueForAll(matrix => matrix is null)
            ? []
            : [.. matrices.Zip(sheet.AsWritten, (matrix, written) => matrix ?? written.Table)];
    }

    private static Table? Rearrange(Sheet sheet, Table table, RowSample sample)
    {
        var machines = sample.Columns.FindAll(column => column.Index < table.Width && IsOfMachine(column, sheet.Settings));
        var others = sample.Columns.Except(machines).Where(column => !column.IsEmpty).ToList();
        if (machines.Count < 2 || table.HeaderRow is not { } headerRow || others.FindLast(column => column.HoldsDates) is not { } date
            || others.Exists(column => column != date && IsOfLog(column)) || date.DatesWithTime > 0
            || NamedColumns.Written(table, ColumnRole.Duration, sheet.Settings).Count > 0)
        {
            return null;
        }

        var captions = Matrices.Captions(sheet, table.TitleRows.Append(headerRow));
        var named = machines.Count(column => column.Header.Has(Sense.Assets) || AssetCandidates.LooksLikeName(NameOf(column)));
        var areNames = named * 2 >= machines.Count;
        var quietDays = machines.Average(column => column.Cells.Count(cell => !Matrices.IsStop(cell))) / sample.Count;
        var signs = new[] { areNames, Matrices.SaysDowntime(captions), quietDays >= FewestQuietDays };
        if (signs.Count(sign => sign) < 2)
        {
            return null;
        }

        var labels = others.FindAll(column => column.HoldsWords && column != date && !column.Header.Has(Sense.Times));
        var jobs = new Rearranged(sheet, table.TitleRows);
        foreach (var row in table.Rows.Where(row => !NonRows.IsTotalLine(table, row) && !table[row, date.Index].IsEmpty))
        {
            foreach (var machine in machines.Where(machine => Matrices.IsStop(table[row, machine.Index])))
            {
                Cell[] cells = [table[row, date.Index], Rearranged.CellOf(NameOf(machine)), table[row, machine.Index]];
                jobs.Add(row, machine.Index, cells.Concat(labels.Select(label => table[row, label.Index])));
            }
        }

        string[] headers = [MonthOnly.IsShownBy(date) ? "Month" : "Date", "Machine", Matrices.AmountHeader(captions)];
        return jobs.HasJobs ? jobs.ToTable(headers.Concat(labels.Select(label => label.Header.Text)), isMatrix: true) : null;
    }

    /// <summary>Whether it holds amounts under a machine's name, and not under a trade's, a shift's or a measure's.</summary>
    private static bool IsOfMachine(ColumnProfile column, LogSettings settings)
    {
        var subject = SplitDurations.Subject(column);
        var isOnlyHeaderWords = column.Header.IsWhollyKnown && !column.Header.Has(Sense.Machine) && !Spelling.HasDigit(subject);
        return column.HoldsAmounts && column.Header.HasOnly(OfMachineColumn) && subject.Length > 0 && !isOnlyHeaderWords
            && !settings.IsCategory(subject) && settings.KindOf(subject) is null && !SplitDurations.IsShift(column);
    }

    /// <summary>Whether it is a column that only a table with a row for each job would have.</summary>
    private static bool IsOfLog(ColumnProfile column)
    {
        var header = column.Header;
        var isOwnDuration = DurationCandidates.IsSurelyOne(column) && !header.Has(Sense.Total);
        return isOwnDuration || column.SpreadsOverTheDay || (header.Has(Sense.Assets) && !header.Has(Sense.Total | Sense.Area));
    }

    /// <summary>The header, less a unit in brackets and words such as "downtime".</summary>
    private static string NameOf(ColumnProfile column)
    {
        static bool IsOfAmount(string word) => word.Length > 1 && Header.Of(word) is { IsWhollyKnown: true } known
            && known.Has(Sense.Units | Sense.Duration | Sense.Down) && !known.Has(Sense.Assets);
        return string.Join(' ', column.Header.Text.Split(' ').Where(word => !IsOfAmount(word)));
    }
}
