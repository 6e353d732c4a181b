using Millwright.Analysis;
using Millwright.Core;

namespace Millwright.Reports.Tests;

/// <summary>Questions made up for the reports' tests.</summary>
internal static class ExampleQuestions
{
    /// <summary>The example of docs/questions.md, about any label.</summary>
    public static Question Kind(string label = "PRD") => new(
        "kind-of-reason",
        QuestionTopic.Kind,
        $"258 stops (94 hours) are booked to \"{label}\". Are they breakdowns?",
        [
            new("No: production stops", [Setting.ListOf(["categories", "operational", "labels"], [label])]) { IsAssumed = true },
            new("Yes", [Setting.Of(["categories", "prd", "kind"], "corrective"), Setting.ListOf(["categories", "prd", "labels"], [label])]),
        ])
    {
        Rows = 258,
        Hours = 93.5,
    };

    public static Results Asking(this Results results, int decisive, params Question[] questions) =>
        results.With(new OpenQuestions(questions, decisive));
}
