using Millwright.Analysis;
using Millwright.Core;
using Millwright.Reports;

namespace Millwright.Pipeline;

/// <summary>The policies in policies.xlsx. That workbook is written once, and from then on only read.</summary>
public static class UserPolicies
{
    /// <summary>
    /// The policies, in the order of their columns; or an error for each wrong cell. The names of stations, modes and tasks
    /// are not checked here: each patch's place is the first cell that set it.
    /// </summary>
    public static Outcome<IReadOnlyList<Policy>> Read(string path) => SavedWorkbook.Read(path, PolicyColumns.Read);

    /// <summary>Writes the workbook with a few policies to start from, for stations given worst first. The stream stays open.</summary>
    public static void WriteStarter(Stream stream, IReadOnlyList<StarterStation> stations) =>
        Write(stream, stations, StarterPolicies.For(stations));

    /// <summary>Writes the workbook with these policies. The stream stays open.</summary>
    public static void Write(Stream stream, IReadOnlyList<StarterStation> stations, IReadOnlyList<Policy> policies) =>
        PoliciesWorkbook.Write(stream, new PolicyFormBuilder(policies).Build(stations));
}
