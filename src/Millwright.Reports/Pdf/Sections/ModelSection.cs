using Millwright.Analysis;
using Millwright.Models;

namespace Millwright.Reports.Pdf;

/// <summary>The as-logged model: its figures beside the log's own, its layout, its assumptions and its states.</summary>
internal static class ModelSection
{
    private const int MostRows = 10;

    public static IEnumerable<PageBlock> Of(Results results)
    {
        List<PageBlock> blocks = results.Studies is [var study, ..] ? OfStudy(study, results.Studies.Count > 1) : [];
        var checks = results.StationChecks.Where(station => station.Checks.Count > 0).ToList();
        var studyShowsOne = results.Studies is [{ Checks.Count: > 0 }, ..];
        if (checks.Count > (studyShowsOne ? 1 : 0))
        {
            var noun = LawsSection.StationNoun(results);
            blocks.AddRange(new Heading($"Each {noun.ToLowerInvariant()} on its own"), Stations(checks, noun));
        }

        foreach (var listed in results.Models)
        {
            blocks.AddRange(listed.Diagram is null ? [] : StateFigure.Topic($"States: {listed.Model.Name}", listed.Diagram));
        }

        return blocks.Count == 0 ? [] : [new Heading("The model", 1), .. blocks];
    }

    private static List<PageBlock> OfStudy(Study study, bool named)
    {
        List<PageBlock> blocks =
        [
            Paragraph.Intro($"Policies are tried on a model of {(named ? study.Name : "the plant")} that runs on the fitted laws. "
                + "It can be trusted only as far as it gives back the logs' own figures, and as far as its assumptions hold."),
        ];
        if (study.Checks.Count > 0)
        {
            blocks.AddRange(new Heading("The model beside the logs"), Checks(study));
        }

        if (study.Policies is [{ Plant.Stations: var stations }, ..] && (stations.Count > 1 || stations.Any(station => station.Count > 1)))
        {
            blocks.AddRange(new Heading("The plant"), Layout(stations));
        }

        if (study.Assumptions.Count > 0)
        {
            blocks.AddRange([new Heading("What it assumes"), .. study.Assumptions.Select(assumption => Paragraph.Item(assumption.Text))]);
        }

        if (study.Diagram is { } diagram)
        {
            var plain = study.Policies is [{ Plant.Stations: [var only] }, ..] ? DiagramWords.AtOnlyStation(diagram, only) : diagram;
            blocks.AddRange(StateFigure.Topic("Its states", plain, [.. study.DiagramNotes.Select(note => note.Text)]));
        }

        return blocks;
    }

    private static PageTable Checks(Study study)
    {
        var table = PageTable.Of(
            study.Checks.Select(check => (Check: check, Measure: PrintedMeasure.Of(check.Measure, study.Currency))),
            (Column.Words("Measure"), row => row.Measure.IsShare ? row.Measure.Name : row.Measure.Title),
            (Column.Figures("In the logs"), row => Logged(row.Check)),
            (Column.Figures("In the model"), row => row.Measure.Print(row.Check.Modelled).Value),
            (Column.Words("95% interval"), row => new TableCell(row.Measure.Print(row.Check.Modelled).Interval) { Muted = true }),
            (Column.Words("The logs are"), row => RangeCell.Of(row.Check.Modelled, row.Check.Logged)));
        var note = "The logs' own figures vary by chance too, most of all where they rest on a few stops. "
            + "A wide gap on many stops means that the plant is not quite as described.";
        return table with { UnitsByRow = true, Note = note };
    }

    /// <summary>To the same decimal place as the model's figure.</summary>
    private static string Logged(MeasureCheck check)
    {
        var measure = PrintedMeasure.Of(check.Measure);
        int? decimals = check.Modelled.Value is null ? null : measure.Print(check.Modelled).Decimals;
        return check is { Measure: "mtbf", Logged: null } ? "no failure" : measure.Print(new(check.Logged, null, null), decimals).Value;
    }

    private static PageTable Layout(IReadOnlyList<Station> stations) => PageTable.Of(
        stations,
        (Column.Words("Station"), station => station.Name),
        (Column.Figures("Machines"), station => Numbers.Count(station.Count)),
        (Column.Figures("Needed"), station => Numbers.Count(station.Need)),
        (Column.Words("Spares"), station => Spares(station)),
        (Column.Figures("Buffer", "h").If(stations.Any(station => station.BufferHours > 0)),
            station => Numbers.Plain(station.BufferHours, 3)),
        (Column.Figures("Failure modes"), station => Numbers.Count(station.Failures.Count)),
        (Column.Words("Planned work"),
            station => Prose.List([.. station.Maintenance.Select(task => Names.Category(task.Name)).DefaultIfEmpty("none")])));

    private static string Spares(Station station)
    {
        if (station.Count <= station.Need)
        {
            return "none";
        }

        return station.Standby == Standby.Cold ? "stand idle" : "keep running";
    }

    private static PageTable Stations(List<StationCheck> all, string noun)
    {
        var stations = all.Take(MostRows).ToList();
        static Func<StationCheck, TableCell> Pair(PrintedMeasure measure) => station =>
        {
            var check = station.Checks.FirstOrDefault(check => check.Measure == measure.Key);
            return check is null ? "–" : new TableCell(measure.Print(check.Modelled).Value, $"logs: {Logged(check)}");
        };

        var columns = stations
            .SelectMany(station => station.Checks)
            .Select(check => check.Measure)
            .Distinct()
            .Select(key => PrintedMeasure.Of(key))
            .Select(measure => (Column.Of(measure), Pair(measure)));
        return PageTable.Of(stations, [(Column.Words(noun), station => station.Station), .. columns]) with
        {
            Note = "A check of the arithmetic: each one's model with exponential laws, and under it the logs' own figure."
                + (all.Count > stations.Count ? $" These are the first {stations.Count} of {Numbers.Count(all.Count)}." : ""),
        };
    }
}
