using Millwright.Reports.Workbook;

namespace Millwright.Reports;

/// <summary>Writes a new policies.xlsx: a column for each policy and a row for each lever.</summary>
public static class PoliciesWorkbook
{
    public const string SheetName = "Policies";

    /// <summary>Writes the workbook, and leaves the stream open.</summary>
    public static void Write(Stream stream, PolicyForm form)
    {
        using var book = new Book("Policies");
        PolicyGrid.Write(book.Add(SheetName), form);
        HelpSheet.Write(
            book,
            "Describing a policy",
            [
                "Each column of the Policies sheet is one policy. Take an empty column, type its name at the top, "
                    + "fill in only what it changes, and save. An empty cell means as logged. "
                    + "The next run compares every policy with As logged, which needs no column.",
                $"The sheet starts with the common levers of up to {PolicyForm.StationsInFull} stations, the worst first. "
                    + "For another station or lever, add a row. Rows may be moved or deleted, and a column headed Notes is yours.",
                "Millwright reads this workbook and never changes it.",
            ],
            sheet => ListLevers(sheet, form.Levers));
        book.Save(stream);
    }

    private static void ListLevers(SheetWriter sheet, IReadOnlyList<LeverDescription> levers)
    {
        sheet.Heading("The levers");
        sheet.Table(
            levers,
            new("Lever", lever => lever.Label),
            new("Its row names", lever => lever.Scope switch
            {
                LeverScope.Plant => "nothing",
                LeverScope.Station => "a station",
                LeverScope.Failure => "a station and a failure",
                LeverScope.Task => "a station and a task",
                _ => "a station, and a failure or a task",
            }),
            new("Enter", lever => lever.Takes));
    }
}
