using Millwright.Core;

namespace Millwright.Categories;

/// <summary>One entry of a pipeline file's <c>categories</c>: it adds to the built-in category of its name, or makes a new one.</summary>
/// <param name="Name">The category.</param>
/// <param name="Kind">Null leaves a built-in category's kind as it is, and makes a new one corrective.</param>
/// <param name="Labels">What the logs call it.</param>
/// <param name="Keywords">Words and phrases of a description that point to it.</param>
/// <param name="Place">Where it was written.</param>
public sealed record CategoryDefinition(
    string Name, JobKind? Kind, IReadOnlyList<string> Labels, IReadOnlyList<string> Keywords, Place Place);
