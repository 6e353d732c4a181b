namespace Millwright.Analysis;

/// <summary>Keeps a provisional run from advising: a policy is only as good as the counts behind it.</summary>
public static class Provisional
{
    /// <summary>The results with their questions, and with no advice where those make them provisional.</summary>
    public static Results With(this Results results, OpenQuestions questions)
    {
        var asked = results with { Questions = questions };
        if (!questions.IsProvisional)
        {
            return asked;
        }

        var withheld = new Advice.Withheld();
        return asked with { Advice = withheld, Studies = [.. results.Studies.Select(study => study with { Advice = withheld })] };
    }
}
