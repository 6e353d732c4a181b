namespace Millwright.Analysis;

/// <summary>
/// The findings of <see cref="Analyser"/>, named as in <see cref="Results"/>, and the laws that listed models may ask for.
/// </summary>
public sealed record Analysed(
    LogFigures Log,
    IReadOnlyList<StationEstimates> Stations,
    IReadOnlyList<StationCheck> StationChecks,
    IReadOnlyList<Study> Studies,
    Advice Advice,
    BackTest? BackTest,
    LoggedLaws Laws);
