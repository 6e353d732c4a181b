namespace Millwright.Samples;

/// <summary>
/// Six years of a maintenance system's export, at the rates of the fifteen units of Al Rahbi, Rizwan, Alkali, Cowell and
/// Taneja (2019). The paper numbers its units; the trade given to each is made up.
/// </summary>
internal static class RoddingAnode
{
    private const int Seed = 2019;
    private const int FirstOrder = 410_001;

    private static readonly Station[] Stations =
    [
        new(
            ["Butt shot blast"],
            [
                Activity.AtRates("mechanical", 0.01614, 0.21269),
                Activity.AtRates("electrical", 0.00147, 0.21812),
                Activity.AtRates("pneumatic", 0.00416, 0.22885),
            ]),
        new(
            ["Removal press A", "Removal press B"],
            [Activity.AtRates("hydraulic", 0.01971, 0.17785), Activity.AtRates("mechanical", 0.01706, 0.17962)],
            ColdStandby: true),
        new(["Combined press"], [Activity.AtRates("hydraulic", 0.00053, 0.23088)]),
        new(["Stub straightener"], [Activity.AtRates("hydraulic", 0.00192, 0.51622)]),
        new(["Stub shot blast"], [Activity.AtRates("mechanical", 0.00289, 0.18881), Activity.AtRates("electrical", 0.00092, 0.16331)]),
        new(["Stub coating"], [Activity.AtRates("mechanical", 0.00317, 0.23818), Activity.AtRates("thermal", 0.00124, 0.21487)]),
        new(
            ["Casting"],
            [
                Activity.AtRates("mechanical", 0.01931, 0.18025),
                Activity.AtRates("electronic", 0.00012, 0.20660),
                Activity.AtRates("thermal", 0.00217, 0.20254),
                Activity.AtRates("electrical", 0.00009, 0.17115),
            ]),
    ];

    public static void Write(string folder)
    {
        var technician = new Technician("rodding-anode", Seed);
        var jobs = PlantHistory.Draw(Stations, MonthlyBooks.End.AddYears(-6), MonthlyBooks.End, tickMinutes: 1, Seed);
        Directory.CreateDirectory(folder);
        foreach (var year in jobs.Index().GroupBy(entry => entry.Item.Start.Year))
        {
            using var file = new StreamWriter(Path.Combine(folder, $"work-orders-{year.Key}.csv")) { NewLine = "\r\n" };
            file.WriteLine("Work Order,Asset,Description,Work Type,Failure Class,Status,Actual Start,Actual Finish");
            foreach (var (index, job) in year)
            {
                var (problem, action) = technician.WriteUp(job);
                var workType = technician.Chance(0.35) ? "EM" : "CM";
                file.WriteLine(
                    $"WO{FirstOrder + index},{job.Machine},\"{problem}. {action}\",{workType},{job.Activity.Category.ToUpperInvariant()},CLOSE,"
                    + $"{job.Start:yyyy-MM-dd HH:mm},{job.End:yyyy-MM-dd HH:mm}");
            }
        }
    }
}
