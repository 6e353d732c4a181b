using Millwright.Analysis;
using Millwright.Models;

namespace Millwright.Reports.Workbook;

/// <summary>What if: rates as inputs, and the model with exponential laws solved from them by formulas.</summary>
internal static class WhatIfSheet
{
    private const int MostChains = 30;

    public static void Write(SheetWriter sheet, IReadOnlyList<Study> studies, Prices prices)
    {
        var chains = studies.SelectMany(study => study.WhatIf.Select(chain => (Study: study, Chain: chain))).ToList();
        var notes = studies.SelectMany(study => study.WhatIfNotes).Select(note => note.Text).Distinct().ToList();
        if (chains.Count == 0)
        {
            const string TooLarge = "The model has too many states to be solved in a sheet, even a station at a time.";
            sheet.SayWhyEmpty(notes.Count > 0 ? string.Join(' ', notes) : TooLarge);
            return;
        }

        sheet.Widths(34, 13, 13, 13, 13, 13, 13).Title("What if");
        sheet.Paragraph(
            "Type a rate in a yellow cell, and availability, MTSF and profit follow. Profit takes its prices from the Policies sheet. "
                + "Every law is exponential here, so nothing wears out and PM can only cost: judge PM on the PM interval sheet.",
            Look.Note);
        if (chains.Count > MostChains)
        {
            notes.Add($"These are the first {MostChains} of {Numbers.Count(chains.Count)} stations.");
        }

        notes.ForEach(note => sheet.Paragraph(note, Look.Caution));
        var workings = Workings(sheet.Book);
        foreach (var (index, (study, chain)) in chains.Take(MostChains).Index())
        {
            var name = chain.Plant.Stations is [var only] && chains.Count > 1 ? only.Name : study.Name;
            sheet.Heading(name);
            workings.Heading(name);
            WriteChain(sheet, workings, chain, prices, chain.Plant.Economics ?? study.Economics, index == 0 ? "" : name);
        }
    }

    private static SheetWriter Workings(Book book)
    {
        var sheet = book.Add("Chain").Widths([62, 9, 7, 7, 9, 9, .. Enumerable.Repeat(12.0, 6)]);
        sheet.Title("The workings of What if");
        sheet.Paragraph(
            "Nothing here is to be typed in. To the right of each table stand two matrices, "
                + "whose rows balance the flow out of a state against the flows into it: "
                + "the first for the long run, the second for the time before the plant first fails. MINVERSE solves them.",
            Look.Note);
        sheet.Cells.PageSetup.PageOrientation = ClosedXML.Excel.XLPageOrientation.Landscape;
        return sheet;
    }

    private static void WriteChain(SheetWriter sheet, SheetWriter workings, RateChain chain, Prices prices, Economics? own, string suffix)
    {
        string[] keys = ["availability", "mtsf", "profit"];
        var results = sheet.Table(
            keys,
            new("Measure", key => MeasureColumns.Title(PrintedMeasure.Of(key, prices.Currency))),
            new("Now", _ => Content.Blank, Formats.General),
            new("At the run", _ => Content.Blank, Formats.General),
            new(
                "Change",
                _ => Content.Formula($"IF(COUNT(B{sheet.Row}:C{sheet.Row})=2,ROUND(B{sheet.Row}-C{sheet.Row},9),\"\")"),
                Formats.General));
        sheet.Row++;
        var rates = new RateInputs(sheet, chain).Write();
        var solved = new ChainWorkings(workings, chain, rates, prices, own).Write();
        workings.Cells.PageSetup.PrintAreas.Clear();
        workings.Cells.PageSetup.PrintAreas.Add(1, 1, workings.Row, ChainWorkings.TableColumns);
        foreach (var (row, formula) in new[] { solved.Availability, solved.Mtsf, solved.Profit }.Index())
        {
            var now = sheet.Put(results.Cell(row, 1), Content.Formula(formula));
            sheet.Book.Name(now, "what if", keys[row], suffix);
            var value = now.Values.Single();
            var format = MeasureColumns.Format(PrintedMeasure.Of(keys[row]), [value.IsNumber ? value.GetNumber() : null], digits: 4);
            sheet.Put(results.Cell(row, 2), new Content(value), format);
            now.Range.Style.Font.SetBold().NumberFormat.SetFormat(format);
            results.Cell(row, 3).Range.Style.NumberFormat.Format = Formats.Signed(format);
        }

        Look.Note(results.Column(2).Range.Style);
    }
}
