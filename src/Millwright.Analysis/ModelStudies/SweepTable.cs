using Millwright.Core;

namespace Millwright.Analysis;

/// <summary>One measure of a model over one or two parameters.</summary>
/// <param name="Model">The model's name.</param>
/// <param name="Measure">The measure's name.</param>
/// <param name="Rows">The first parameter.</param>
/// <param name="Columns">The second, if any.</param>
/// <param name="Values">By row, then by column; one column where there is no second parameter.</param>
public sealed record SweepTable(
    string Model, string Measure, SweepAxis Rows, SweepAxis? Columns, IReadOnlyList<IReadOnlyList<Estimate>> Values);

/// <summary>A parameter, and the values that it takes.</summary>
public sealed record SweepAxis(string Parameter, IReadOnlyList<double> Values);
