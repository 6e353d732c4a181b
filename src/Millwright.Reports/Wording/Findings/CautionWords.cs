using System.Diagnostics;
using Millwright.Analysis;

namespace Millwright.Reports;

/// <summary>What to bear in mind beside a policy's figures, as sentences.</summary>
public static class CautionWords
{
    extension(Caution caution)
    {
        public string Text => caution switch
        {
            Caution.Unsupported(var doubt) => doubt.Text,
            Caution.MoreOffHoursPm(var task) =>
                $"Today {task.Text} is done outside working hours: check that there is room for more of it there.",
            Caution.DurationsMayHoldWaiting => "Logged durations may already hold the wait for a crew. "
                + "The model takes them all as work, so it may misjudge what a change of crews gives.",
            Caution.PmOnLastMachine =>
                "A free crew starts a PM even while its machine is the last one working, so the plant may stop more often.",
            Caution.NoPrices => "There are no prices, so what it costs is not counted: add `economics` to the pipeline file.",
            Caution.NoExtraCost => "No extra cost is given for it: its gain is the most that the extra crew or machine may cost.",
            Caution.EffectIsAssumed =>
                "Its effect on failures or repairs is the policy's own assumption: the logs do not show that it can be had.",
            _ => throw new UnreachableException($"{caution} has no text."),
        };
    }
}
