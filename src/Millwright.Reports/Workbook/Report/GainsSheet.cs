using Millwright.Analysis;

namespace Millwright.Reports.Workbook;

/// <summary>What pays: the gain from 10% fewer failures, or 10% faster repairs, of each category.</summary>
internal static class GainsSheet
{
    public static void Write(SheetWriter sheet, Results results)
    {
        static string UnitOf(Study study) => PrintedMeasure.GainUnit(study.Economics is not null, study.Currency);
        var rows = results.Studies.SelectMany(study => study.Levers, (study, lever) => new GainRow(lever, UnitOf(study))).ToList();
        if (rows.Count == 0)
        {
            sheet.SayWhyEmpty(results.Studies.Count == 0 ? ReportWorkbook.NoModel(results) : "The model has no failure mode to improve.");
            return;
        }

        var format = Formats.Digits(rows.Select(row => row.Lever.FewerFailures.Value), 2);
        LongTable.Write(
            sheet,
            rows,
            [
                new("Station", row => results.Log.Titles.Shown(row.Lever.Station)),
                new("Category", row => row.Lever.Category),
                new("Gain in", row => row.Unit),
                .. Columns.Estimate<GainRow>("10% fewer failures", "", row => row.Lever.FewerFailures, format),
                .. Columns.Estimate<GainRow>("10% faster repairs", "", row => row.Lever.FasterRepairs, format),
            ],
            frozenColumns: 2);
    }

    private sealed record GainRow(Lever Lever, string Unit);
}
