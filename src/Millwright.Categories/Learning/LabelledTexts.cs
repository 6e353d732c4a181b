using System.Runtime.InteropServices;
using Millwright.Core;

namespace Millwright.Categories;

/// <summary>The categories that the plant has given to each text, and the kinds of job that each category has been used for.</summary>
internal sealed class LabelledTexts
{
    // A correction speaks for its text unless the log's labels outnumber it by this much.
    private const int VotesOfCorrection = 10;

    private readonly Dictionary<string, List<(Category Category, JobKind? Kind, int Votes, bool IsCorrection)>> ofText = [];
    private readonly HashSet<(Category Category, JobKind Kind)> usedFor = [];

    public LabelledTexts(IEnumerable<Case> cases)
    {
        foreach (var (text, (category, kind), isCorrection, rows) in cases)
        {
            if (category is not null && category != Category.Uncategorised && text.Length > 0)
            {
                var votes = CollectionsMarshal.GetValueRefOrAddDefault(ofText, text, out _) ??= new(1);
                votes.Add((category, kind, isCorrection ? VotesOfCorrection * rows : rows, isCorrection));
                usedFor.Add((category, kind ?? category.Kind));
            }
        }
    }

    public int Count => ofText.Count;

    /// <summary>Whether a job of a kind may have a category: it is of that kind, or the plant uses it for such jobs.</summary>
    public bool Suits(Category category, JobKind? kind) => kind is not { } said || category.Kind == said || usedFor.Contains((category, said));

    /// <summary>The category that most rows with this very text have; null where none has one that suits the kind.</summary>
    public Verdict? Recall(string text, JobKind? kind)
    {
        if (!ofText.TryGetValue(text, out var votes))
        {
            return null;
        }

        var tally = votes.Where(vote => Suits(vote.Category, kind))
            .GroupBy(vote => vote.Category, (category, same) => (Category: category, Votes: same.Sum(vote => vote.Votes)))
            .OrderByDescending(entry => entry.Votes).ThenBy(entry => entry.Category.Name, StringComparer.Ordinal)
            .ToList();
        return tally.Count == 0
            ? null
            : new Verdict(tally[0].Category, CategorySource.Model, tally[0].Votes / (tally.Sum(entry => entry.Votes) + 0.1));
    }

    public IEnumerable<Lesson> Lessons() =>
        from entry in ofText
        let votes = entry.Value
        let category = votes.Count == 1 ? votes[0].Category : Recall(entry.Key, null)?.Category ?? votes[0].Category
        select new Lesson(
            entry.Key,
            category,
            votes.TrueForAll(vote => vote.Kind == votes[0].Kind) ? votes[0].Kind : null,
            votes.Exists(vote => vote.IsCorrection && vote.Category == category));
}
