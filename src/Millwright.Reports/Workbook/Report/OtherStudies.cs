using Millwright.Analysis;
using Millwright.Models;

namespace Millwright.Reports.Workbook;

/// <summary>The foot of the Policies sheet: the other assets' policies and the listed models, as plain figures.</summary>
internal static class OtherStudies
{
    public static void Write(SheetWriter sheet, Results results)
    {
        foreach (var study in results.Studies.Skip(1))
        {
            Study(sheet, study);
        }

        if (results.Models.Count == 0)
        {
            return;
        }

        PoliciesSheet.Lay(sheet);
        sheet.Heading("Further models of the pipeline file, as solved at the run");
        var measures = MeasureColumns.OfModels(results.Models)
            .Select(key => PrintedMeasure.Of(key, results.Studies.Count > 0 ? results.Studies[0].Currency : ""));
        var withIntervals = results.Models.Any(model => model.Solution.Method != SolveMethod.Exact);
        var all = measures.SelectMany(measure => MeasureColumns
            .Estimate(results.Models, measure, model => model.Solution.Measures.GetValueOrDefault(measure.Key))
            .Take(withIntervals ? 3 : 1));
        foreach (var columns in all.Chunk(PoliciesSheet.FigureColumns))
        {
            sheet.Table(results.Models, [new("Model", model => model.Model.Name), .. columns]);
            sheet.Row++;
        }
    }

    private static void Study(SheetWriter sheet, Study study)
    {
        sheet.Heading($"{study.Name}, as solved at the run");
        sheet.Paragraph($"{study.Advice.Headline} {study.Advice.Text}");
        var gain = PoliciesSheet.GainFormat(study);
        var gainUnit = PrintedMeasure.GainUnit(study.Economics is not null, study.Currency);
        var availability = PrintedMeasure.Of("availability");
        sheet.Table(
            study.Policies,
            [
                new("Policy", p => p.Name),
                new("Rank", p => p.Rank, Formats.Plain),
                .. MeasureColumns.Estimate(study.Policies, availability, p => p.Measures.GetValueOrDefault(availability.Key)),
                new($"Gain ({gainUnit})", p => Content.OrUnknown(p.GainAYear.Value), gain),
                new("95% low", p => p.GainAYear.Low, gain),
                new("95% high", p => p.GainAYear.High, gain),
                new("Chance that it is best", p => study.Policies.Count == 1 ? Content.Blank : p.ChanceBest, Formats.Chance),
                new("The logs vouch for it", p => p.Supported ? "yes" : "no", Formats.General),
            ]);
        foreach (var policy in study.Policies.Where(p => p.Cautions.Count > 0))
        {
            sheet.Paragraph($"{policy.Name}: {string.Join(' ', policy.Cautions.Select(caution => caution.Text))}", Look.Note);
        }
    }
}
