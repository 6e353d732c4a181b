using Millwright.Analysis;
using Millwright.Core;

namespace Millwright.Pipeline;

/// <summary>Reads the user's two workbooks, afresh for each run.</summary>
internal static class UserWorkbooks
{
    /// <summary>None before the first run has written the workbook.</summary>
    public static Outcome<IReadOnlyList<Correction>> Corrections(PipelineSettings settings) => File.Exists(settings.CorrectionsFile)
        ? UserCorrections.Read(settings.CorrectionsFile)
        : Outcome.Success<IReadOnlyList<Correction>>([]);

    public static Outcome<AnalysisSettings> WithPolicies(PipelineSettings settings)
    {
        if (settings.PoliciesFile is null)
        {
            return Outcome.Success(settings.Analysis);
        }

        var read = UserPolicies.Read(settings.PoliciesFile);
        return read.Succeeded
            ? Outcome.Success(settings.Analysis with { Policies = read.Value }, read.Diagnostics)
            : Outcome.Failure<AnalysisSettings>(read.Diagnostics);
    }
}
