using Millwright.Analysis;
using Millwright.Core;

namespace Millwright.Reports.Pdf;

internal sealed record StationActivity(string Station, ActivityEstimates Of);

/// <summary>The tables of lives, of PM intervals and of the lengths of stops. A law's mean and shape, with their intervals, say all of it.</summary>
internal static class LawTables
{
    public static IEnumerable<Block> Of(List<StationActivity> rows, Column? where)
    {
        if (Fits(rows, JobKind.Corrective, activity => activity.Life) is [_, ..] lives)
        {
            var note = "Hours are running hours. The exponential law stands where no other is clearly better, which does not rule out wear."
                + (rows.Any(row => row.Of.RenewedBy.Count > 0) ? " Where a PM renews, the mean life is what it would be without that PM." : "");
            yield return new Heading("How often things break down");
            yield return Laws(lives, where, "Mean life", note, ofLives: true);
        }

        if (Fits(rows, JobKind.Planned, activity => activity.Life) is [_, ..] intervals)
        {
            yield return new Heading("How often PM is done");
            yield return Laws(intervals, where, "Mean interval", "Hours are running hours.");
        }

        yield return new Heading("How long the jobs take");
        yield return Fits(rows, null, activity => activity.Duration) is [_, ..] durations
            ? Laws(durations, where, "Mean stop", "")
            : new Paragraph($"That is unknown. {PageOne.NoDurations}");
    }

    private static List<Fit> Fits(List<StationActivity> rows, JobKind? kind, Func<ActivityEstimates, LawEstimate?> pick) =>
    [
        .. rows
            .Where(row => kind is null || row.Of.Kind == kind)
            .Select(row => pick(row.Of) is { } law ? new Fit(row.Station, row.Of.Category, law) : null)
            .OfType<Fit>(),
    ];

    private static Table Laws(List<Fit> fits, Column? where, string mean, string note, bool ofLives = false)
    {
        var (rate, hours) = (PrintedMeasure.Of("repairs"), PrintedMeasure.Of("mttr"));
        var table = Table.Of(
            fits,
            (where, fit => new Cell(fit.Station) { Muted = !ReferenceEquals(fits.First(other => other.Station == fit.Station), fit) }),
            (Column.Words("Category"), fit => Names.Category(fit.Category)),
            (Column.Figures("Count"), fit => Numbers.Count(fit.Of.Count)),
            (Column.Figures("Rate", rate.Unit).If(ofLives), Table.Alike(fits, fit => fit.Of.Rate, rate.Print)),
            (Column.Figures(mean, hours.Unit), Table.Alike(fits, fit => fit.Of.MeanHours, hours.Print)),
            (Column.Words("Law"), fit => Name(fit.Of, ofLives)),
            (Column.Figures("Shape").If(fits.Any(fit => Shape(fit.Of) is not null)), fit => Shape(fit.Of) ?? ""));
        return table with
        {
            Note = $"Small figures are 95% intervals. {note}"
                + (fits.Any(fit => fit.Of.Law is LognormalLaw) ? " σ is the spread of the logarithms of the hours." : "")
                + (fits.Any(fit => fit.Of.FitPValue < 0.05) ? " *Poor fit: take what rests on it as rough." : ""),
        };
    }

    private static Cell Name(LawEstimate fit, bool ofLives) => fit.Law is not { } law
        ? Numbers.Unknown
        : new Cell(LawWords.Name(law.Name) + (fit.FitPValue < 0.05 ? "*" : ""), ofLives && law is not ExponentialLaw ? LawWords.Pattern(law) : "");

    /// <summary>The interval is that of the law's own fit, and is left out where the shape was since changed to keep the logged mean.</summary>
    private static Cell? Shape(LawEstimate fit)
    {
        if (fit.Law?.Parameters.FirstOrDefault(p => p.Name is "shape" or "sigma") is not ({ } name, var shape))
        {
            return null;
        }

        var fitted = fit.Candidates.Where(c => c.Name == fit.Law.Name).SelectMany(c => c.Parameters).FirstOrDefault(p => p.Name == name).Estimate;
        var printed = Rounded.Of(Math.Abs(fitted.Value - shape ?? shape) < 1e-3 * shape ? fitted : new(shape, null, null));
        return new Cell((name == "sigma" ? "σ " : "") + printed.Value, printed.Interval);
    }

    private sealed record Fit(string Station, string Category, LawEstimate Of);
}
