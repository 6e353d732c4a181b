using Millwright.Models;

namespace Millwright.Reports.Workbook;

/// <summary>One Markov chain, solved in the cells of the Chain sheet. Each member is a formula for another sheet.</summary>
/// <remarks>
/// Both systems find the hours spent in each state for every hour in the first, where all is working. Every state soon
/// leads back there, so the matrices stay well conditioned however rare failures are; the textbook system for the mean
/// time to failure becomes singular as they do.
/// </remarks>
internal sealed record ChainWorkings(string Availability, string Mtsf, string Profit)
{
    private const int TableColumns = 13;

    /// <param name="sheet">The Chain sheet.</param>
    /// <param name="chain">The chain.</param>
    /// <param name="rates">The name of each rate's input cell.</param>
    /// <param name="prices">The workbook's prices.</param>
    /// <param name="own">The chain's prices at the run.</param>
    public static ChainWorkings Write(Sheet sheet, RateChain chain, IReadOnlyList<string> rates, Prices prices, Economics? own)
    {
        var leaving = chain.Arcs.ToLookup(arc => arc.From);
        string Flow(IEnumerable<ChainArc> arcs, Func<ChainArc, double>? weight = null) => string.Join('+', arcs
            .GroupBy(arc => arc.Rate, arc => arc.Multiple * (weight?.Invoke(arc) ?? 1))
            .Where(rate => rate.Sum() != 0)
            .Select(rate => rate.Sum() == 1 ? rates[rate.Key] : $"{Prices.Number(rate.Sum())}*{rates[rate.Key]}"));
        bool Failed(int state) => chain.States[state].Status == StateStatus.Failed;
        string JobCost(int state) => string.Join('+', leaving[state]
            .Where(arc => chain.Rates[arc.Rate].FinishesJob)
            .GroupBy(arc => chain.Rates[arc.Rate].Activity)
            .Select(jobs => prices.Job(jobs.Key, own) is { } price ? $"{price}*({Flow(jobs)})" : null)
            .OfType<string>());

        var count = chain.States.Count;
        var table = sheet.Table(
            Enumerable.Range(0, count),
            new("State", i => $"{i + 1}. {chain.States[i].Name}"),
            new("Status", i => chain.States[i].Status.ToString().ToLowerInvariant()),
            new("Start", i => i == 0 ? 1 : 0, Formats.Plain),
            new("Up", i => chain.States[i].Status == StateStatus.Up ? 1 : 0, Formats.Plain),
            new("Output", i => chain.States[i].Output, "0%"),
            new("Crews at work", i => chain.States[i].BusyCrews, Formats.Plain),
            new("Call-outs an hour", i => Sum(Flow(leaving[i], arc => arc.Visits)), Formats.Rate),
            new("Cost of jobs an hour", i => Sum(JobCost(i)), Formats.Hundredths),
            new("Plant failures an hour", i => Sum(Failed(i) ? "" : Flow(leaving[i].Where(arc => Failed(arc.To)))), Formats.Rate),
            new("Hours for each in the first state", _ => Content.Blank, Formats.Rate),
            new("The same, before a failure", _ => Content.Blank, Formats.Rate),
            new("Share of time", i => Content.Formula($"J{sheet.Row}/SUM({new Area(sheet, sheet.Row - i, 10, count).Local})"), Formats.Rate));

        // Row j balances the flow out of state j against the flows into it. A state that is pinned keeps the value of its Start.
        Content Balance(int j, int i, bool pinned) => pinned ? (i == j ? 1 : 0)
            : i == j ? Sum(Flow(leaving[j].Where(arc => arc.To != j)))
            : Flow(leaving[i].Where(arc => arc.To == j)) is { Length: > 0 } inflow ? Content.Formula($"-({inflow})") : 0;
        Solve(table, table.Column(9), TableColumns + 1, (j, i) => Balance(j, i, j == 0));
        Solve(table, table.Column(10), TableColumns + count + 2, (j, i) => Balance(j, i, j == 0 || Failed(j)));

        string Mean(int column) => $"SUMPRODUCT({table.Column(11).Full},{table.Column(column).Full})";
        var failures = $"SUMPRODUCT({table.Column(10).Full},{table.Column(8).Full})";
        return new(
            Mean(3),
            $"IF({failures}>0,SUM({table.Column(10).Full})/{failures},\"never\")",
            prices.Profit(own, Mean(4), Mean(5), Mean(6), Mean(7)));
    }

    private static Content Sum(string terms) => terms.Length == 0 ? 0 : Content.Formula(terms);

    private static void Solve(Area table, Area answer, int left, Func<int, int, Content> entry)
    {
        var sheet = table.Sheet;
        var matrix = table with { Left = left, Columns = table.Rows };
        for (var i = 0; i < table.Rows; i++)
        {
            sheet.Put(matrix.Cell(-1, i), i + 1);
            sheet.Cells.Column(left + i).Width = 10;
            for (var j = 0; j < table.Rows; j++)
            {
                sheet.Put(matrix.Cell(j, i), entry(j, i));
            }
        }

        Look.Header(matrix.Row(-1).Range.Style);
        matrix.Range.Style.NumberFormat.Format = "0.00000;-0.00000;\"·\"";
        matrix.Range.Style.Alignment.SetShrinkToFit();
        answer.Range.FormulaArrayA1 = $"MMULT(MINVERSE({matrix.Local}),{table.Column(2).Local})";
    }
}
