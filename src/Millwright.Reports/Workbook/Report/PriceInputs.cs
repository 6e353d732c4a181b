using Millwright.Analysis;
using Millwright.Models;

namespace Millwright.Reports.Workbook;

/// <summary>Writes the cells of the Policies sheet that prices are typed in.</summary>
internal sealed class PriceInputs(SheetWriter sheet, Study study, Prices prices)
{
    /// <summary>Each table of prices starts with a label, the input, and its value at the run.</summary>
    public const int LeadingColumns = 3;

    private const string Money = "#,##0.00";

    private readonly List<Area> _inputs = [];
    private readonly Dictionary<(int Policy, string Price), string> _ownNames = [];

    /// <summary>Every activity that has a price or that a policy has jobs of.</summary>
    public IReadOnlyList<string> Activities { get; } =
        [.. MeasureColumns.Activities(study.Policies.Select(policy => policy.Measures)).Union(prices.AtTheRun.PerJob.Keys)];

    /// <summary>A formula that is true once any input differs from its value at the run, which stands beside it.</summary>
    public string Changed =>
        string.Join('+', _inputs.Select(cells => $"SUMPRODUCT(({cells.Local}<>{cells.Column(1).Local})*1)")) + ">0";

    /// <summary>The name of a policy's own price; null where it has none and follows the plant's.</summary>
    public string? Own(int policy, string price) => _ownNames.GetValueOrDefault((policy, price));

    public void WriteMain()
    {
        MainPrice[] main =
        [
            new(Prices.Revenue, "Revenue", prices.AtTheRun.Revenue, prices.Per("hour of full output")),
            new(Prices.CrewHour, "Crew", prices.AtTheRun.CrewHour, prices.Per("hour of one crew's work")),
            new(Prices.Visit, "Call-out", prices.AtTheRun.Visit, prices.Per("time that an idle crew starts work")),
            new(Prices.Fixed, "Fixed cost", prices.AtTheRun.Fixed, prices.Per("hour, whatever happens")),
            new(Prices.HoursAYear, "Hours a year", study.HoursAYear, "working hours, less the logged share of operational stops"),
        ];
        var table = Write(
            main, "Price", line => line.Label, line => line.Value, new SheetColumn<MainPrice>("Unit", line => line.Meaning) { Span = 7 });
        foreach (var (row, line) in main.Index())
        {
            sheet.Book.Name(table.Cell(row, 1), line.Name);
        }

        (table.Cell(main.Length - 1, 1) with { Columns = 2 }).Range.Style.NumberFormat.Format = Formats.Count;
    }

    /// <summary>Each job's price, beside how often each policy does that job.</summary>
    /// <returns>The jobs an hour: a row for each activity and a column for each policy.</returns>
    public Area WriteJobs()
    {
        var rates = study.Policies.Select(
            p => new SheetColumn<string>(p.Name, job => MeasureColumns.JobsAnHour(p.Measures, job), Formats.Rate));
        var table = Write(Activities, "Job", Names.Activity, activity => prices.AtTheRun.PerJob.GetValueOrDefault(activity), [.. rates]);
        sheet.Book.Name(table.Column(1), Prices.JobPrices);
        foreach (var (row, activity) in Activities.Index())
        {
            prices.JobNames[activity] = sheet.Book.Name(table.Cell(row, 1), "price of", activity);
        }

        return table.Column(LeadingColumns) with { Columns = study.Policies.Count };
    }

    /// <summary>The prices that policies set for themselves, if any do.</summary>
    public void WriteOwn()
    {
        var own = study.Policies.Index()
            .SelectMany(policy => Differences(policy.Index, policy.Item.Plant.Economics ?? prices.AtTheRun))
            .ToList();
        if (own.Count == 0)
        {
            return;
        }

        sheet.Heading("Prices that a policy sets for itself");
        var table = Write(
            own,
            "Policy",
            price => study.Policies[price.Policy].Name,
            price => price.Value,
            new SheetColumn<OwnPrice>("Price", price => price.Label) { Span = 7 });
        foreach (var (row, price) in own.Index())
        {
            var policy = study.Policies[price.Policy].Name;
            _ownNames[(price.Policy, price.Key)] = sheet.Book.Name(table.Cell(row, 1), "own", price.Key, policy);
        }
    }

    private IEnumerable<OwnPrice> Differences(int policy, Economics own)
    {
        var plant = prices.AtTheRun;
        List<(OwnPrice Own, double Plant)> all =
        [
            (new(policy, Prices.Revenue, $"revenue, {prices.Per("hour of full output")}", own.Revenue), plant.Revenue),
            (new(policy, Prices.CrewHour, $"crew, {prices.Per("hour")}", own.CrewHour), plant.CrewHour),
            (new(policy, Prices.Visit, $"call-out, {prices.Per("call-out")}", own.Visit), plant.Visit),
            (new(policy, Prices.Fixed, $"extra cost, {prices.Per("hour")}, on top of the fixed cost", own.Fixed - plant.Fixed), 0),
        ];
        foreach (var activity in Activities.Where(activity => study.Policies[policy].Measures.ContainsKey($"jobs.{activity}")))
        {
            var label = $"{Names.Activity(activity)}, {prices.Per("job")}";
            var price = new OwnPrice(policy, $"job {activity}", label, own.PerJob.GetValueOrDefault(activity));
            all.Add((price, plant.PerJob.GetValueOrDefault(activity)));
        }

        return all.Where(price => price.Own.Value != price.Plant).Select(price => price.Own);
    }

    private Area Write<T>(
        IEnumerable<T> rows, string header, Func<T, string> label, Func<T, double> value, params IReadOnlyList<SheetColumn<T>> more)
    {
        var table = sheet.Table(
            rows,
            [
                new(header, row => label(row)),
                new("Type here", row => Content.Input(value(row)), Money),
                new("At the run", row => value(row), Money),
                .. more,
            ]);
        Look.Note(table.Column(2).Range.Style);
        EntryRules.Number(table.Column(1), EntryRules.Sign.Any);
        _inputs.Add(table.Column(1));
        return table;
    }

    private sealed record MainPrice(string Name, string Label, double Value, string Meaning);

    private sealed record OwnPrice(int Policy, string Key, string Label, double Value);
}
