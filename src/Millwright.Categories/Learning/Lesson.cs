using Millwright.Core;

namespace Millwright.Categories;

/// <summary>A distinct text whose category the plant has given.</summary>
/// <param name="Text">Normalised.</param>
/// <param name="Category">The one that most of its rows have.</param>
/// <param name="Kind">What the kind column says of all of its rows, if it does.</param>
/// <param name="IsCorrection">Corrections are made where the rules erred, so they are no fair test of the rules.</param>
internal sealed record Lesson(string Text, Category Category, JobKind? Kind, bool IsCorrection);

/// <summary>A text as the rules and the classifier see it.</summary>
internal sealed record Reading(Evidence Evidence, TextVector Vector);

/// <summary>A lesson that has been read, with what the rules make of it.</summary>
internal sealed record Example(Lesson Lesson, Reading Reading)
{
    public Verdict? Rule { get; } = Reading.Evidence.Verdict(Lesson.Kind);
}
