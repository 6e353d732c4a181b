using Millwright.Analysis;

namespace Millwright.Reports.Pdf;

/// <summary>How the figures were found, what the words mean, and what made the report.</summary>
internal static class MethodSection
{
    private static readonly (string Step, string Text)[] Counting =
    [
        ("Counting.", "Jobs of one kind on one asset that overlap or touch are one stop. An hour that kinds share is a breakdown's, else "
            + "a planned stop's. A repair that lies wholly inside another stop is no breakdown. A month that was not logged is left out, "
            + "not taken as free of breakdowns. A job with no end counts as an event, but adds no hours."),
        ("Laws.", "Exponential, Weibull, lognormal, gamma and log-logistic laws are fitted by maximum likelihood, allowing for lives that "
            + "a PM or the end of the log cut short. The exponential law stands unless another beats it by more than 2 in AICc, on ten "
            + "breakdowns or more. A PM renews a failure mode if that account wins by more than 6 in AICc, and the risk rises with age."),
    ];

    private static readonly (string Step, string Text)[] Modelling =
    [
        ("Models.", "The laws feed a semi-Markov model, which is solved exactly where it can be, and else simulated. It is solved again "
            + "for many draws from the doubt in the laws, every policy on the same draws. That gives the intervals and the chances."),
        ("Advice.", "Dropping or lengthening a PM is advised only where the logs hold lives that long, or breakdowns enough to rule out "
            + "wear. The intervals allow for chance in the logs, "
            + "but not for jobs never logged, wrong prices, or a future unlike the past."),
    ];

    private static readonly (string Term, string Meaning, bool OfModels)[] Glossary =
    [
        ("95% interval", "The range of values that the logs are consistent with. Such ranges hold the true value 19 times in 20.", false),
        ("AICc", "A score of how well a law fits, with a penalty for each parameter. Only differences matter.", false),
        ("Availability", "Up hours as a share of up hours and hours lost together.", false),
        ("Breakdown", "A stop for corrective work; a failure.", false),
        ("Busy time", "The hours that crews work in 100 hours of the plant's time.", true),
        ("Hours lost", "The hours of breakdowns and planned stops. Operational stops, such as changeovers, are not among them.", false),
        ("Life", "The running hours from a repair, or from a PM that renews, to the next breakdown of that category.", false),
        ("MTBF", "Mean time between failures: up hours divided by breakdowns.", false),
        ("MTSF", "Mean time to system failure: from all new to the first breakdown that stops production.", true),
        ("MTTR", "Mean time to repair: the hours of breakdowns divided by the number that were timed.", false),
        ("p-value", "How often chance alone would give a result this far out. Under 0.05 is seldom.", false),
        ("PM", "Preventive maintenance: planned work that stops a machine.", false),
        ("Profit", "Revenue from output, less the cost of crews, call-outs, jobs and fixed costs, at the prices given.", true),
        ("Station", "Like machines that do one step of the work. Their logs are pooled.", true),
        ("Up hours", "The working hours that the logs cover, less all stops.", false),
    ];

    public static IEnumerable<PageBlock> Of(Results results)
    {
        var modelled = results.Studies.Count > 0 || results.Models.Count > 0;
        var run = results.Run;
        var glossary = PageTable.Of(
            Glossary.Where(entry => modelled || !entry.OfModels),
            (Column.Words("Term"), entry => new TableCell(entry.Term) { Strong = true }),
            (Column.Words("Meaning"), entry => entry.Meaning));
        var style = TextStyle.Body with { Size = 8.6 };
        return
        [
            // The room is the section's height, which keeps it on one page.
            new Heading("Method and glossary", 1) { Room = modelled ? 540 : 370 },
            .. Counting.Concat(modelled ? Modelling : []).Select(step => new Paragraph(step.Text) { Lead = step.Step, Style = style }),
            glossary with { Note = $"Made by Millwright {run.Version} on {run.At:d MMMM yyyy} at {run.At:HH:mm}, with seed {run.Seed}." },
        ];
    }
}
