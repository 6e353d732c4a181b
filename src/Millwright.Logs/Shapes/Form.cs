namespace Millwright.Logs;

/// <summary>
/// Labels with their values to the right: a form for each job, one under another or one on each sheet, or a column for each job.
/// </summary>
internal sealed class Form : IShape
{
    /// <summary>A date, a machine and a problem are the least that a form has.</summary>
    private const int FewestLabels = 3;

    public List<Table> Offer(Sheet sheet)
    {
        var grid = sheet.Grid;
        var opening = Enumerable.Range(0, Math.Min(grid.RowCount, Sheet.OpeningRows)).ToList();
        var dated = opening.FindAll(row => grid.Filled(row).Exists(filled => IsDate(filled.Cell)));
        if (dated.Count == 0 || !dated.TrueForAll(row => FieldsOf(grid, row).Exists(field => IsDateField(grid, field))))
        {
            return [];
        }

        bool HasSeveralDates(int row) => grid.Filled(row).Count(filled => IsDate(filled.Cell)) > 1;
        var hasColumnForEachJob = dated.Exists(row => FieldsOf(grid, row).Count == 1 && HasSeveralDates(row));
        if (!hasColumnForEachJob && opening.Exists(row => IsHeader(grid, row)))
        {
            return [];
        }

        var jobs = hasColumnForEachJob ? ByColumns(grid, FieldsOf(grid, dated[0])[0].LabelColumn) : ByForms(grid);
        var labels = jobs.SelectMany(job => job).Select(field => field.Label).Distinct().ToList();
        var saysWhatHappened = labels.Exists(label =>
            label.Has(Sense.Text | Sense.Failure | Sense.Cause | Sense.Duration) && !label.Has(Sense.Count));
        if (labels.Count < FewestLabels || !saysWhatHappened)
        {
            return [];
        }

        var table = new Rearranged(sheet, titleRows: []);
        foreach (var job in jobs)
        {
            var cells = job.DistinctBy(field => field.Label).ToDictionary(field => field.Label, field => grid[field.Row, field.Column]);
            table.Add(job[0].Row, job[0].Column, labels.Select(label => cells.GetValueOrDefault(label)));
        }

        return [table.ToTable(labels.Select(label => label.Text), isMatrix: false)];
    }

    /// <summary>A label that comes again begins the next form.</summary>
    private static List<List<Field>> ByForms(Grid grid)
    {
        List<List<Field>> forms = [[]];
        foreach (var field in Enumerable.Range(0, grid.RowCount).SelectMany(row => FieldsOf(grid, row)))
        {
            if (forms[^1].Count > 0 && forms[^1][0].Label == field.Label)
            {
                forms.Add([]);
            }

            forms[^1].Add(field);
        }

        return forms;
    }

    private static List<List<Field>> ByColumns(Grid grid, int labelColumn)
    {
        var rows = Enumerable.Range(0, grid.RowCount).Where(row => !grid[row, labelColumn].IsEmpty && grid.Filled(row).Count > 1).ToList();
        var labels = rows.ConvertAll(row => LabelOf(grid[row, labelColumn]));
        return
        [
            .. Enumerable.Range(labelColumn + 1, rows.Max(grid.WidthOf) - labelColumn - 1)
                .Select(column => rows.Zip(labels, (row, label) => new Field(label, labelColumn, row, column)).ToList()),
        ];
    }

    /// <summary>Each known label of a row, with the next filled cell as its value.</summary>
    private static List<Field> FieldsOf(Grid grid, int row)
    {
        var cells = grid.Filled(row);
        var fields = new List<Field>();
        for (var i = 0; i + 1 < cells.Count; i++)
        {
            var label = LabelOf(cells[i].Cell);
            if (label is { IsKnown: true, IsWhollyKnown: true } && cells[i + 1].Cell.Text is not [.., ':'])
            {
                fields.Add(new Field(label, cells[i].Column, row, cells[i + 1].Column));
                i++;
            }
        }

        return fields;
    }

    private static Header LabelOf(Cell cell) => Header.Of(cell.Text.TrimEnd(":： ").ToString());

    private static bool IsDateField(Grid grid, Field field) =>
        field.Label.Has(Sense.Moments | Sense.Created) && IsDate(grid[field.Row, field.Column]);

    private static bool IsDate(Cell cell) => DateText.Read(cell.Text) is { IsDate: true, IsBareNumber: false, Year: not 0 };

    /// <summary>Whether a row heads the columns of a table, so that the labels above it are only titles.</summary>
    private static bool IsHeader(Grid grid, int row) =>
        HeaderRow.Interrupts(grid, row, lastHeader: -1) && grid.Filled(row).Count >= FewestLabels;

    private readonly record struct Field(Header Label, int LabelColumn, int Row, int Column);
}
