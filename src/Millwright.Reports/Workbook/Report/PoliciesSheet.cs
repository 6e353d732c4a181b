using ClosedXML.Excel;
using Millwright.Analysis;

namespace Millwright.Reports.Workbook;

/// <summary>Policies: prices as inputs, and each policy's profit, rank and gain as formulas over them.</summary>
internal static class PoliciesSheet
{
    /// <summary>The columns after the policies' names.</summary>
    public const int FigureColumns = 9;

    // The columns of the ranking, from 0.
    public const int NameColumn = 0;
    public const int ProfitColumn = 2;
    public const int GainColumn = 3;
    private const int RankColumn = 1;
    private const int BreakEvenColumn = 4;
    private const int VouchedColumn = 9;

    /// <summary>The first of the ranking's columns that do not follow the prices.</summary>
    private const int AtTheRunColumn = 5;

    private const double ColumnWidth = 13;
    private const string Changed = "prices_changed";
    private const string OnlyOne = "There is no other policy to compare. Describe some in policies.xlsx or in the pipeline file.";

    public static Prices Write(SheetWriter sheet, Study study)
    {
        Lay(sheet);

        // The table of jobs has a column for each policy, and may reach past the others.
        for (var column = FigureColumns + 2; column <= PriceInputs.LeadingColumns + study.Policies.Count; column++)
        {
            sheet.Cells.Column(column).Width = ColumnWidth;
        }

        sheet.Title($"Policies: {study.Name}");
        sheet.Paragraph(
            (study.Economics is null ? "The run had no prices, so policies are ranked by availability until you type some. " : "")
                + "Type in the yellow cells: profit, rank and gain follow, here and on the next two sheets. "
                + "The price of each job is further down.",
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
        WriteStatus(sheet, study, inputs);
        Calculate(sheet, study, inputs, ranking, workings, measures[0]);
        sheet.Put(verdict, study.Policies.Count > 1 ? Content.Formula(Verdict) : OnlyOne);
        sheet.Put(staleness, Content.Formula(
            $"IF({Changed},\"A price has changed, but the intervals and chances are still those of the run. "
            + "Put it in the pipeline file and run again to renew them.\","
            + $"\"The intervals and chances come from {Numbers.Count(study.Draws, "draw")} of the fitted laws, "
            + "at the prices of the run.\")"));

        var end = sheet.Row;
        sheet.Row = chartsRow;
        sheet.Draw([.. PolicyMeasures.Charts(study, ranking, measures)]);
        sheet.Row = end;
        return prices;
    }

    /// <summary>Sets the columns that the sheet's tables share.</summary>
    public static void Lay(SheetWriter sheet)
    {
        sheet.Widths([26, .. Enumerable.Repeat(ColumnWidth, FigureColumns)]);
        sheet.Cells.PageSetup.PageOrientation = XLPageOrientation.Portrait;
    }

    /// <summary>The format of a study's gains.</summary>
    public static string GainFormat(Study study) => Formats.Signed(Formats.Digits(study.Policies.Select(p => p.GainAYear.Value), 2));

    private static string Verdict =>
        $"IFERROR(\"By \"&{Prices.RankedBy}&\", the first is \"&INDEX(policy_names,MATCH(1,policy_rank,0))"
        + "&IF(INDEX(policy_vouched,MATCH(1,policy_rank,0))=\"no\",\". The logs cannot vouch for it, so it is not advised.\",\".\"),"
        + "\"No policy could be ranked.\")";

    private static Area Ranking(SheetWriter sheet, Study study, Prices prices)
    {
        var (gain, money) = (GainFormat(study), Formats.Hundredths);
        bool IsAsLogged(PolicyResult policy) => ReferenceEquals(policy, study.Policies[0]);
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
            new("Chance that it beats As logged", p => IsAsLogged(p) ? Content.Blank : p.ChanceBetter, Formats.Chance),
            new("The logs vouch for it", p => p.Supported ? "yes" : "no", Formats.General));
        sheet.Book.Name(ranking.Column(NameColumn), "policy names");
        sheet.Book.Name(ranking.Column(RankColumn), "policy rank");
        sheet.Book.Name(ranking.Column(ProfitColumn), "profit");
        sheet.Book.Name(ranking.Column(GainColumn), "gain a year");
        sheet.Book.Name(ranking.Column(BreakEvenColumn), "break even revenue");
        sheet.Book.Name(ranking.Column(VouchedColumn), "policy vouched");

        var live = ranking with { Columns = AtTheRunColumn };
        var atTheRun = ranking.Column(AtTheRunColumn) with { Columns = VouchedColumn - AtTheRunColumn };
        live.Range.AddConditionalFormat().WhenIsTrue($"$B{ranking.Top}=1").Font.SetBold();
        atTheRun.Range.AddConditionalFormat().WhenIsTrue(Changed).Font.SetFontColor(Look.Colour("B0B7BF"));
        ranking.Column(VouchedColumn).Range.AddConditionalFormat().WhenEquals("no").Font.SetFontColor(Look.Colour(Look.Orange));
        return ranking;
    }

    /// <summary>The two cells that say what the policies are ranked by, and whether a price was changed.</summary>
    private static void WriteStatus(SheetWriter sheet, Study study, PriceInputs inputs)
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
    private static void Calculate(
        SheetWriter sheet, Study study, PriceInputs inputs, Area ranking, PolicyWorkings workings, Area availability)
    {
        bool Has(int policy, string measure) => study.Policies[policy].Measures.GetValueOrDefault(measure).Value is not null;
        bool IsKnown(int policy) => Has(policy, "output") && Has(policy, "availability");

        for (var i = 0; i < study.Policies.Count; i++)
        {
            void Put(int column, string formula, bool isKnown) =>
                sheet.Put(ranking.Cell(i, column), isKnown ? Content.Formula(formula) : Numbers.Unknown);

            var output = workings.Output.Row(i).First;
            var costs = workings.Costs.Row(i).First;
            var score = workings.Score.Row(i).First;
            var revenue = inputs.Own(i, Prices.Revenue) ?? Prices.Revenue;

            // Scores that differ only by a rounding error share a rank.
            Put(RankColumn, $"1+SUMPRODUCT((policy_score<>\"\")*(policy_score>{score}+ABS({score})*1E-10))", IsKnown(i));
            Put(ProfitColumn, $"{revenue}*{output}-{costs}", IsKnown(i));
            Put(GainColumn, $"({score}-{workings.Score.Row(0).Local})*{Prices.HoursAYear}", IsKnown(i) && IsKnown(0));
            Put(BreakEvenColumn, $"IF({output}>0,{costs}/{output},\"never\")", IsKnown(i));
            if (IsKnown(i))
            {
                var profit = ranking.Cell(i, ProfitColumn).First;
                sheet.Put(workings.Score.Row(i), Content.Formula($"IF({Prices.ByProfit},{profit},{availability.Row(i).First})"));
            }
        }
    }
}
