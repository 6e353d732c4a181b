using ClosedXML.Excel;
using Millwright.Core;

namespace Millwright.Samples;

/// <summary>
/// Two machines in parallel with one crew, as in Taj and Rizwan (2023), for five years. Their mechanical parts wear, and
/// the major PM that renews them comes too seldom.
/// </summary>
internal static class WireDrawing
{
    private const int Seed = 2023;
    private const int FirstRow = 6;
    private const double ShareLabelled = 0.7;

    private static readonly Station Drawing = new(
        ["Drawing 1", "Drawing 2"],
        [
            new("mechanical", new WeibullLaw(3, 1100), Around(10, shape: 16)),
            new("electrical", new ExponentialLaw(0.0017), Around(2.5, shape: 2)),
            new("electronic", new ExponentialLaw(0.0004), Around(3.5, shape: 3)),
            new("thermal", new ExponentialLaw(0.0008), Around(2, shape: 3)),
            new("minor-pm", Around(700, shape: 25), Around(1.2, shape: 9)) { IsPlanned = true },
            new("major-pm", Around(1700, shape: 12), Around(6, shape: 25)) { IsPlanned = true, Renews = "mechanical" },
        ]);

    private static readonly Dictionary<string, string[]> Labels = new()
    {
        ["mechanical"] = ["Mech.", "Mech", "Mechanical", "mech"],
        ["electrical"] = ["Elec.", "Elect.", "Electrical"],
        ["electronic"] = ["Electronic"],
        ["thermal"] = ["Thermal"],
        ["minor-pm"] = ["MPM", "Minor PM"],
        ["major-pm"] = ["MSPM", "Major PM"],
    };

    public static void Write(string folder)
    {
        var from = MonthlyBooks.End.AddYears(-5);
        var technician = new Technician("wire-drawing", Seed);
        MonthlyBooks.Write(folder, from, PlantHistory.Draw([Drawing], from, MonthlyBooks.End, tickMinutes: 5, Seed), (sheet, month, jobs) =>
        {
            WriteHead(sheet, month);
            foreach (var (index, job) in jobs.Index())
            {
                WriteJob(sheet, index, job, technician);
            }

            foreach (var day in jobs.Index().GroupBy(entry => entry.Item.Start.Date, entry => FirstRow + entry.Index).Where(day => day.Count() > 1))
            {
                sheet.Range(day.First(), 2, day.Last(), 2).Merge();
            }

            WriteTotal(sheet, FirstRow + jobs.Count, jobs.Sum(job => (job.End - job.Start).TotalMinutes));
        });
    }

    private static GammaLaw Around(double meanHours, double shape) => new(shape, meanHours / shape);

    private static void WriteHead(IXLWorksheet sheet, DateTime month)
    {
        sheet.Range("A1:I1").Merge().SetValue("WIRE DRAWING SECTION - MAINTENANCE LOG").Style.Font.SetBold().Font.SetFontSize(14);
        sheet.Range("A2:I2").Merge().SetValue($"Month: {month:MMMM yyyy}");
        sheet.SetRow(4, "Sr. No.", "Date", "M/C", "Time", Blank.Value, "Downtime (min)", "Category", "Problem", "Action taken");
        sheet.Cell("D5").Value = "From";
        sheet.Cell("E5").Value = "To";
        sheet.Ranges("A4:A5,B4:B5,C4:C5,D4:E4,F4:F5,G4:G5,H4:H5,I4:I5").ToList().ForEach(range => range.Merge());
        sheet.Range("A4:I5").Style.Font.SetBold().Fill.SetBackgroundColor(XLColor.LightYellow);
        sheet.Range("A1:I5").Style.Alignment.SetHorizontal(XLAlignmentHorizontalValues.Center);
        sheet.SetWidths(7, 11, 12, 7, 7, 16, 12, 48, 58);
    }

    private static void WriteJob(IXLWorksheet sheet, int index, Job job, Technician technician)
    {
        var (problem, action) = technician.WriteUp(job);
        XLCellValue label = technician.Chance(ShareLabelled) ? technician.Pick(Labels[job.Activity.Category]) : Blank.Value;
        var machine = technician.Chance(0.1) ? job.Machine.ToUpperInvariant().Replace(' ', '-') : job.Machine;
        var row = FirstRow + index;
        var minutes = (job.End - job.Start).TotalMinutes;
        sheet.SetRow(row, index + 1, job.Start.Date, machine, job.Start.TimeOfDay, job.End.TimeOfDay, minutes, label, problem, action);
        sheet.Cell(row, 2).Style.NumberFormat.SetFormat("dd-mmm-yy");
        sheet.Range(row, 4, row, 5).Style.NumberFormat.SetFormat("hh:mm");
    }

    private static void WriteTotal(IXLWorksheet sheet, int row, double minutes)
    {
        sheet.Cell(row, 3).Value = "TOTAL";
        sheet.Cell(row, 6).Value = minutes;
        sheet.Range(row, 1, row, 9).Style.Font.SetBold();
        sheet.Range(4, 1, row, 9).Style
            .Alignment.SetVertical(XLAlignmentVerticalValues.Center)
            .Border.SetInsideBorder(XLBorderStyleValues.Thin)
            .Border.SetOutsideBorder(XLBorderStyleValues.Thin);
    }
}
