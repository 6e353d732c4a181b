using Millwright.Analysis;
using Millwright.Core;
using Millwright.Reports.Pdf;
using OxyPlot;

namespace Millwright.Reports;

/// <summary>One measure of a model over one or two parameters: its curves, and its table.</summary>
public static class SweepPdf
{
    private const int ColumnsInATable = 7;

    /// <summary>With more, the dots would hide their curve.</summary>
    private const int MostDotsOnACurve = 25;

    /// <summary>One for each curve that can be shown. No two are alike in grey.</summary>
    private static readonly Stroke[] Strokes =
    [
        new(Palette.Accent, 1.6), new(Palette.Amber, 1.3, [4, 2]), new(Palette.Middle, 1.6), new(Palette.Ink, 1.3, [1, 1.6]),
        new(Palette.Accent, 1.2, [6, 2, 1, 2]), new(Palette.Amber, 0.7), new(Palette.Middle, 1.6, [2, 1.5]), new(Palette.Ink, 0.7, [12, 4]),
    ];

    /// <summary>Writes the document, and leaves the stream open.</summary>
    /// <returns>Warnings of text that could not be printed as it was written.</returns>
    public static IReadOnlyList<Diagnostic> Write(SweepTable sweep, Stream stream)
    {
        var measure = PrintedMeasure.Of(sweep.Measure);
        var parameters = sweep.Columns is { } second ? $"{sweep.Rows.Parameter} and {second.Parameter}" : sweep.Rows.Parameter;
        var subject = $"{measure.Name} against {parameters}";
        var columns = Enumerable.Range(0, sweep.Columns?.Values.Count ?? 1).ToList();
        List<PageBlock> blocks = [new Masthead("Parameter sweep", sweep.Model, subject)];
        if (Curves(sweep, measure, columns.Count) is { } plot)
        {
            blocks.AddRange(new Heading("Curves"), plot);
        }

        blocks.AddRange([new Heading(measure.Title), .. columns.Chunk(ColumnsInATable).Select(some => Figures(sweep, measure, some))]);
        var document = new Document(new Typesetter(FallbackFonts.Installed));
        document.Add(blocks);
        return document.Save(stream, $"{sweep.Model}: {subject}", $"{sweep.Model}  ·  {subject}");
    }

    private static Plot? Curves(SweepTable sweep, PrintedMeasure measure, int count)
    {
        var shown = Math.Min(count, Strokes.Length);
        int SpreadEvenly(int curve) => shown == 1 ? 0 : (int)Math.Round(curve * (count - 1.0) / (shown - 1));
        string KeyOf(int column) => sweep.Columns is { } axis ? $"{axis.Parameter} = {Setting(axis, column)}" : "";
        List<(double X, Estimate Y)> Points(int column) => sweep.Rows.Values
            .Select((x, row) => (X: x, Y: sweep.Values[row][column].Times(measure.Factor)))
            .OrderBy(point => point.X)
            .ToList();

        var curves = Enumerable.Range(0, shown)
            .Select(SpreadEvenly)
            .Select(column => (Key: KeyOf(column), Points: Points(column)))
            .ToList();
        var known = curves.SelectMany(curve => curve.Points).Where(point => point.Y.Value is not null).ToList();
        if (known.DistinctBy(point => point.X).Count() < 2)
        {
            return null;
        }

        // A figure that is unknown breaks its line.
        List<DataPoint> Line(List<(double X, Estimate Y)> points) => [.. points.Select(p => new DataPoint(p.X, p.Y.Value ?? double.NaN))];
        var ribbons = curves
            .Select(curve => curve.Points.Where(point => point.Y.High > point.Y.Low))
            .Select(points => new Ribbon([.. points.Select(point => (point.X, point.Y.Low ?? 0, point.Y.High ?? 0))]))
            .Where(ribbon => ribbon.Points.Count > 1)
            .Select((ribbon, i) => ribbon with { Key = i == 0 ? "95% interval" : "" });
        var dots = sweep.Rows.Values.Count > MostDotsOnACurve ? [] : Line(known);
        Layer[] layers =
        [
            .. ribbons,
            .. curves.Select((curve, i) => new Curve(Line(curve.Points), Strokes[i]) { Key = curve.Key }),
            new Dots(dots, Palette.Paper, Radius: 1.6),
        ];
        var heights = known.SelectMany(p => new[] { p.Y.Value, p.Y.Low, p.Y.High }).OfType<double>().ToList();
        return new Plot("", ScaleOf([.. sweep.Rows.Values]), ScaleOf(heights), layers)
        {
            XTitle = sweep.Rows.Parameter,
            YTitle = measure.Title,
            Height = 230,
            Note = shown < count ? $"These are {shown} of the {Numbers.Count(count)} curves; the table has all." : "",
        };
    }

    /// <summary>A parameter's value to four digits, or to as many as set it apart from its neighbours.</summary>
    private static string Setting(SweepAxis axis, int at)
    {
        var value = axis.Values[at];
        var gap = axis.Values.Where(other => other != value).Select(other => Math.Abs(other - value)).DefaultIfEmpty(value).Min();
        var digits = Numbers.DecimalsFor(gap, 2) - Numbers.DecimalsFor(value, 1) + 1;
        return Numbers.Plain(value, Math.Clamp(digits, 4, 9));
    }

    /// <summary>Logarithmic where the values span a wide ratio, and half of them would huddle at one end of an even axis.</summary>
    private static Scale ScaleOf(List<double> values)
    {
        const double WideRatio = 50;
        var (least, most) = (values.Min(), values.Max());
        var inLowestSixth = values.Count(value => value < most / 6);
        var huddle = least > 0 && most >= WideRatio * least && inLowestSixth >= values.Count / 2.0;
        return huddle ? Scale.Log(values) : Scale.Linear(values, steps: 7);
    }

    private static PageTable Figures(SweepTable sweep, PrintedMeasure measure, int[] columns)
    {
        var rows = Enumerable.Range(0, sweep.Rows.Values.Count).ToList();
        Column Header(int column) =>
            sweep.Columns is { } by ? Column.Figures(by.Parameter, Setting(by, column)) : Column.Of(measure);
        return PageTable.Of(
            rows,
            [
                (Column.Words(sweep.Rows.Parameter), row => new TableCell(Setting(sweep.Rows, row)) { Strong = true }),
                .. columns.Select(column => (Header(column), PageTable.Alike(rows, row => sweep.Values[row][column], measure.Print))),
                (Column.Bars().If(sweep.Columns is null), row => new Bar(sweep.Values[row][0], Strong: false)),
            ]);
    }
}
