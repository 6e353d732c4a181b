using System.Diagnostics;
using Millwright.Analysis;
using Millwright.Core;

namespace Millwright.Reports;

/// <summary>Words the findings that are also given as warnings.</summary>
public static class WarningWords
{
    public static Diagnostic ToDiagnostic(FindingWarning warning)
    {
        var (message, remedy) = warning switch
        {
            FindingWarning.RateIsMoving moving => RateIsMoving(moving),
            FindingWarning.NotAdvised notAdvised => NotAdvised(notAdvised),
            _ => throw new UnreachableException($"{warning} has no text."),
        };
        return new Diagnostic(warning.Code, Severity.Warning, message, remedy, warning.Place);
    }

    private static (string Message, string Remedy) RateIsMoving(FindingWarning.RateIsMoving warning)
    {
        var trend = warning.Trend;
        var often = trend.Direction == TrendDirection.Worsening ? "more and more" : "less and less";
        var message = $"{warning.Station} fails {often} often: "
            + $"{trend.EarlyFailures:N0} failures in the first half of its running hours, {trend.LateFailures:N0} in the second.";
        if (warning.MoreLikeIt > 0)
        {
            message += $" There {(warning.MoreLikeIt == 1 ? "is" : "are")} {warning.MoreLikeIt:N0} more like it.";
        }

        var step = trend.MayHaveJoinedOrLeft
            ? "If it was installed or retired during the log, give its dates under `period.assets` in the pipeline file."
            : "To describe today, start `period` later in the pipeline file.";
        return (message, $"The figures describe the past average. {step}");
    }

    private static (string Message, string Remedy) NotAdvised(FindingWarning.NotAdvised warning)
    {
        var doubt = warning.Doubt;
        var forAsset = warning.Asset is null ? "" : $" for {warning.Asset}";
        var basis = doubt.NeedsTrial ? "ages beyond those in the logs" : "more than the logs show";
        var step = doubt.NeedsTrial ? "A trial on one machine would tell" : Prose.Capital(doubt.Remedy);
        return ($"The policy \"{warning.Policy}\"{forAsset} relies on {basis}. {doubt.Text}", $"It is shown, and not advised. {step}.");
    }
}
