using Millwright.Core;

namespace Millwright.Categories;

/// <summary>The events, in the order of their entries, and how they got their categories.</summary>
public sealed record Categorised(IReadOnlyList<MaintenanceEvent> Events, CategoryAccount Account)
{
    /// <summary>The kinds that the logs leave open, in no order.</summary>
    public IReadOnlyList<Question> Questions { get; init; } = [];
}
