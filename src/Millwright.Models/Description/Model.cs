namespace Millwright.Models;

/// <summary>A reliability model: a plant or a state table. Time is in hours.</summary>
public abstract record Model
{
    private protected Model()
    {
    }

    /// <summary>What the model is called in reports.</summary>
    public string Name { get; init; } = "Model";

    /// <summary>The prices; null where the model has none, and so no profit.</summary>
    public Economics? Economics { get; init; }
}
