namespace Millwright.Analysis;

/// <summary>Solved models, to be shown side by side.</summary>
public sealed record ModelComparison(IReadOnlyList<ListedModel> Models);
