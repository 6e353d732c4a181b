using Millwright.Core;

namespace Millwright.Analysis;

/// <summary>The questions of all stages that are large enough to matter.</summary>
/// <param name="All">Those that make the run provisional first, and then by how far each could move the figures.</param>
/// <param name="Decisive">How many of them, from the first, make the run provisional.</param>
public sealed record OpenQuestions(IReadOnlyList<Question> All, int Decisive)
{
    /// <summary>More than a handful go unread. The next come up as these are answered.</summary>
    private const int MostShown = 5;

    /// <summary>A change under a hundredth is lost in the figures' own intervals.</summary>
    private const double LeastShare = 0.01;

    /// <summary>A figure that may be wrong by over a tenth is not one to act on.</summary>
    private const double ProvisionalShare = 0.1;

    public static OpenQuestions None { get; } = new([], 0);

    public bool IsProvisional => Decisive > 0;

    /// <summary>Those that a person is shown.</summary>
    public IReadOnlyList<Question> Shown => [.. All.Take(MostShown)];

    /// <summary>Only those that keep rows from being read.</summary>
    public OpenQuestions Blocking => new([.. All.Where(IsBlocking)], All.Take(Decisive).Count(IsBlocking));

    /// <summary>Weighs questions against the figures that they could move. Of two with one id, the first stays.</summary>
    public static OpenQuestions Of(IEnumerable<Question> questions, RunTotals totals)
    {
        var ranked = questions
            .DistinctBy(question => question.Id)
            .Select(question => (Question: question, Share: totals.LargestShare(question), IsDecisive: IsDecisive(question, totals)))
            .Where(weighed => weighed.Share >= LeastShare || IsBlocking(weighed.Question))
            .OrderByDescending(weighed => weighed.IsDecisive)
            .ThenByDescending(weighed => weighed.Share)
            .ThenByDescending(weighed => weighed.Question.Rows)
            .ThenBy(weighed => weighed.Question.Id, StringComparer.Ordinal)
            .ToList();
        return new OpenQuestions(ranked.ConvertAll(weighed => weighed.Question), ranked.Count(weighed => weighed.IsDecisive));
    }

    private static bool IsBlocking(Question question) => question.Weight == QuestionWeight.Blocking;

    private static bool IsDecisive(Question question, RunTotals totals) => question.Weight switch
    {
        QuestionWeight.ByStake => totals.HeadlineShare(question.Stake) > ProvisionalShare,
        QuestionWeight.Blocking => totals.ShareLeftOut(question.Rows) > ProvisionalShare,
        _ => false,
    };
}
