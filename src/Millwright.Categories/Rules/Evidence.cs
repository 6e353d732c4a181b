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

    /// <summary>Whether a word says that something was wrong.</summary>
    public bool SaysFault => matches.Exists(match => match.Cue.IsFault || match.Cue.Role == Role.Breakdown);

    /// <summary>Whether a word points to a corrective category.</summary>
    public bool NamesPart => matches.Exists(match => match.Cue.Category?.Kind == JobKind.Corrective);

    /// <summary>What the text says of its job's kind.</summary>
    public TextKind Kind()
    {
        var cues = Cues();
        var kind = KindOf(cues);
        var ofKind = cues.FindAll(match => match.Cue.Category?.Kind == kind);
        if (kind == JobKind.Corrective)
        {
            var isPlain = SaysFault || Has(Role.Unplanned) || (Has(Role.Renewal) && ofKind.Count > 0);
            return new TextKind(kind, isPlain);
        }

        // One word of routine work may be part of a repair. Two, as in "monthly greasing", are a plan.
        var routineWords = ofKind.Where(match => match.Cue.Role == Role.Part).DistinctBy(match => match.Keyword).Count();
        var isSure = ofKind.Exists(match => match.Cue.Role >= Role.Sure);
        return ofKind.Count == 0 ? TextKind.Silent : new TextKind(kind, isSure || routineWords > 1);
    }

    /// <summary>The rules' category, of the given kind where the log says one; null where no keyword points to any.</summary>
    public Verdict? Verdict(JobKind? kind)
    {
        var cues = Cues();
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

    private List<Match> Cues() => [.. matches.Where((match, at) => match.Cue.Category is not null && !IsPast(at))];

    private bool Has(Role role) => matches.Exists(match => match.Cue.Role == role);

    private JobKind KindOf(List<Match> cues)
    {
        bool Says(JobKind kind, Role least) => cues.Exists(match => match.Cue.Category?.Kind == kind && match.Cue.Role >= least);
        var namesPlan = Says(JobKind.Planned, Role.Sure) && !Has(Role.Breakdown) && !Has(Role.Unplanned);
        if (cues.Find(match => match.Cue.Role == Role.Declared).Cue?.Category is { } declared)
        {
            // A keyword for a part does not turn that part's overhaul into a failure.
            return declared.Kind == JobKind.Corrective && namesPlan ? JobKind.Planned : declared.Kind;
        }

        var renewsPart = Has(Role.Renewal) && Says(JobKind.Corrective, Role.Part);
        ReadOnlySpan<(bool Holds, JobKind Kind)> firstThatHolds =
        [
            (namesPlan, JobKind.Planned),
            (SaysFault, JobKind.Corrective),
            (Says(JobKind.Operational, Role.Sure) && !renewsPart, JobKind.Operational),
            (Has(Role.Unplanned), JobKind.Corrective),
            (Says(JobKind.Planned, Role.Part) && !RenewsFirst(), JobKind.Planned),
            (Says(JobKind.Corrective, Role.Hint), JobKind.Corrective),
            (Says(JobKind.Planned, Role.Hint) && !RenewsFirst(), JobKind.Planned),
            (RenewsFirst(), JobKind.Corrective),
        ];
        foreach (var (holds, kind) in firstThatHolds)
        {
            if (holds)
            {
                return kind;
            }
        }

        return JobKind.Operational;
    }

    // "Replaced bearing and greased it" is a repair; "monthly, replaced filter" is not.
    private bool RenewsFirst() =>
        matches.Find(match => match.Cue.Role == Role.Renewal || match.Cue.Category?.Kind == JobKind.Planned).Cue?.Role == Role.Renewal;

    private bool IsPast(int at) =>
        matches[at].Cue.Category?.Kind != JobKind.Corrective && at > 0 && matches[at].From - matches[at - 1].To <= ReachOfPast
        && (matches[at - 1].Cue.Role == Role.Past || (matches[at - 1].Cue.Category is not null && IsPast(at - 1)));
}
