namespace Millwright.Analysis;

/// <summary>Running hours of one machine with no unobserved time inside. Its jobs' hours count from its start.</summary>
/// <param name="Hours">Its length.</param>
/// <param name="Failures">For each of the station's modes, when it failed.</param>
/// <param name="Pms">Every planned job in order, with its task's index.</param>
/// <param name="Undated">Where jobs are counted, and their hours not known.</param>
internal sealed record ObservedSpan(double Hours, List<double>[] Failures, List<(double Hours, int Task)> Pms, UndatedHours Undated);
