using System.Runtime.InteropServices;
using Millwright.Core;

namespace Millwright.Categories;

/// <summary>The categories that the plant has given to each text, and the kinds of job that each category has been used for.</summary>
internal sealed class LabelledTexts
{
    // A correction decides its text unless the log's labels outnumber it by this much.
    private const int VotesOfCorrection = 10;

    // Added to the sum of the votes, so that a copied label is never as certain as a row's own.
    private const double VotesInReserve = 0.1;

    private readonly Dictionary<string, List<LabelVote>> _ofText = [];
    private readonly HashSet<(Category Category, JobKind Kind)> _usedFor = [];

    public LabelledTexts(IEnumerable<Case> cases)
    {
        foreach (var (text, (category, kind), isCorrection, rows) in cases)
        {
            if (category is not null && category != Category.Uncategorised && text.Length > 0)
            {
                var votes = CollectionsMarshal.GetValueRefOrAddDefault(_ofText, text, out _) ??= new(1);
                votes.Add(new LabelVote(category, kind, isCorrection ? VotesOfCorrection * rows : rows, isCorrection));
                _usedFor.Add((category, kind ?? category.Kind));
            }
        }
    }

    public int Count => _ofText.Count;

    /// <summary>Whether a job of a kind may have a category: it is of that kind, or the plant uses it for such jobs.</summary>
    public bool Suits(Category category, JobKind? kind) =>
        kind is not { } said || category.Kind == said || _usedFor.Contains((category, said));

    /// <summary>The category that most rows with this very text have; null where none has one that suits the kind.</summary>
    public Verdict? Recall(string text, JobKind? kind)
    {
        if (!_ofText.TryGetValue(text, out var votes))
        {
            return null;
        }

        var tally = votes.Where(vote => Suits(vote.Category, kind))
            .GroupBy(vote => vote.Category, (category, same) => (Category: category, Votes: same.Sum(vote => vote.Votes)))
            .OrderByDescending(entry => entry.Votes)
            .ThenBy(entry => entry.Category.Name, StringComparer.Ordinal)
            .ToList();
        if (tally.Count == 0)
        {
            return null;
        }

        var share = tally[0].Votes / (tally.Sum(entry => entry.Votes) + VotesInReserve);
        return new Verdict(tally[0].Category, CategorySource.Model, share);
    }

    public IEnumerable<TrainingText> TrainingTexts() => _ofText.Select(entry => TrainingTextOf(entry.Key, entry.Value));

    private TrainingText TrainingTextOf(string text, List<LabelVote> votes)
    {
        var first = votes[0];
        var majority = votes.Count == 1 ? null : Recall(text, null);
        var category = majority?.Category ?? first.Category;
        var kind = votes.TrueForAll(vote => vote.Kind == first.Kind) ? first.Kind : null;
        var isCorrection = votes.Exists(vote => vote.IsCorrection && vote.Category == category);
        return new TrainingText(text, category, kind, isCorrection);
    }

    private readonly record struct LabelVote(Category Category, JobKind? Kind, int Votes, bool IsCorrection);
}
