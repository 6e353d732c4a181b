using Millwright.Core;

namespace Millwright.Categories;

/// <summary>The keywords in one text, and the category that they point to.</summary>
internal sealed class KeywordEvidence(List<KeywordMatch> matches)
{
    // In "after the last PM", this many words may stand between "after" and the job that it puts in the past.
    private const int ReachOfPast = 2;

    // Added to the sum of the scores, so that weak keywords give a low confidence: one hint gives 0.57, and one part 0.73.
    private const double ScoreInReserve = 1.5;

    // A keyword is never as certain as a label.
    private const double HighestConfidence = 0.95;

    public IReadOnlyList<KeywordMatch> Matches => matches;

    /// <summary>Whether one of the pipeline file's own keywords points to a category.</summary>
    public bool Declares(Category category) => matches.Exists(match => match.Cue == new Cue(KeywordRole.Declared, category));

    /// <summary>Whether a word says that something was wrong.</summary>
    public bool SaysFault => matches.Exists(match => match.Cue.IsFault || match.Cue.Role == KeywordRole.Breakdown);

    /// <summary>Whether a word points to a corrective category.</summary>
    public bool NamesPart => matches.Exists(match => match.Cue.Category?.Kind == JobKind.Corrective);

    /// <summary>What the text says of its job's kind.</summary>
    public TextKind Kind()
    {
        var current = CategoryMatches();
        var kind = KindOf(current);
        var ofKind = current.FindAll(match => match.Cue.Category?.Kind == kind);
        if (kind == JobKind.Corrective)
        {
            var isPlain = SaysFault || Has(KeywordRole.Unplanned) || (Has(KeywordRole.Renewal) && ofKind.Count > 0);
            return new TextKind(kind, isPlain);
        }

        // One word of routine work may be part of a repair. Two, as in "monthly greasing", are a plan.
        var routineWords = ofKind.Where(match => match.Cue.Role == KeywordRole.Part).DistinctBy(match => match.Keyword).Count();
        var isSure = ofKind.Exists(match => match.Cue.Role >= KeywordRole.Sure);
        return ofKind.Count == 0 ? TextKind.Silent : new TextKind(kind, isSure || routineWords > 1);
    }

    /// <summary>The rules' category, of the given kind where the log says one; null where no keyword points to any.</summary>
    public Verdict? Verdict(JobKind? kind)
    {
        var current = CategoryMatches();
        kind ??= KindOf(current);
        var scores = current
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

        // This ranks the verdicts for review. It is not a measured probability.
        var share = scores[0].Score / (scores.Sum(entry => entry.Score) + ScoreInReserve);
        return new Verdict(scores[0].Category, CategorySource.Rule, Math.Min(share, HighestConfidence));
    }

    // Every overhaul has its greasing and checks, so among planned jobs the strongest word decides, not the count of words.
    private static double Score(Category category, IEnumerable<int> weights) =>
        category.Kind == JobKind.Planned ? weights.Max() : weights.Sum();

    /// <summary>The matches that point to a category, less those that are about an earlier job.</summary>
    private List<KeywordMatch> CategoryMatches() => [.. matches.Where((match, at) => match.Cue.Category is not null && !IsPast(at))];

    private bool Has(KeywordRole role) => matches.Exists(match => match.Cue.Role == role);

    private JobKind KindOf(List<KeywordMatch> current)
    {
        bool Says(JobKind kind, KeywordRole least) => current.Exists(match => match.Cue.Category?.Kind == kind && match.Cue.Role >= least);
        var namesPlan = Says(JobKind.Planned, KeywordRole.Sure) && !Has(KeywordRole.Breakdown) && !Has(KeywordRole.Unplanned);
        if (current.Find(match => match.Cue.Role == KeywordRole.Declared).Cue?.Category is { } declared)
        {
            // A keyword for a part does not turn that part's overhaul into a failure.
            return declared.Kind == JobKind.Corrective && namesPlan ? JobKind.Planned : declared.Kind;
        }

        var renewsPart = Has(KeywordRole.Renewal) && Says(JobKind.Corrective, KeywordRole.Part);
        ReadOnlySpan<(bool Holds, JobKind Kind)> firstThatHolds =
        [
            (namesPlan, JobKind.Planned),
            (SaysFault, JobKind.Corrective),
            (Says(JobKind.Operational, KeywordRole.Sure) && !renewsPart, JobKind.Operational),
            (Has(KeywordRole.Unplanned), JobKind.Corrective),
            (Says(JobKind.Planned, KeywordRole.Part) && !RenewsFirst(), JobKind.Planned),
            (Says(JobKind.Corrective, KeywordRole.Hint), JobKind.Corrective),
            (Says(JobKind.Planned, KeywordRole.Hint) && !RenewsFirst(), JobKind.Planned),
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
    private bool RenewsFirst()
    {
        var first = matches.Find(match => match.Cue.Role == KeywordRole.Renewal || match.Cue.Category?.Kind == JobKind.Planned);
        return first.Cue?.Role == KeywordRole.Renewal;
    }

    /// <summary>Whether a planned or operational keyword is about an earlier job, as in "leak since last monthly PM".</summary>
    private bool IsPast(int at)
    {
        if (at == 0 || matches[at].Cue.Category?.Kind == JobKind.Corrective)
        {
            return false;
        }

        var previous = matches[at - 1];
        if (matches[at].From - previous.To > ReachOfPast)
        {
            return false;
        }

        return previous.Cue.Role == KeywordRole.Past || (previous.Cue.Category is not null && IsPast(at - 1));
    }
}
