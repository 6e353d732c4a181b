using Millwright.Analysis;
using Millwright.Core;
using Millwright.Models;

namespace Millwright.Reports.Workbook;

/// <summary>A model's measures in cells and charts, in the PDF's units. A share stays a share, formatted as a percentage.</summary>
internal static class MeasureColumns
{
    /// <summary>With a share below this, bars from 0 show their differences well enough.</summary>
    private const double LeastMagnifiedShare = 0.6;

    /// <summary>How far below 100% a magnified axis starts, in distances of the least share from 100%.</summary>
    private const double AxisReach = 1.4;

    private static readonly string[] ComparedKeys = ["availability", "mtsf", "jobs", "busy", "profit"];

    /// <summary>The measures that solved models are compared by, as far as any of these has them.</summary>
    public static IEnumerable<string> OfModels(IReadOnlyList<ListedModel> models) =>
        ComparedKeys.Where(key => models.Any(model => model.Solution.Measures.ContainsKey(key)));

    /// <summary>0 where the model has no such job; null where a simulation saw too few to tell.</summary>
    public static double? JobsAnHour(IReadOnlyDictionary<string, Estimate> measures, string activity) =>
        measures.TryGetValue($"jobs.{activity}", out var rate) ? rate.Value : 0;

    /// <summary>Every activity that any of some solutions has jobs of.</summary>
    public static IEnumerable<string> Activities(IEnumerable<IReadOnlyDictionary<string, Estimate>> solutions) => solutions
        .SelectMany(measures => measures.Keys)
        .Where(key => key.StartsWith("jobs.", StringComparison.Ordinal))
        .Select(key => key["jobs.".Length..])
        .Distinct();

    public static Estimate InUnit(PrintedMeasure measure, Estimate estimate) => measure.IsShare ? estimate : estimate.Times(measure.Factor);

    public static string Title(PrintedMeasure measure) => measure.IsShare ? measure.Name : measure.Title;

    /// <summary>The format for some values of a measure, given in its unit.</summary>
    public static string Format(PrintedMeasure measure, IEnumerable<double?> values, int digits = 3) => measure switch
    {
        { Unit: "%" } => Formats.Percent(values, 3),
        { Key: "profit" } => Formats.Hundredths,
        _ => Formats.Digits(values, digits),
    };

    /// <summary>The measure and the ends of its interval.</summary>
    public static SheetColumn<T>[] Estimate<T>(IEnumerable<T> rows, PrintedMeasure measure, Func<T, Estimate> of, int digits = 3)
    {
        var format = Format(measure, rows.Select(row => InUnit(measure, of(row)).Value), digits);
        return
        [
            new(Title(measure), row => Content.OrUnknown(InUnit(measure, of(row)).Value), format),
            new("95% low", row => InUnit(measure, of(row)).Low, format),
            new("95% high", row => InUnit(measure, of(row)).High, format),
        ];
    }

    /// <summary>Bars start at 0, but for a share near 100%, whose differences would not show.</summary>
    public static Chart Bars(PrintedMeasure measure, Area names, Area values)
    {
        var least = values.Values.Where(value => value.IsNumber).Select(value => value.GetNumber()).DefaultIfEmpty().Min();
        var format = values.Range.FirstCell().Style.NumberFormat.Format;
        var plainAxis = least < 0 ? new ValueAxis() : ValueAxis.FromZero;
        return new(ChartKind.Bars, Title(measure), format, new Series(measure.Name, names, values))
        {
            Axis = measure.IsShare ? AxisOfShares(least) : plainAxis,
        };
    }

    public static string Method(SolveMethod method) => method == SolveMethod.Exact ? "exact" : "simulated";

    private static ValueAxis AxisOfShares(double least)
    {
        if (least is < LeastMagnifiedShare or > 1 - 1e-9)
        {
            return ValueAxis.FromZero;
        }

        var span = AxisReach * (1 - least);
        var unit = Math.Pow(10, Math.Floor(Math.Log10(span)));
        var step = span > 5 * unit ? 2 * unit : unit;
        var start = Math.Round(1 - (Math.Ceiling(span / step) * step), 12);
        return new(start, 1, step, Formats.Decimals(Numbers.DecimalsFor(100 * unit, 1)) + "%");
    }
}
