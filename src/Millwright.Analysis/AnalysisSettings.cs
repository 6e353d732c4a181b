namespace Millwright.Analysis;

/// <summary>What the pipeline file adds to the logs.</summary>
public sealed record AnalysisSettings
{
    public TimeSettings Time { get; init; } = new();

    /// <summary>The plant's layout; null where each asset is a machine on its own.</summary>
    public PlantPatch? Plant { get; init; }

    public PricePatch? Prices { get; init; }

    public string Currency { get; init; } = "";

    /// <summary>The user's policies; with none, the usual ones are tried.</summary>
    public IReadOnlyList<Policy> Policies { get; init; } = [];

    /// <summary>The parameter sets that carry the fits' doubt through the models.</summary>
    public int Draws { get; init; } = 200;

    public int Seed { get; init; } = 1;

    /// <summary>Whether two spellings name one asset, station or category.</summary>
    public IEqualityComparer<string> Names { get; init; } = StringComparer.OrdinalIgnoreCase;
}
