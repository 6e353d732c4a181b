using Millwright.Analysis;
using Millwright.Models;

namespace Millwright.Reports.Workbook;

/// <summary>What if: rates as inputs, and the model with exponential laws solved from them by formulas.</summary>
internal static class WhatIfSheet
{
    private const int MostChains = 30;

    public static void Write(Sheet sheet, IReadOnlyList<Study> studies, Prices prices)
    {
        var chains = studies.SelectMany(study => study.WhatIf.Select(chain => (Study: study, Chain: chain))).ToList();
        var notes = studies.SelectMany(study => study.WhatIfNotes).Select(note => note.Text).Distinct().ToList();
        if (chains.Count == 0)
        {
            sheet.SayWhyEmpty(
                notes.Count > 0 ? string.Join(' ', notes) : "The model has too many states to be solved in a sheet, even a station at a time.");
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
            Block(sheet, workings, chain, prices, chain.Plant.Economics ?? study.Economics, index == 0 ? "" : name);
        }
    }

    private static Sheet Workings(Book book)
    {
        var sheet = book.Add("Chain").Widths([62, 9, 7, 7, 9, 9, .. Enumerable.Repeat(12.0, 6)]);
        sheet.Title("The workings of What if");
        sheet.Paragraph(
            "Nothing here is to be typed in. To the right of each table stand two matrices, whose rows balance the flow out of a state against "
                + "the flows into it: the first for the long run, the second for the time before the plant first fails. MINVERSE solves them.",
            Look.Note);
        sheet.Cells.PageSetup.PageOrientation = ClosedXML.Excel.XLPageOrientation.Landscape;
        return sheet;
    }

    private static void Block(Sheet sheet, Sheet workings, RateChain chain, Prices prices, Economics? own, string suffix)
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
        var solved = ChainWorkings.Write(workings, chain, Rates(sheet, chain), prices, own);
        workings.Cells.PageSetup.PrintAreas.Clear();
        workings.Cells.PageSetup.PrintAreas.Add(1, 1, workings.Row, 12);
        foreach (var (row, formula) in new[] { solved.Availability, solved.Mtsf, solved.Profit }.Index())
        {
            var now = sheet.Put(results.Cell(row, 1), Content.Formula(formula));
            sheet.Book.Name(now, "what if", keys[row], suffix);
            var value = now.Values.Single();
            var format = MeasureColumns.Format(PrintedMeasure.Of(keys[row]), [value.IsNumber ? value.GetNumber() : null], row == 0 ? 3 : 4);
            sheet.Put(results.Cell(row, 2), new Content(value), format);
            now.Range.Style.Font.SetBold().NumberFormat.SetFormat(format);
            results.Cell(row, 3).Range.Style.NumberFormat.Format = Formats.Signed(format);
        }

        Look.Note(results.Column(2).Range.Style);
    }

    /// <returns>The name of each rate's cell.</returns>
    private static string[] Rates(Sheet sheet, RateChain chain)
    {
        var names = new string[chain.Rates.Count];
        var rows = chain.Rates.Index()
            .GroupBy(rate => rate.Item.Activity)
            .SelectMany(
                activity => Pairs(
                    [.. activity.Where(r => !r.Item.FinishesJob).Select(r => r.Index)],
                    [.. activity.Where(r => r.Item.FinishesJob).Select(r => r.Index)]))
            .ToList();
        Column<int?[]>[] Three(int side, string rate, string mean, string letter) =>
        [
            new(rate, row => row[side] is { } i ? Content.Input(chain.Rates[i].PerHour) : Content.Blank, Formats.Rate),
            new("At the run", row => row[side] is { } i ? chain.Rates[i].PerHour : Content.Blank, Formats.Rate),
            new(
                mean,
                row => row[side] is null ? Content.Blank : Content.Formula($"IF({letter}{sheet.Row}>0,1/{letter}{sheet.Row},\"never\")"),
                Formats.AnySize),
        ];
        var table = sheet.Table(
            rows,
            [
                new("Failure or task", row => Names.Activity(chain.Rates[row[0] ?? row[1] ?? 0].Activity)),
                .. Three(0, "Failure or PM rate (per running hour)", "Mean hours between", "B"),
                .. Three(1, "Repair rate (per hour of work)", "Mean hours of a job", "E"),
            ]);
        for (var side = 0; side < 2; side++)
        {
            var inputs = table.Column(1 + (3 * side));
            Look.Note(inputs.Column(1).Range.Style);
            EntryRules.Number(inputs, side == 0 ? EntryRules.Sign.NotNegative : EntryRules.Sign.Positive);
            foreach (var (row, rate) in rows.Select(pair => pair[side]).Index())
            {
                if (rate is { } i)
                {
                    names[i] = sheet.Book.Name(inputs.Row(row), side == 0 ? "rate of" : "repair rate of", chain.Rates[i].Activity);
                }
            }
        }

        return names;
    }

    /// <summary>An activity's rate of arising beside its rate of being finished.</summary>
    private static IEnumerable<int?[]> Pairs(int?[] arising, int?[] finishing) =>
        Enumerable.Range(0, Math.Max(arising.Length, finishing.Length))
            .Select(i => new[] { arising.ElementAtOrDefault(i), finishing.ElementAtOrDefault(i) });
}
