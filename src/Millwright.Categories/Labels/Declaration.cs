using Millwright.Core;

namespace Millwright.Categories;

/// <summary>What the pipeline file says of a label.</summary>
/// <param name="Category">The category that it is given to.</param>
/// <param name="SaysKind">False where the file only names a trade or a part, whose jobs another column may call planned.</param>
internal sealed record Declaration(Category Category, bool SaysKind);
