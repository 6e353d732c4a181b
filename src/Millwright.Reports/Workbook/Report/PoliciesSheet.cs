using ClosedXML.Excel;
using Millwright.Analysis;

namespace Millwright.Reports.Workbook;

/// <summary>Policies: prices as inputs, and each policy's profit, rank and gain as formulas over them.</summary>
internal static class PoliciesSheet
{
    private const double ColumnWidth = 13;
    private const string Changed = "prices_changed";
    private const string OnlyOne = "There is no other policy to compare. Describe some in policies.xlsx or in the pipeline file.";

    public static Prices Write(Sheet sheet, Study study)
    {
        Lay(sheet);
        for (var column = 11; column <= study.Policies.Count + 3; column++)
        {
            sheet.Cells.Column(column).Width = ColumnWidth;
        }

        sheet.Title($"Policies: {study.Name}");
        sheet.Paragraph(
            (study.Economics is null ? "The run had no prices, so policies are ranked by availability until you type some. " : "")
                + "Type in the yellow cells: profit, rank and gain follow, here and on the next two sheets. The price of each job is further down.",
            Look.Note);
        sheet.Row++;
        var prices = new Prices(study);
        var inputs = new PriceInputs(sheet, study, prices);
        inputs.WriteMain();

        sheet.Heading("Ranking");
        var verdict = sheet.Paragraph(Content.Blank, Look.Strong);
        var ranking = Ranking(sheet, study, prices);
        var staleness = sheet.Paragraph(Content.Blank, Look.Note);

        // The charts stand above the table that they show, so their rows are set aside until it is written.
        var chartsRow = sheet.Row;
        sheet.Row += PolicyMeasures.ChartRows(study);
        if (sheet.Row > chartsRow)
        {
            sheet.BreakPage();
        }

        var measures = PolicyMeasures.Write(sheet, study);
        PolicyMeasures.Describe(sheet, study);

        var workings = PolicyWorkings.Write(sheet, study, prices, inputs);
        States(sheet, study, inputs);
        Calculate(sheet, study, inputs, ranking, workings, measures[0]);
        sheet.Put(verdict, study.Policies.Count > 1 ? Content.Formula(Verdict) : OnlyOne);
        sheet.Put(staleness, Content.Formula(
            $"IF({Changed},\"A price has changed, but the intervals and chances are still those of the run. "
            + "Put it in the pipeline file and run again to renew them.\","
            + $"\"The intervals and chances come from {Numbers.Count(study.Draws, "draw")} of the fitted laws, at the prices of the run.\")"));

        var end = sheet.Row;
        sheet.Row = chartsRow;
        sheet.Draw([.. PolicyMeasures.Charts(study, ranking, measures)]);
        sheet.Row = end;
        return prices;
    }

    /// <summary>Sets the columns that the sheet's tables share.</summary>
    public static void Lay(Sheet sheet)
    {
        sheet.Widths([26, .. Enumerable.Repeat(ColumnWidth, 9)]);
        sheet.Cells.PageSetup.PageOrientation = XLPageOrientation.Portrait;
    }

    /// <summary>The format of a study's gains.</summary>
    public static string GainFormat(Study study) => Formats.Signed(Formats.Digits(study.Policies.Select(p => p.GainAYear.Value), 2));

    private static string Verdict =>
        $"IFERROR(\"By \"&{Prices.RankedBy}&\", the first is \"&INDEX(policy_names,MATCH(1,policy_rank,0))"
        + "&IF(INDEX(policy_vouched,MATCH(1,policy_rank,0))=\"no\",\". The logs cannot vouch for it, so it is not advised.\",\".\"),"
        + "\"No policy could be ranked.\")";

    private static Area Ranking(Sheet sheet, Study study, Prices prices)
    {
        var (gain, money) = (GainFormat(study), Formats.Hundredths);
        var ranking = sheet.Table(
            study.Policies,
            new("Policy", p => p.Name),
            new("Rank", _ => Content.Blank, Formats.Plain),
            new(PrintedMeasure.Of("profit", study.Currency).Title, _ => Content.Blank, money),
            new(Content.Formula($"\"Gain (\"&{prices.GainUnit}&\")\""), _ => Content.Blank, gain),
            new($"Break-even revenue ({prices.Per("hour")})", _ => Content.Blank, money),
            new("Gain at the run, 95% low", p => p.GainAYear.Low, gain),
            new("Gain at the run, 95% high", p => p.GainAYear.High, gain),
            new("Chance that it is best", p => study.Policies.Count == 1 ? Content.Blank : p.ChanceBest, Formats.Chance),
            new("Chance that it beats As logged", p => ReferenceEquals(p, study.Policies[0]) ? Content.Blank : p.ChanceBetter, Formats.Chance),
            new("The logs vouch for it", p => p.Supported ? "yes" : "no", Formats.General));
        (int Column, string Name)[] names =
        [
            (0, "policy names"), (1, "policy rank"), (2, "profit"), (3, "gain a year"), (4, "break even revenue"), (9, "policy vouched"),
        ];
        foreach (var (column, name) in names)
        {
            sheet.Book.Name(ranking.Column(column), name);
        }

        (ranking with { Columns = 5 }).Range.AddConditionalFormat().WhenIsTrue($"$B{ranking.Top}=1").Font.SetBold();
        (ranking.Column(5) with { Columns = 4 }).Range.AddConditionalFormat().WhenIsTrue(Changed).Font.SetFontColor(Look.Colour("B0B7BF"));
        ranking.Column(9).Range.AddConditionalFormat().WhenEquals("no").Font.SetFontColor(Look.Colour(Look.Orange));
        return ranking;
    }

    /// <summary>The two cells that say what the policies are ranked by, and whether a price was changed.</summary>
    private static void States(Sheet sheet, Study study, PriceInputs inputs)
    {
        var all = $"{Prices.Revenue},{Prices.CrewHour},{Prices.Visit},{Prices.Fixed}"
            + (inputs.Activities.Count > 0 ? $",{Prices.JobPrices}" : "");
        var oncePriced = Content.Formula($"IF(SUMSQ({all})>0,\"profit\",\"availability\")");
        (string Name, string Label, Content Value)[] states =
        [
            (Prices.RankedBy, "Policies are ranked by", study.Economics is null ? oncePriced : "profit"),
            (Changed, "A price has changed", Content.Formula(inputs.Changed)),
        ];
        sheet.Row++;
        foreach (var (name, label, value) in states)
        {
            sheet.Put(new(sheet, sheet.Row, 1), label);
            Look.Align(sheet.Put(new(sheet, sheet.Row, 2), value).Range.Style, Formats.General, first: false);
            sheet.Book.Name(new(sheet, sheet.Row++, 2), name);
        }
    }

    /// <summary>Fills in the ranking's formulas. A policy whose output the simulation could not tell is left unranked.</summary>
    private static void Calculate(Sheet sheet, Study study, PriceInputs inputs, Area ranking, PolicyWorkings workings, Area availability)
    {
        bool Known(int policy) => study.Policies[policy].Measures is var measures
            && measures.GetValueOrDefault("output").Value is not null && measures.GetValueOrDefault("availability").Value is not null;

        for (var i = 0; i < study.Policies.Count; i++)
        {
            var (output, costs, score) = (workings.Output.Row(i).First, workings.Costs.Row(i).First, workings.Score.Row(i).First);
            string?[] formulas =
            [
                $"1+SUMPRODUCT((policy_score<>\"\")*(policy_score>{score}+ABS({score})*1E-10))",
                $"{inputs.Own(i, Prices.Revenue) ?? Prices.Revenue}*{output}-{costs}",
                Known(0) ? $"({score}-{workings.Score.Row(0).Local})*{Prices.HoursAYear}" : null,
                $"IF({output}>0,{costs}/{output},\"never\")",
            ];
            foreach (var (column, formula) in formulas.Index())
            {
                sheet.Put(ranking.Cell(i, column + 1), Known(i) && formula is not null ? Content.Formula(formula) : Numbers.Unknown);
            }

            if (Known(i))
            {
                sheet.Put(
                    workings.Score.Row(i), Content.Formula($"IF({Prices.ByProfit},{ranking.Cell(i, 2).First},{availability.Row(i).First})"));
            }
        }
    }
}
