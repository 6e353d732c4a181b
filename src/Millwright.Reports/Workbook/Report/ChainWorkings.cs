using Millwright.Models;

namespace Millwright.Reports.Workbook;

/// <summary>A chain's results, each as a formula for another sheet.</summary>
internal sealed record ChainFormulas(string Availability, string Mtsf, string Profit);

/// <summary>Solves one Markov chain in the cells of the Chain sheet.</summary>
/// <remarks>
/// Both systems find the hours spent in each state for every hour in the first, where all is working. Every state soon
/// leads back there, so the matrices stay well conditioned however rare failures are; the textbook system for the mean
/// time to failure becomes singular as they do.
/// </remarks>
/// <param name="sheet">The Chain sheet.</param>
/// <param name="chain">The chain.</param>
/// <param name="rates">The name of each rate's input cell.</param>
/// <param name="prices">The workbook's prices.</param>
/// <param name="own">The chain's prices at the run.</param>
internal sealed class ChainWorkings(SheetWriter sheet, RateChain chain, IReadOnlyList<string> rates, Prices prices, Economics? own)
{
    public const int TableColumns = 12;

    // The columns of the table of states, from 0.
    private const int Start = 2;
    private const int Up = 3;
    private const int Output = 4;
    private const int BusyCrews = 5;
    private const int Visits = 6;
    private const int JobCosts = 7;
    private const int PlantFailures = 8;
    private const int LongRunHours = 9;
    private const int HoursBeforeFailure = 10;
    private const int ShareOfTime = 11;

    private readonly ILookup<int, ChainArc> _leaving = chain.Arcs.ToLookup(arc => arc.From);

    public ChainFormulas Write()
    {
        var table = WriteStates();

        // The two matrices stand to the right, each after an empty column.
        var firstMatrix = TableColumns + 2;
        var secondMatrix = firstMatrix + table.Rows + 1;
        Solve(table, table.Column(LongRunHours), firstMatrix, isPinned: state => state == 0);
        Solve(table, table.Column(HoursBeforeFailure), secondMatrix, isPinned: state => state == 0 || IsFailed(state));

        string Mean(int column) => $"SUMPRODUCT({table.Column(ShareOfTime).Full},{table.Column(column).Full})";
        var hours = table.Column(HoursBeforeFailure).Full;
        var failures = $"SUMPRODUCT({hours},{table.Column(PlantFailures).Full})";
        return new(
            Mean(Up),
            $"IF({failures}>0,SUM({hours})/{failures},\"never\")",
            prices.Profit(own, Mean(Output), Mean(BusyCrews), Mean(Visits), Mean(JobCosts)));
    }

    private static Content Sum(string terms) => terms.Length == 0 ? 0 : Content.Formula(terms);

    private Area WriteStates()
    {
        var hours = new Area(sheet, sheet.Row + 1, LongRunHours + 1, chain.States.Count);
        return sheet.Table(
            Enumerable.Range(0, chain.States.Count),
            new("State", i => $"{i + 1}. {chain.States[i].Name}"),
            new("Status", i => chain.States[i].Status.ToString().ToLowerInvariant()),
            new("Start", i => i == 0 ? 1 : 0, Formats.Plain),
            new("Up", i => chain.States[i].Status == StateStatus.Up ? 1 : 0, Formats.Plain),
            new("Output", i => chain.States[i].Output, "0%"),
            new("Crews at work", i => chain.States[i].BusyCrews, Formats.Plain),
            new("Call-outs an hour", i => Sum(Flow(_leaving[i], arc => arc.Visits)), Formats.Rate),
            new("Cost of jobs an hour", i => Sum(JobCost(i)), Formats.Hundredths),
            new("Plant failures an hour", i => Sum(FlowIntoFailure(i)), Formats.Rate),
            new("Hours for each in the first state", _ => Content.Blank, Formats.Rate),
            new("The same, before a failure", _ => Content.Blank, Formats.Rate),
            new("Share of time", i => Content.Formula($"{hours.Row(i).First}/SUM({hours.Local})"), Formats.Rate));
    }

    private bool IsFailed(int state) => chain.States[state].Status == StateStatus.Failed;

    /// <summary>The arcs' total rate, as a sum over the input cells; empty where it is 0.</summary>
    private string Flow(IEnumerable<ChainArc> arcs, Func<ChainArc, double>? weight = null)
    {
        var terms = arcs
            .GroupBy(arc => arc.Rate, arc => arc.Multiple * (weight?.Invoke(arc) ?? 1))
            .Select(rate => (Cell: rates[rate.Key], Times: rate.Sum()))
            .Where(term => term.Times != 0)
            .Select(term => term.Times == 1 ? term.Cell : $"{Prices.Number(term.Times)}*{term.Cell}");
        return string.Join('+', terms);
    }

    private string FlowIntoFailure(int state) => IsFailed(state) ? "" : Flow(_leaving[state].Where(arc => IsFailed(arc.To)));

    private string JobCost(int state)
    {
        var terms = _leaving[state]
            .Where(arc => chain.Rates[arc.Rate].FinishesJob)
            .GroupBy(arc => chain.Rates[arc.Rate].Activity)
            .Select(jobs => prices.Job(jobs.Key, own) is { } price ? $"{price}*({Flow(jobs)})" : null);
        return string.Join('+', terms.OfType<string>());
    }

    /// <summary>A row balances the flow out of its state against the flows into it. A pinned state keeps its Start.</summary>
    private Content Balance(int state, int other, bool isPinned)
    {
        if (isPinned)
        {
            return other == state ? 1 : 0;
        }

        if (other == state)
        {
            return Sum(Flow(_leaving[state].Where(arc => arc.To != state)));
        }

        var inflow = Flow(_leaving[other].Where(arc => arc.To == state));
        return inflow.Length > 0 ? Content.Formula($"-({inflow})") : 0;
    }

    private void Solve(Area table, Area answer, int left, Func<int, bool> isPinned)
    {
        var matrix = table with { Left = left, Columns = table.Rows };
        for (var column = 0; column < table.Rows; column++)
        {
            sheet.Put(matrix.Header.Column(column), column + 1);
            sheet.Cells.Column(left + column).Width = 10;
            for (var row = 0; row < table.Rows; row++)
            {
                sheet.Put(matrix.Cell(row, column), Balance(row, column, isPinned(row)));
            }
        }

        Look.Header(matrix.Header.Range.Style);
        matrix.Range.Style.NumberFormat.Format = "0.00000;-0.00000;\"·\"";
        matrix.Range.Style.Alignment.SetShrinkToFit();
        answer.Range.FormulaArrayA1 = $"MMULT(MINVERSE({matrix.Local}),{table.Column(Start).Local})";
    }
}
