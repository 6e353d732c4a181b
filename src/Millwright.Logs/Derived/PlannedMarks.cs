namespace Millwright.Logs;

/// <summary>Makes a column of kinds from "Planned? yes/no", or from SAP's breakdown flag.</summary>
internal static class PlannedMarks
{
    public static void Add(Table table, ColumnProfile column)
    {
        var header = column.Header;
        if (!column.HoldsAnswers || !header.IsWhollyKnown || !header.HasOnly(Sense.Planned | Sense.Failure | Sense.Work))
        {
            return;
        }

        // "Stoppage: yes/no" says whether production stopped. A cross says that the job is a breakdown.
        var asksIfPlanned = header.Has(Sense.Planned) && !header.Has(Sense.Failure);
        var isFlag = header.Senses == Sense.Failure && column.Share(value => value is "X" or "x") == 1;
        string Kind(int row) => WordList.Answers.NumberOf(table[row, column.Index].Text) switch
        {
            1 when asksIfPlanned => "planned",
            1 => "corrective",
            0 when asksIfPlanned => "unplanned",
            _ => "",
        };

        if (asksIfPlanned || isFlag)
        {
            table.Derive(header.Text, Sense.Work | Sense.Type, [column.Index], Kind);
        }
    }
}
