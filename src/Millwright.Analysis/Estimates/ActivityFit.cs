using Millwright.Statistics;

namespace Millwright.Analysis;

/// <summary>A law's estimate, with the test of its fit where there is one.</summary>
internal sealed record TestedLaw(LawEstimate Estimate, GoodnessOfFit? Test);

/// <summary>One category's laws, with what the checks and the draws need of them.</summary>
/// <param name="Estimates">What the reports show.</param>
/// <param name="LifeTest">Whether the life law fits.</param>
/// <param name="Duration">The law of its stops.</param>
/// <param name="Hypotheses">For a failure mode, the sets of tasks that the search tried.</param>
internal sealed record ActivityFit(
    ActivityEstimates Estimates, GoodnessOfFit? LifeTest, DurationFit? Duration, IReadOnlyList<TaskSet> Hypotheses);
