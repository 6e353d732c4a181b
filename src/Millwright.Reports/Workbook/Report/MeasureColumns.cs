using Millwright.Analysis;
using Millwright.Core;
using Millwright.Models;

namespace Millwright.Reports.Workbook;

/// <summary>A model's measures in cells and charts, in the units that the PDF prints. A share stays a share, formatted as a percentage.</summary>
internal static class MeasureColumns
{
    /// <summary>The measures that solved models are compared by, as far as any of these has them.</summary>
    public static IEnumerable<string> OfModels(IReadOnlyList<ListedModel> models) =>
        ((string[])["availability", "mtsf", "jobs", "busy", "profit"])
            .Where(key => models.Any(model => model.Solution.Measures.ContainsKey(key)));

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
    public static Column<T>[] Estimate<T>(IEnumerable<T> rows, PrintedMeasure measure, Func<T, Estimate> of, int digits = 3)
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
        var known = values.Values.Where(value => value.IsNumber).Select(value => value.GetNumber()).DefaultIfEmpty().ToList();
        var chart = new Chart(
            ChartKind.Bars, Title(measure), values.Range.FirstCell().Style.NumberFormat.Format, new Series(measure.Name, names, values));
        return chart with { Scale = measure.IsShare ? ScaleOfShares(known.Min()) : known.Min() < 0 ? new() : Scale.FromZero };
    }

    public static string Method(SolveMethod method) => method == SolveMethod.Exact ? "exact" : "simulated";

    private static Scale ScaleOfShares(double least)
    {
        if (least is < 0.6 or > 1 - 1e-9)
        {
            return Scale.FromZero;
        }

        var span = 1.4 * (1 - least);
        var unit = Math.Pow(10, Math.Floor(Math.Log10(span)));
        var step = span > 5 * unit ? 2 * unit : unit;
        return new(Math.Round(1 - (Math.Ceiling(span / step) * step), 12), 1, step, Formats.Decimals(Numbers.DecimalsFor(100 * unit, 1)) + "%");
    }
}
