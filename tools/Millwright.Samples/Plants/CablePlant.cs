using ClosedXML.Excel;

namespace Millwright.Samples;

/// <summary>One machine for seven years, at the rates of Taj, Rizwan, Alkali, Harrison and Taneja (2017), table 2.</summary>
internal static class CablePlant
{
    private const int Seed = 2017;

    private static readonly Station Extruder = new(
        ["Extruder 1"],
        [
            Activity.AtRates("minor-pm", 0.001423033, 0.854700855) with { IsPlanned = true },
            Activity.AtRates("major-pm", 0.000463760, 0.043887147) with { IsPlanned = true },
            Activity.AtRates("electrical", 0.002133241, 0.150557407),
            Activity.AtRates("electronic", 0.000390684, 0.190779014),
            Activity.AtRates("mechanical", 0.002454124, 0.136066763),
            Activity.AtRates("thermal", 0.000892342, 0.181147266),
        ]);

    private static readonly Dictionary<string, string[]> Labels = new()
    {
        ["minor-pm"] = ["MPM"],
        ["major-pm"] = ["MSPM"],
        ["electrical"] = ["Elec.", "Elec.", "Electrical", "ELEC"],
        ["electronic"] = ["Electronic", "Electronics"],
        ["mechanical"] = ["Mech.", "Mech.", "Mechanical", "MECH"],
        ["thermal"] = ["Thermal"],
    };

    public static void Write(string folder)
    {
        var from = MonthlyBooks.End.AddYears(-7);
        var technician = new Technician("cable-plant", Seed);
        MonthlyBooks.Write(folder, from, PlantHistory.Draw([Extruder], from, MonthlyBooks.End, tickMinutes: 5, Seed), (sheet, _, jobs) =>
        {
            sheet.SetRow(1, "Machine", "Start", "End", "Category", "Description");
            foreach (var (index, job) in jobs.Index())
            {
                var (problem, action) = technician.WriteUp(job);
                sheet.SetRow(index + 2, job.Machine, job.Start, job.End, technician.Pick(Labels[job.Activity.Category]), $"{problem} - {action}");
            }

            sheet.Range(1, 2, jobs.Count + 1, 3).Style.NumberFormat.SetFormat("dd/mm/yyyy hh:mm")
                .Alignment.SetHorizontal(XLAlignmentHorizontalValues.Left);
            sheet.Range("A1:E1").Style.Font.SetBold().Fill.SetBackgroundColor(XLColor.LightSteelBlue);
            sheet.SheetView.FreezeRows(1);
            sheet.SetWidths(12, 18, 18, 12, 90);
        });
    }
}
