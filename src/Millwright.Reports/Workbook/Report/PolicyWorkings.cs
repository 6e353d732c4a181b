using Millwright.Analysis;

namespace Millwright.Reports.Workbook;

/// <summary>The lower part of the Policies sheet, which turns each policy's measures into its costs.</summary>
/// <param name="Output">Each policy's share of full output, in a column.</param>
/// <param name="Costs">Its costs an hour.</param>
/// <param name="Score">What it is ranked by, to be filled in.</param>
internal sealed record PolicyWorkings(Area Output, Area Costs, Area Score)
{
    public static PolicyWorkings Write(SheetWriter sheet, Study study, Prices prices, PriceInputs inputs)
    {
        Area? jobs = null;
        if (inputs.Activities.Count > 0)
        {
            var currency = study.Currency.Length > 0 ? $" ({study.Currency})" : "";
            sheet.Heading($"The price of each job{currency}, and each policy's jobs an hour");
            jobs = inputs.WriteJobs();
        }

        inputs.WriteOwn();
        sheet.Heading("Workings");
        sheet.Paragraph(
            "Profit = revenue × output − crew × crews at work − call-out × call-outs − cost of jobs − fixed cost, all per hour.",
            Look.Note);

        string JobCost(int policy)
        {
            if (jobs is null)
            {
                return "0";
            }

            // Every job at the plant's price, and then the difference for each that the policy prices itself.
            var formula = $"SUMPRODUCT({Prices.JobPrices},{jobs.Column(policy).Local})";
            foreach (var (row, activity) in inputs.Activities.Index())
            {
                if (inputs.Own(policy, $"job {activity}") is { } own)
                {
                    formula += $"+({own}-{prices.JobNames[activity]})*{jobs.Cell(row, policy).First}";
                }
            }

            return formula + Prices.RareJobs(study.Policies[policy].Measures, study.Policies[policy].Plant.Economics);
        }

        string Costs(int policy)
        {
            string Price(string name) => inputs.Own(policy, name) ?? name;
            var extra = inputs.Own(policy, Prices.Fixed) is { } own ? $"+{own}" : "";
            return $"{Price(Prices.CrewHour)}*C{sheet.Row}+{Price(Prices.Visit)}*D{sheet.Row}+E{sheet.Row}+{Prices.Fixed}{extra}";
        }

        double? Of(int policy, string measure) => study.Policies[policy].Measures.GetValueOrDefault(measure).Value;
        var table = sheet.Table(
            Enumerable.Range(0, study.Policies.Count),
            new("Policy", i => study.Policies[i].Name),
            new("Output", i => Content.OrUnknown(Of(i, "output")), "0.000%"),
            new("Crews at work", i => Of(i, "busy") ?? 0, "0.0000"),
            new("Call-outs an hour", i => Of(i, "visits") ?? 0, Formats.Rate),
            new("Cost of jobs an hour", i => Content.Formula(JobCost(i)), Formats.Hundredths),
            new("All costs an hour", i => Content.Formula(Costs(i)), Formats.Hundredths),
            new("Ranked on", _ => Content.Blank, "#,##0.0000"));
        var workings = new PolicyWorkings(Output: table.Column(1), Costs: table.Column(5), Score: table.Column(6));
        sheet.Book.Name(workings.Output, "policy output");
        sheet.Book.Name(workings.Costs, "policy costs");
        sheet.Book.Name(workings.Score, "policy score");
        return workings;
    }
}
