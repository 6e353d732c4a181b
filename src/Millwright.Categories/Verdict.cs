using Millwright.Core;

namespace Millwright.Categories;

/// <summary>A category, what decided it, and how surely, from 0 to 1.</summary>
internal sealed record Verdict(Category Category, CategorySource From, double Confidence)
{
    public static Verdict None { get; } = new(Category.Uncategorised, CategorySource.None, 0);
}
