using Millwright.Analysis;
using Millwright.Core;
using Millwright.Models;

namespace Millwright.Reports.Workbook;

/// <summary>The price cells of the Policies sheet, as every live formula in the workbook refers to them.</summary>
/// <remarks>A model's price follows the input cell where the two were equal at the run. Otherwise it is the model's own.</remarks>
internal sealed class Prices(Study study)
{
    public const string Revenue = "revenue";
    public const string CrewHour = "crew_hour";
    public const string Visit = "visit";
    public const string Fixed = "fixed_cost";
    public const string HoursAYear = "hours_a_year";
    public const string JobPrices = "job_prices";
    public const string RankedBy = "ranked_by";

    /// <summary>True in a formula while there are prices to rank by.</summary>
    public const string ByProfit = RankedBy + "=\"profit\"";

    /// <summary>A text in a formula may have 255 characters, and each quotation mark in it counts twice.</summary>
    private const int LongestQuoted = 120;

    /// <summary>The prices that the input cells start with.</summary>
    public Economics AtTheRun { get; } = study.Economics ?? new();

    public string Currency => study.Currency;

    /// <summary>The name of each activity's price cell.</summary>
    public Dictionary<string, string> JobNames { get; } = [];

    /// <summary>Such as "OMR per hour".</summary>
    public string Per(string what) => $"{Currency} per {what}".TrimStart();

    /// <summary>A formula for the unit of a gain a year, which is money once there are prices.</summary>
    public string GainUnit =>
        $"IF({ByProfit},{Quoted(PrintedMeasure.GainUnit(true, Currency))},{Quoted(PrintedMeasure.GainUnit(false, Currency))})";

    /// <summary>Text as it stands in a formula.</summary>
    public static string Quoted(string text) =>
        $"\"{CellText.Cut(CellText.Clean(text), LongestQuoted).Replace("\"", "\"\"", StringComparison.Ordinal)}\"";

    /// <summary>A number as it stands in a formula.</summary>
    public static string Number(double value) => value < 0 ? $"({value:R})" : value.ToString("R");

    /// <summary>What one job of an activity costs in a model with its <paramref name="own"/> prices; null where it has no price.</summary>
    public string? Job(string activity, Economics? own)
    {
        var price = (own ?? AtTheRun).PerJob.GetValueOrDefault(activity);
        if (JobNames.TryGetValue(activity, out var name) && price == AtTheRun.PerJob.GetValueOrDefault(activity))
        {
            return name;
        }

        return price == 0 ? null : Number(price);
    }

    /// <summary>
    /// A simulation gives no rate for a job that it saw only a few times, yet its profit holds their cost. This is that cost an hour,
    /// as a term to add to a formula; empty where there is none.
    /// </summary>
    public static string RareJobs(IReadOnlyDictionary<string, Estimate> measures, Economics? own)
    {
        bool IsRare(string job) => measures.TryGetValue($"jobs.{job}", out var rate) && rate.Value is null;
        if (own is null || measures.GetValueOrDefault("profit").Value is not { } profit || !own.PerJob.Keys.Any(IsRare))
        {
            return "";
        }

        var profitWithoutThem = own.Profit(name => measures.GetValueOrDefault(name).Value ?? 0);
        return $"+{Number(profitWithoutThem - profit)}";
    }

    /// <summary>The formula of profit an hour, over the cells that hold a model's measures.</summary>
    public string Profit(Economics? own, string output, string busy, string visits, string jobCost)
    {
        own ??= AtTheRun;
        string Price(string name, Func<Economics, double> of) => of(own) == of(AtTheRun) ? name : Number(of(own));
        var extra = own.Fixed == AtTheRun.Fixed ? "" : $"-{Number(own.Fixed - AtTheRun.Fixed)}";
        return $"{Price(Revenue, e => e.Revenue)}*{output}-{Price(CrewHour, e => e.CrewHour)}*{busy}"
            + $"-{Price(Visit, e => e.Visit)}*{visits}-{jobCost}-{Fixed}{extra}";
    }
}
