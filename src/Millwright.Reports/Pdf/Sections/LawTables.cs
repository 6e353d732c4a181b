using Millwright.Analysis;
using Millwright.Core;

namespace Millwright.Reports.Pdf;

internal sealed record StationActivity(string Station, ActivityEstimates Of);

/// <summary>The tables of lives, of PM intervals and of the lengths of stops. Each law is given by its mean and its shape.</summary>
internal static class LawTables
{
    /// <summary>A shape within this share of the fitted one was not changed.</summary>
    private const double SameShape = 1e-3;

    public static IEnumerable<PageBlock> Of(List<StationActivity> rows, Column? where)
    {
        if (Fits(rows, JobKind.Corrective, activity => activity.Life) is [_, ..] lives)
        {
            var hasRenewals = rows.Any(row => row.Of.RenewedBy.Count > 0);
            var note = "Hours are running hours. The exponential law stands where no other is clearly better, which does not rule out wear."
                + (hasRenewals ? " Where a PM renews, the mean life is what it would be without that PM." : "");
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

    private static List<LawRow> Fits(List<StationActivity> rows, JobKind? kind, Func<ActivityEstimates, LawEstimate?> pick) =>
    [
        .. rows
            .Where(row => kind is null || row.Of.Kind == kind)
            .Select(row => pick(row.Of) is { } law ? new LawRow(row.Station, row.Of.Category, law) : null)
            .OfType<LawRow>(),
    ];

    private static PageTable Laws(List<LawRow> fits, Column? where, string mean, string note, bool ofLives = false)
    {
        var (rate, hours) = (PrintedMeasure.Of("repairs"), PrintedMeasure.Of("mttr"));
        bool IsFirstOfStation(LawRow fit) => ReferenceEquals(fits.First(other => other.Station == fit.Station), fit);
        var table = PageTable.Of(
            fits,
            (where, fit => new TableCell(fit.Station) { Muted = !IsFirstOfStation(fit) }),
            (Column.Words("Category"), fit => Names.Category(fit.Category)),
            (Column.Figures("Count"), fit => Numbers.Count(fit.Of.Count)),
            (Column.Figures("Rate", rate.Unit).If(ofLives), PageTable.Alike(fits, fit => fit.Of.Rate, rate.Print)),
            (Column.Figures(mean, hours.Unit), PageTable.Alike(fits, fit => fit.Of.MeanHours, hours.Print)),
            (Column.Words("Law"), fit => Name(fit.Of, ofLives)),
            (Column.Figures("Shape").If(fits.Any(fit => Shape(fit.Of) is not null)), fit => Shape(fit.Of) ?? ""));
        return table with
        {
            Note = $"Small figures are 95% intervals. {note}"
                + (fits.Any(fit => fit.Of.Law is LognormalLaw) ? " σ is the spread of the logarithms of the hours." : "")
                + (fits.Any(fit => FitsPoorly(fit.Of)) ? " *Poor fit: take what rests on it as rough." : ""),
        };
    }

    private static bool FitsPoorly(LawEstimate fit) => fit.FitPValue < PValues.Significant;

    private static TableCell Name(LawEstimate fit, bool ofLives)
    {
        if (fit.Law is not { } law)
        {
            return Numbers.Unknown;
        }

        var name = LawWords.Name(law.Name) + (FitsPoorly(fit) ? "*" : "");
        var pattern = ofLives && law is not ExponentialLaw ? LawWords.Pattern(law) : "";
        return new(name, pattern);
    }

    /// <summary>The interval is that of the law's own fit. It is left out where the shape was changed to keep the logged mean.</summary>
    private static TableCell? Shape(LawEstimate fit)
    {
        if (fit.Law?.Parameters.FirstOrDefault(p => p.Name is "shape" or "sigma") is not ({ } name, var shape))
        {
            return null;
        }

        var fitted = fit.Candidates
            .Where(candidate => candidate.Name == fit.Law.Name)
            .SelectMany(candidate => candidate.Parameters)
            .FirstOrDefault(parameter => parameter.Name == name)
            .Estimate;
        var isAsFitted = fitted.Value is { } value && Math.Abs(value - shape) < SameShape * shape;
        var printed = Rounded.Of(isAsFitted ? fitted : new(shape, null, null));
        return new TableCell((name == "sigma" ? "σ " : "") + printed.Value, printed.Interval);
    }

    private sealed record LawRow(string Station, string Category, LawEstimate Of);
}
