using Millwright.Core;

namespace Millwright.Categories;

/// <summary>What a keyword tells; see Data/README.md. The value of each of the first four is its weight in a category's score.</summary>
internal enum KeywordRole
{
    Hint = 2,
    Part = 4,
    Sure = 7,
    Declared = 100,
    Fault,
    Breakdown,
    Renewal,
    Past,
    Ordinary,
    Unplanned,
}

/// <summary>A keyword's meaning. Only hints, parts and sure or declared words have a category.</summary>
internal sealed record Cue(KeywordRole Role, Category? Category, bool IsFault = false);

/// <summary>A keyword found in a text, over the words from <paramref name="From"/> up to <paramref name="To"/>.</summary>
internal readonly record struct KeywordMatch(Cue Cue, string Keyword, int From, int To);
