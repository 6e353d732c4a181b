using Millwright.Core;

namespace Millwright.Analysis;

/// <summary>One plausible truth about a failure mode or a task, given the logs. Its laws have finite means.</summary>
/// <param name="Category">The failure mode or task.</param>
/// <param name="Life">Running hours to a failure; for a task, the logged interval.</param>
/// <param name="Duration">Hours of a stop; null where the logs give none.</param>
/// <param name="RenewedBy">The tasks that make this mode as new.</param>
public sealed record ActivityDraw(string Category, Law Life, Law? Duration, IReadOnlyList<string> RenewedBy);
