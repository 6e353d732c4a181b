using Millwright.Analysis;
using Millwright.Core;

namespace Millwright.Reports;

/// <summary>The sentences of page one, which the PDF and the workbook's Summary sheet share.</summary>
internal static class PageOne
{
    public const string NoDurations = "The logs give no end time or duration. A column for either would tell.";

    public const string NothingWrong = "Nothing was found wrong with the data.";

    /// <summary>What bears on under a twentieth of a figure is not worth a sentence on page one.</summary>
    private const double NotableShare = 0.05;

    /// <summary>With fewer breakdowns, a rate may be out by a factor of two.</summary>
    private const int FewBreakdowns = 10;

    /// <summary>Such as "1 January 2019 to 31 December 2025".</summary>
    public static string Period(LogFigures log) => Names.Days(log.From, log.To);

    /// <summary>Such as "2 assets, 412 events, 300 breakdowns, 98 planned stops".</summary>
    public static string Scope(LogFigures log) => string.Join(
        ", ",
        Numbers.Count(log.Machines, "asset"),
        Numbers.Count(log.Whole.Events, "event"),
        Numbers.Count(log.Whole.Failures, "breakdown"),
        Numbers.Count(log.Whole.PlannedStops, "planned stop"));

    /// <summary>Availability, MTBF and MTTR.</summary>
    public static IReadOnlyList<KeyFigure> KeyFigures(LogFigures log) =>
    [
        KeyFigure.Of(log, "availability", "share of working time up", f => f.Availability),
        KeyFigure.Of(log, "mtbf", "mean up time between breakdowns", f => f.MtbfHours),
        KeyFigure.Of(log, "mttr", "mean time to repair", f => f.MttrHours),
    ];

    /// <summary>Whose figures the three are, how the plant as a whole did, and whether they rest on too little; may be empty.</summary>
    public static string Basis(Results results)
    {
        var log = results.Log;
        var failures = log.Whole.Failures;
        string?[] sentences =
        [
            log.Machines > 1 ? "These figures are for the average machine, over the whole period." : null,
            WholePlant(results),
            failures is > 0 and < FewBreakdowns ? $"On {Numbers.Count(failures, "breakdown")}, every figure here is rough." : null,
            UnnamedAssets(log),
            EstimatedHours(results),
        ];
        return string.Join(' ', sentences.OfType<string>());
    }

    /// <summary>Such as "Press 1, mechanical: 412 h in 38 stops, 23% of all hours lost".</summary>
    public static string Loss(Loss loss, AssetTitles titles)
    {
        var stops = Numbers.Count(loss.Stops, "stop");
        var share = Numbers.Percent(loss.Share);
        var size = loss.Hours is null
            ? $"{stops}, {share} of all stops"
            : $"{Numbers.Hours(loss.Hours)} h in {stops}, {share} of all hours lost";
        return $"{titles.Shown(loss.Asset)}, {Names.Category(loss.Category)}: {size}";
    }

    /// <summary>Such as "412 of 420 rows in 12 files were used (5 duplicate, 3 rejected)."</summary>
    public static string Rows(LogAccount data)
    {
        var used = RowsUsed(data.Rows, data.Files.Count);
        var leftOut = data.Files.Count(file => file.LeftOutBecause is not null);
        return leftOut == 0 ? used : $"{used} {Numbers.Count(leftOut, "file was", "files were")} left out, wholly or in part.";
    }

    /// <summary>The warnings and errors, grouped.</summary>
    public static IReadOnlyList<DataWarning> Warnings(Results results) =>
        DataWarning.Group(results.Diagnostics.Where(d => d.Severity != Severity.Info));

    private static string RowsUsed(RowCounts rows, int files)
    {
        (int Count, string Fate)[] fates = [(rows.Duplicate, "duplicate"), (rows.Filtered, "filtered out"), (rows.Rejected, "rejected")];
        var unused = fates.Where(each => each.Count > 0).Select(each => $"{Numbers.Count(each.Count)} {each.Fate}").ToList();
        var all = $"{Numbers.Count(rows.Total, "row")} in {Numbers.Count(files, "file")}";
        if (unused.Count == 0)
        {
            return rows.Total == 1 ? "The logs' one row was used." : $"All {all} were used.";
        }

        var were = rows.Used == 1 ? "was" : "were";
        return $"{Numbers.Count(rows.Used)} of {all} {were} used ({string.Join(", ", unused)}).";
    }

    private static string? WholePlant(Results results)
    {
        if (results.Studies is not [{ Policies: [var asLogged, ..] } study] || asLogged.Plant.Stations.Sum(station => station.Count) <= 1)
        {
            return null;
        }

        return study.Checks.FirstOrDefault(check => check.Measure == "availability")?.Logged switch
        {
            null => null,
            1 => "The logs show no stop of the plant as a whole.",
            var share => $"By the logs, the plant as a whole was up {Rounded.Percent(new(share, null, null)).Value} of the time.",
        };
    }

    private static string? UnnamedAssets(LogFigures log)
    {
        var failures = log.Assets.Where(asset => !asset.IsMachine).Sum(asset => asset.Figures.Failures);
        var subject = Numbers.Count(failures, "breakdown names", "breakdowns name");
        var isNotable = failures > NotableShare * log.Whole.Failures && log.Machines > 0;
        return isNotable ? $"{subject} no asset, and these figures take such rows as the named assets'." : null;
    }

    private static string? EstimatedHours(Results results)
    {
        var estimated = results.Events.Where(job => job.Entry.EndIsEstimated && job.Kind != JobKind.Operational);
        var hours = estimated.Sum(job => job.Entry.Hours ?? 0);
        return results.Log.Whole.DownHours is { } down and > 0 && hours > NotableShare * down
            ? $"{Numbers.Percent(Math.Min(1, hours / down))} of the hours lost are estimates, for jobs of one day that have no times."
            : null;
    }
}
