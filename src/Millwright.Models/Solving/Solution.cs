using Millwright.Core;

namespace Millwright.Models;

/// <summary>A model's measures.</summary>
/// <param name="Method">The engine that found them: never <see cref="SolveMethod.Auto"/>.</param>
/// <param name="States">The states of an exact solution.</param>
/// <param name="Measures">By name: <c>availability</c>, <c>mtsf</c>, <c>jobs.press.wear</c> and so on.</param>
public sealed record Solution(SolveMethod Method, int? States, IReadOnlyDictionary<string, Estimate> Measures);
