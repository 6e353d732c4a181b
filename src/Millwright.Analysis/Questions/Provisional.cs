namespace Millwright.Analysis;

/// <summary>Keeps a provisional run from advising: a policy is only as good as the counts behind it.</summary>
public static class Provisional
{
    private static readonly Advice Withheld = new(
        null,
        "No policy is advised while the figures are provisional.",
        "Another answer to an open question could change which policy is best. Answer it, and run again.");

    /// <summary>The results with their questions, and with no advice where those make them provisional.</summary>
    public static Results With(this Results results, OpenQuestions questions)
    {
        var asked = results with { Questions = questions };
        if (!questions.IsProvisional)
        {
            return asked;
        }

        return asked with { Advice = Withheld, Studies = [.. results.Studies.Select(study => study with { Advice = Withheld })] };
    }
}
