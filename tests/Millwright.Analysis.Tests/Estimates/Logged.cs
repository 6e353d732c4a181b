using Millwright.Core;

namespace Millwright.Analysis.Tests;

/// <summary>Histories written out by hand.</summary>
internal static class Logged
{
    public static HistoryJob Failure(double at, double? hours = null) =>
        new("wear", JobKind.Corrective, KnownStation.Origin.AddHours(at).AddSeconds(7), at, hours);

    public static HistoryJob Pm(double at, double? hours = null) => Failure(at, hours) with { Category = "pm", Kind = JobKind.Planned };

    public static StationHistory Station(params MachineHistory[] machines) =>
        new("Press", machines, new Dictionary<string, IReadOnlyList<string>>());

    public static StationHistory Station(double hours, IEnumerable<HistoryJob> jobs) =>
        Station(new MachineHistory("Press", hours, [.. jobs], []));

    public static Outcome<IReadOnlyList<StationFit>> Estimate(params StationHistory[] stations) => Estimator.Estimate(stations);

    public static IReadOnlyList<ActivityEstimates> Activities(double hours, IEnumerable<HistoryJob> jobs) =>
        Estimate(Station(hours, jobs)).OrThrow()[0].Estimates.Activities;
}
