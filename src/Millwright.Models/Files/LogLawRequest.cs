using Millwright.Core;

namespace Millwright.Models;

/// <summary>A model file's <c>{log: CATEGORY}</c>, for a pipeline to answer with a law.</summary>
/// <param name="Category">As it was written.</param>
/// <param name="Assets">Those that it names; empty where it names none.</param>
/// <param name="Law">Which law it asks for. The rate of a transition always asks for the exponential.</param>
/// <param name="IsLife">Whether the hours between the category's jobs are wanted, and not the hours that they take.</param>
/// <param name="Station">The station that it stands in; null in a state table.</param>
/// <param name="Place">Its line.</param>
public sealed record LogLawRequest(string Category, IReadOnlyList<string> Assets, LogLaw Law, bool IsLife, string? Station, Place Place);

/// <summary>Which law a model asks of the logs.</summary>
public enum LogLaw
{
    /// <summary>The law that fits them best.</summary>
    Best,

    /// <summary>The exponential law at their mean.</summary>
    Exponential,
}
