using Millwright.Analysis;

namespace Millwright.Reports;

/// <summary>Whether a task renews a failure mode, as a sentence.</summary>
public static class RenewalWords
{
    extension(RenewalFinding finding)
    {
        /// <summary>For a table, with the task as the pipeline file spells it.</summary>
        public string Text => Sentence(finding, finding.Task);

        /// <summary>For running text, with the task as a reader would say it.</summary>
        public string SpokenText => Prose.Capital(Sentence(finding, Names.Category(finding.Task)));
    }

    private static string Sentence(RenewalFinding finding, string task)
    {
        var renews = $"{task} renews {finding.Mode}";
        var doesNot = $"{task} does not renew {finding.Mode}";
        var cannotTell = $"The logs cannot tell whether {renews}";
        var count = finding.Failures;
        return finding.Basis switch
        {
            RenewalBasis.DeclaredToRenew when finding.WearRuledOut =>
                $"{renews}, as the pipeline file says; but {count:N0} failures show no wear for it to hold off.",
            RenewalBasis.DeclaredToRenew => $"{renews}, as the pipeline file says.",
            RenewalBasis.DeclaredNotToRenew => $"{doesNot}, as the pipeline file says.",
            RenewalBasis.WearRestartsAfterIt when finding.Rivals.Count > 0 => $"{renews}, or {string.Join(" or ", finding.Rivals)} does: "
                + "failures are rare after them, and the logs cannot tell which does the good.",
            RenewalBasis.WearRestartsAfterIt => $"{renews}: failures are rare after it, and grow likelier with the hours since.",
            RenewalBasis.WearGoesOnAfterIt => $"{doesNot}: the part wears, and fails as an old one would after it.",
            RenewalBasis.FailsSoonAfterIt => $"{doesNot}: failures are likeliest just after it.",
            RenewalBasis.NoWearToHoldOff => $"{doesNot}: {Prose.Count(count, "failure")} show no wear for it to hold off.",
            RenewalBasis.UnexplainedRise => $"{cannotTell}: failures come faster long after it, though not as one wearing part's would.",
            RenewalBasis.RateMoved => $"{cannotTell}: its rate moved over the log, which can hide wear.",
            RenewalBasis.FitsEitherWay => $"{cannotTell}: the part wears, but its failures fit about as well either way.",
            _ => $"{cannotTell}: {Prose.Count(count, "failure is", "failures are")} too few to show wear or to rule it out.",
        };
    }
}
