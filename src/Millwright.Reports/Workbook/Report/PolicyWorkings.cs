using Millwright.Analysis;

namespace Millwright.Reports.Workbook;

/// <summary>The lower part of the Policies sheet, which turns each policy's measures into its costs.</summary>
/// <param name="Output">Each policy's share of full output, in a column.</param>
/// <param name="Costs">Its costs an hour.</param>
/// <param name="Score">What it is ranked by, to be filled in.</param>
internal sealed record PolicyWorkings(Area Output, Area Costs, Area Score)
{
    public static PolicyWorkings Write(Sheet sheet, Study study, Prices prices, PriceInputs inputs)
    {
        Area? jobs = null;
        if (inputs.Activities.Count > 0)
        {
            sheet.Heading($"The price of each job{(study.Currency.Length > 0 ? $" ({study.Currency})" : "")}, and each policy's jobs an hour");
            jobs = inputs.WriteJobs();
        }

        inputs.WriteOwn();
        sheet.Heading("Workings");
        sheet.Paragraph(
            "Profit = revenue × output − crew × crews at work − call-out × call-outs − cost of jobs − fixed cost, all per hour.", Look.Note);

        string JobCost(int policy) => jobs is null ? "0" : $"SUMPRODUCT({Prices.JobPrices},{jobs.Column(policy).Local})" + string.Concat(
            inputs.Activities.Select((activity, row) => inputs.Own(policy, $"job {activity}") is { } own
                ? $"+({own}-{prices.JobNames[activity]})*{jobs.Cell(row, policy).First}"
                : "")) + Prices.RareJobs(study.Policies[policy].Measures, study.Policies[policy].Plant.Economics);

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
        sheet.Book.Name(table.Column(1), "policy output");
        sheet.Book.Name(table.Column(5), "policy costs");
        sheet.Book.Name(table.Column(6), "policy score");
        return new(table.Column(1), table.Column(5), table.Column(6));
    }
}
