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

    /// <summary>The names of the things that a crew does, as they stand in <c>jobs.NAME</c> and <c>busy.NAME</c>.</summary>
    public abstract IReadOnlyList<string> ActivityNames();
}
