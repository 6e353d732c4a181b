using Millwright.Core;

namespace Millwright.Categories;

/// <summary>A distinct text whose category the plant has given.</summary>
/// <param name="Text">Normalised.</param>
/// <param name="Category">The one that most of its rows have.</param>
/// <param name="Kind">What the kind column says of all of its rows, if it does.</param>
/// <param name="IsCorrection">Corrections are made where the rules erred, so they are no fair test of the rules.</param>
internal sealed record TrainingText(string Text, Category Category, JobKind? Kind, bool IsCorrection);

/// <summary>A text as the rules and the classifier see it.</summary>
internal sealed record TextFeatures(KeywordEvidence Evidence, TextVector Vector);

/// <summary>A labelled text with its features, and the rules' verdict on it.</summary>
internal sealed record TrainingExample(TrainingText Labelled, TextFeatures Features)
{
    public Verdict? Rule { get; } = Features.Evidence.Verdict(Labelled.Kind);
}
