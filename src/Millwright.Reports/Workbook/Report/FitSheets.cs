using Millwright.Analysis;
using Millwright.Core;

namespace Millwright.Reports.Workbook;

/// <summary>Fits and Laws tried: the rate and the law of every life and duration.</summary>
internal static class FitSheets
{
    private const string Parameter = "[>=100]#,##0;[<0.01]0.000000;0.000";

    public static void Fits(SheetWriter sheet, IReadOnlyList<StationEstimates> stations)
    {
        var fits = Of(stations).ToList();
        if (fits.Count == 0)
        {
            sheet.SayWhyEmpty("The logs hold no breakdown or planned stop to estimate a rate from.");
            return;
        }

        LongTable.Write(
            sheet,
            fits,
            [
                .. Labels<FitRow>(fit => fit),
                new("Count", fit => fit.Estimate.Count, Formats.Count),
                new("Cut short", fit => fit.Estimate.Censored, Formats.Count),
                .. Columns.Estimate<FitRow>("Rate", "per hour", fit => fit.Estimate.Rate, Formats.Rate),
                new("Law", fit => LawWords.Describe(fit.Estimate.Law)),
                .. Columns.Estimate<FitRow>("Mean", "h", fit => fit.Estimate.MeanHours, Formats.AnySize),
                new("Longest seen (h)", fit => fit.Estimate.LongestHours, Formats.AnySize),
                new("Test of fit (p)", fit => fit.Estimate.FitPValue, Formats.PValue),
                new("Renewed by", fit => fit.IsLife ? string.Join(", ", fit.Activity.RenewedBy) : null),
                new("Why this law", fit => fit.Estimate.Reason),
                new("Does PM renew it?", fit => fit.IsLife ? string.Join(' ', fit.Activity.Renewals.Select(r => r.Text)) : null),
            ],
            frozenColumns: 3,
            LongTable.NoteOfTheFirst(fits.Count, "results.json"));
    }

    public static void LawsTried(SheetWriter sheet, IReadOnlyList<StationEstimates> stations)
    {
        var tried = Of(stations)
            .Where(fit => fit.Estimate.Candidates.Count > 1)
            .SelectMany(fit => fit.Estimate.Candidates.Select(law => new CandidateRow(fit, law)))
            .ToList();
        if (tried.Count == 0)
        {
            sheet.SayWhyEmpty("No category has enough events for laws to be compared. The Fits sheet gives each one's rate.");
            return;
        }

        LongTable.Write(
            sheet,
            tried,
            [
                .. Labels<CandidateRow>(row => row.Fit),
                new("Law", row => LawWords.Name(row.Law.Name)),
                new("Chosen", row => row.Law.Name == row.Fit.Estimate.Law?.Name ? "yes" : null),
                new("Log-likelihood", row => row.Law.LogLikelihood, Formats.Tenths),
                new("AICc", row => row.Law.Aicc, Formats.Tenths),
                .. ParameterColumns(0, "First"),
                .. ParameterColumns(1, "Second"),
                new("Why it was declined", row => row.Law.Declined),
            ],
            frozenColumns: 3,
            LongTable.NoteOfTheFirst(tried.Count, null));
    }

    private static SheetColumn<CandidateRow>[] ParameterColumns(int index, string ordinal) =>
    [
        new($"{ordinal} parameter", row => row.Law.Parameters.ElementAtOrDefault(index).Name),
        .. Columns.Estimate<CandidateRow>(ordinal, "", row => row.Law.Parameters.ElementAtOrDefault(index).Estimate, Parameter),
    ];

    private static SheetColumn<T>[] Labels<T>(Func<T, FitRow> of) =>
    [
        new("Station", row => of(row).Station),
        new("Category", row => of(row).Activity.Category),
        new("Of", row => of(row) switch
        {
            { IsLife: false } => "duration",
            { Activity.Kind: JobKind.Planned } => "interval",
            _ => "life",
        }),
    ];

    private static IEnumerable<FitRow> Of(IReadOnlyList<StationEstimates> stations)
    {
        foreach (var station in stations)
        {
            foreach (var activity in station.Activities)
            {
                yield return new(station.Name, activity, IsLife: true, activity.Life);
                if (activity.Duration is { } duration)
                {
                    yield return new(station.Name, activity, IsLife: false, duration);
                }
            }
        }
    }

    private sealed record FitRow(string Station, ActivityEstimates Activity, bool IsLife, LawEstimate Estimate);

    private sealed record CandidateRow(FitRow Fit, CandidateLaw Law);
}
