using ClosedXML.Excel;
using Millwright.Analysis;
using Millwright.Core;
using Millwright.Models;
using Millwright.Reports.Workbook;

namespace Millwright.Reports;

/// <summary>The workbook of <c>millwright compare</c>: models side by side, with a bar chart of each main measure.</summary>
public static class ComparisonWorkbook
{
    /// <summary>The columns after the models' names. The method takes those that no measure does.</summary>
    private const int FigureColumns = 7;

    /// <summary>Writes the workbook, and leaves the stream open.</summary>
    public static void Write(ModelComparison comparison, Stream stream)
    {
        using var book = new Book("Models compared");
        var models = comparison.Models;
        var sheet = book.Add("Comparison").Widths([46, .. Enumerable.Repeat(14.0, FigureColumns)]);
        sheet.Cells.PageSetup.PageOrientation = XLPageOrientation.Landscape;
        sheet.Title("Models compared");
        var measures = MeasureColumns.OfModels(models).Select(key => PrintedMeasure.Of(key)).ToList();
        var table = sheet.Table(
            models,
            [
                new("Model", model => model.Model.Name),
                .. measures.Select(measure => MeasureColumns.Estimate(models, measure, model => Of(model, measure.Key), digits: 4)[0]),
                new("Method", model => MeasureColumns.Method(model.Solution.Method)) { Span = FigureColumns - measures.Count },
            ]);
        if (models.Any(model => model.Solution.Method != SolveMethod.Exact))
        {
            sheet.Paragraph("A simulated figure is an estimate: the Measures sheet gives its 95% interval.", Look.Note);
        }

        sheet.Draw([.. measures.Select((measure, i) => MeasureColumns.Bars(measure, table.Column(0), table.Column(i + 1)))]);
        Measures(book.Add("Measures"), models);
        book.Save(stream);
    }

    private static Estimate Of(ListedModel model, string key) => model.Solution.Measures.GetValueOrDefault(key);

    /// <summary>Every measure, by its name and in its unit in <c>millwright solve</c>.</summary>
    private static void Measures(SheetWriter sheet, IReadOnlyList<ListedModel> models)
    {
        const string SixDigits = "[>=100]#,##0.00;[>=0.0001]0.000000;General";
        var keys = models.SelectMany(model => model.Solution.Measures.Keys).Distinct().ToList();
        var columns = models.SelectMany(model => Columns
            .Estimate<string>(model.Model.Name, "", key => Of(model, key), SixDigits)
            .Take(model.Solution.Method == SolveMethod.Exact ? 1 : 3));
        LongTable.Write(sheet, keys, [new("Measure", key => key), .. columns], frozenColumns: 1);
        sheet.Cells.PageSetup.PageOrientation = XLPageOrientation.Landscape;
    }
}
