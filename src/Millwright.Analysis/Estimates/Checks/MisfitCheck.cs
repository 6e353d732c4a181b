using Millwright.Core;
using Millwright.Statistics;

namespace Millwright.Analysis;

/// <summary>Asks whether the chosen laws describe the log.</summary>
internal static class MisfitCheck
{
    /// <summary>The error in the hazard from which a misfit matters. Thousands of jobs reject any law, however close.</summary>
    public const double Material = 0.2;

    public static IEnumerable<AssumptionTest> Of(string station, int index, IEnumerable<ActivityFit> activities)
    {
        AssumptionTest? Test(GoodnessOfFit? test, LawEstimate? estimate, string what, string kept, string cause) =>
            test is null || estimate?.Law is not { } law ? null : new(index, test.PValue, test.HazardError < Material ? null : new(
                "MW611",
                Severity.Warning,
                $"No law fits {what} of {station} well.",
                $"The {(law is WeibullLaw ? "Weibull" : law.Name)} law is used, which keeps the logged {kept}. {cause}"));

        return activities.SelectMany(a => new[]
        {
            Test(a.LifeTest, a.Estimates.Life, $"the hours between {a.Estimates.Category} failures", "rate",
                "Take its PM intervals as a rough guide. The category may mix several faults, or one fault may be logged several times."),
            Test(a.Duration?.Tested.Test, a.Estimates.Duration, $"the lengths of the {a.Estimates.Category} stops", "mean",
                "Availability depends little on more than that. The category may mix short jobs with long ones."),
        }).OfType<AssumptionTest>();
    }
}
