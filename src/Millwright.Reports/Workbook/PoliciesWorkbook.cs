using Millwright.Analysis;
using Millwright.Core;
using Millwright.Reports.Workbook;

namespace Millwright.Reports;

/// <summary>A station as the logs show it: the names of its failure modes and of its planned tasks.</summary>
public sealed record StarterStation(string Name, IReadOnlyList<string> Modes, IReadOnlyList<string> Tasks);

/// <summary>policies.xlsx: a column for each policy and a row for each lever. It is written once, and from then on only read.</summary>
public static class PoliciesWorkbook
{
    private const int MostStationsWithoutPm = 500;
    private const int MostBestIntervals = 3;

    /// <summary>Writes the workbook with a few policies to start from, for stations given worst first, and leaves the stream open.</summary>
    public static void WriteStarter(Stream stream, IReadOnlyList<StarterStation> stations) => Write(stream, stations, [.. Starters(stations)]);

    /// <summary>Writes the workbook with these policies, and leaves the stream open.</summary>
    public static void Write(Stream stream, IReadOnlyList<StarterStation> stations, IReadOnlyList<Policy> policies)
    {
        using var book = new Book("Policies");
        PolicyGrid.Write(book.Add("Policies"), stations, policies);
        HelpSheet.Write(
            book,
            "Describing a policy",
            [
                "Each column of the Policies sheet is one policy. Take an empty column, type its name at the top, "
                    + "fill in only what it changes, and save. An empty cell means as logged. "
                    + "The next run compares every policy with As logged, which needs no column.",
                $"The sheet starts with the common levers of up to {PolicyGrid.StationsInFull} stations, the worst first. "
                    + "For another station or lever, add a row. Rows may be moved or deleted, and a column headed Notes is yours.",
                "Millwright reads this workbook and never changes it.",
            ],
            Levers);
        book.Save(stream);
    }

    /// <summary>
    /// The policies, in the order of their columns; or an error for each wrong cell. The names of stations, modes and tasks
    /// are not checked here: each patch's place is the first cell that set it.
    /// </summary>
    public static Outcome<IReadOnlyList<Policy>> Read(string path) => SavedWorkbook.Read(path, PolicyColumns.Read);

    private static void Levers(Sheet sheet)
    {
        sheet.Heading("The levers");
        sheet.Table(
            PolicyLevers.All,
            new("Lever", lever => lever.Label),
            new("Its row names", lever => lever.Scope switch
            {
                LeverScope.Plant => "nothing",
                LeverScope.Station => "a station",
                LeverScope.Failure => "a station and a failure",
                LeverScope.Task => "a station and a task",
                _ => "a station, and a failure or a task",
            }),
            new("Enter", lever => lever.Takes));
    }

    private static IEnumerable<Policy> Starters(IReadOnlyList<StarterStation> stations)
    {
        static PlantPatch OnTasks(IEnumerable<StarterStation> stations, Func<TaskPatch, TaskPatch> change) => new()
        {
            Stations =
            [
                .. stations.Select(
                    s => new StationPatch(s.Name, default) { Maintenance = [.. s.Tasks.Select(task => change(new(task, default)))] }),
            ],
        };

        var maintained = stations.Where(station => station.Tasks.Count > 0).ToList();
        if (maintained.Count == 0)
        {
            yield break;
        }

        string Named(string name, int most) => maintained.Count <= most ? name : $"{name}, worst {most}";
        yield return new(
            Named("No PM", MostStationsWithoutPm), OnTasks(maintained.Take(MostStationsWithoutPm), task => task with { Off = true }));
        yield return new(
            Named("Best interval", MostBestIntervals), OnTasks(maintained.Take(MostBestIntervals), task => task with { EveryBest = true }));
    }
}
