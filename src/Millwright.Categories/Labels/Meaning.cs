using Millwright.Core;

namespace Millwright.Categories;

/// <summary>What a label says: a category, a kind, both, or neither.</summary>
/// <param name="Category">The category that it names.</param>
/// <param name="Kind">The kind that it says in so many words, as <c>Breakdown</c> and <c>Electrical PM</c> do.</param>
internal sealed record Meaning(Category? Category, JobKind? Kind)
{
    public static Meaning Nothing { get; } = new(null, null);
}
