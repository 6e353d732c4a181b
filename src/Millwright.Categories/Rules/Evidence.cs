using Millwright.Core;

namespace Millwright.Categories;

/// <summary>The keywords in one text, and the category that they point to.</summary>
internal sealed class Evidence(List<Match> matches)
{
    // "After the last PM": so many words may stand between the two.
    private const int ReachOfPast = 2;

    public IReadOnlyList<Match> Matches => matches;

    /// <summary>Whether one of the pipeline file's own keywords points to a category.</summary>
    public bool Declares(Category category) => matches.Exists(match => match.Cue == new Cue(Role.Declared, category));

    /// <summary>The rules' category, of the given kind where the log says one; null where no keyword points to any.</summary>
    public Verdict? Verdict(JobKind? kind)
    {
        var cues = matches.Where((match, at) => match.Cue.Category is not null && !IsPast(at)).ToList();
        kind ??= KindOf(cues);
        var scores = cues
            .Where(match => match.Cue.Category?.Kind == kind)
            .DistinctBy(match => match.Keyword)
            .GroupBy(match => match.Cue.Category ?? Category.Uncategorised, match => (int)match.Cue.Role)
            .Select(weights => (Category: weights.Key, Score: Score(weights.Key, weights)))
            .OrderByDescending(entry => entry.Score)
            .ToList();
        if (scores.Count == 0)
        {
            return null;
        }

        // Not a measured chance, but an order: one hint gives 0.57, one part 0.73, and a rival lowers either.
        var share = scores[0].Score / (scores.Sum(entry => entry.Score) + 1.5);
        return new Verdict(scores[0].Category, CategorySource.Rule, Math.Min(share, 0.95));
    }

    // Every overhaul has its greasing and checks, so among planned jobs the strongest word decides, not the count of words.
    private static double Score(Category category, IEnumerable<int> weights) =>
        category.Kind == JobKind.Planned ? weights.Max() : weights.Sum();

    private JobKind KindOf(List<Match> cues)
    {
        bool Says(JobKind kind, Role least) => cues.Exists(match => match.Cue.Category?.Kind == kind && match.Cue.Role >= least);
        var isBreakdown = matches.Exists(match => match.Cue.Role == Role.Breakdown);

        if (cues.Find(match => match.Cue.Role == Role.Declared).Cue?.Category is { } declared)
        {
            // A keyword for a part does not turn that part's overhaul into a failure.
            return declared.Kind == JobKind.Corrective && Says(JobKind.Planned, Role.Sure) && !isBreakdown ? JobKind.Planned : declared.Kind;
        }

        return isBreakdown ? JobKind.Corrective
            : Says(JobKind.Planned, Role.Sure) ? JobKind.Planned
            : matches.Exists(match => match.Cue.IsFault) ? JobKind.Corrective
            : Says(JobKind.Operational, Role.Sure) ? JobKind.Operational
            : Says(JobKind.Planned, Role.Part) && !RenewsFirst() ? JobKind.Planned
            : Says(JobKind.Corrective, Role.Hint) ? JobKind.Corrective
            : Says(JobKind.Planned, Role.Hint) && !RenewsFirst() ? JobKind.Planned
            : RenewsFirst() ? JobKind.Corrective
            : JobKind.Operational;
    }

    // "Replaced bearing and greased it" is a repair; "monthly, replaced filter" is not.
    private bool RenewsFirst() =>
        matches.Find(match => match.Cue.Role == Role.Renewal || match.Cue.Category?.Kind == JobKind.Planned).Cue?.Role == Role.Renewal;

    private bool IsPast(int at) =>
        matches[at].Cue.Category?.Kind != JobKind.Corrective && at > 0 && matches[at].From - matches[at - 1].To <= ReachOfPast
        && (matches[at - 1].Cue.Role == Role.Past || (matches[at - 1].Cue.Category is not null && IsPast(at - 1)));
}
