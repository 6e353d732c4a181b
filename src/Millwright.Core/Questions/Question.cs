namespace Millwright.Core;

/// <summary>Something that the logs leave open, with the answers that would settle it.</summary>
/// <param name="Id">Names the question. It is the same in the next run, if the logs still leave it open.</param>
/// <param name="About">What it concerns.</param>
/// <param name="Text">The question, for a plant engineer.</param>
/// <param name="Options">The answer that was assumed, if any, and then the others, the likeliest first.</param>
public sealed record Question(string Id, QuestionTopic About, string Text, IReadOnlyList<Answer> Options)
{
    /// <summary>The rows that it concerns.</summary>
    public int Rows { get; init; }

    /// <summary>The hours of those rows; null where they are unknown.</summary>
    public double? Hours { get; init; }

    /// <summary>How far another answer could move the figures.</summary>
    public Stake Stake { get; init; }

    /// <summary>How it bears on the run.</summary>
    public QuestionWeight Weight { get; init; }

    /// <summary>Where in the logs it arose.</summary>
    public Place Place { get; init; }
}
