using Millwright.Analysis;

namespace Millwright.Reports.Workbook;

/// <summary>Stations: each one's trend, its model beside its log, and its back-test.</summary>
internal static class StationsSheet
{
    public static void Write(SheetWriter sheet, Results results)
    {
        if (results.Stations.Count == 0)
        {
            sheet.SayWhyEmpty("The logs hold no breakdown or planned stop to estimate a trend from.");
            return;
        }

        List<SheetColumn<StationEstimates>> columns =
        [
            new("Station", s => results.Log.Titles.Shown(s.Name)),
            new("Machines", s => s.Assets.Count, Formats.Count),
            new("Running hours", s => s.RunningHours, Formats.Count),
            new("Trend", s => s.Trend?.Direction.ToString().ToLowerInvariant() ?? "too few failures"),
            new("Laplace test (p)", s => s.Trend?.PValue, Formats.PValue),
            .. Columns.Estimate<StationEstimates>("Power-law shape", "", s => s.Trend?.Shape ?? default, Formats.Hundredths),
            .. ModelColumns(results.StationChecks),
            .. BackTestColumns(results.BackTest),
        ];
        string[] notes = results.BackTest is { } test
            ? [$"The back-test predicts {Names.Days(test.From, test.To)} from the logs before it."]
            : [];
        LongTable.Write(sheet, results.Stations, columns, 1, [.. notes, .. LongTable.NoteOfTheFirst(results.Stations.Count, null)]);
    }

    private static SheetColumn<StationEstimates>[] ModelColumns(IReadOnlyList<StationCheck> checks)
    {
        var byStation = checks.SelectMany(station => station.Checks.Select(check => (station.Station, check)))
            .ToLookup(c => (c.Station, c.check.Measure), c => c.check);
        MeasureCheck? Check(StationEstimates station, string measure) => byStation[(station.Name, measure)].FirstOrDefault();
        var percent = Formats.Percent(
            checks.SelectMany(station => station.Checks).Where(c => c.Measure == "availability").Select(c => c.Logged));
        return checks.Count == 0 ? [] :
        [
            new("Availability, logged", s => Check(s, "availability")?.Logged, percent),
            new("Availability, modelled", s => Check(s, "availability")?.Modelled.Value, percent),
            new("MTBF, logged (h)", s => Check(s, "mtbf")?.Logged, Formats.AnySize),
            new("MTBF, modelled (h)", s => Check(s, "mtbf")?.Modelled.Value, Formats.AnySize),
        ];
    }

    private static SheetColumn<StationEstimates>[] BackTestColumns(BackTest? test)
    {
        var byStation = (test?.Stations ?? []).ToLookup(line => line.Name);
        BackTestLine? Line(StationEstimates station) => byStation[station.Name].FirstOrDefault();
        return test is null ? [] :
        [
            new("Back-test: failures seen", s => Line(s)?.Failures, Formats.Count),
            .. Columns.Estimate<StationEstimates>("Failures predicted", "", s => Line(s)?.PredictedFailures ?? default, Formats.Count),
            new("Back-test: down hours seen", s => Line(s)?.DownHours, Formats.Count),
            .. Columns.Estimate<StationEstimates>("Down hours predicted", "", s => Line(s)?.PredictedDownHours ?? default, Formats.Count),
        ];
    }
}
