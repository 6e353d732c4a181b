using Millwright.Statistics;

namespace Millwright.Analysis;

/// <summary>Compares the hypotheses about which tasks renew a mode, all over the stretch of log in which each knows its age.</summary>
internal sealed class RenewalSearch
{
    /// <summary>The lead in AICc that decides between "it renews" and "it does not".</summary>
    public const double Margin = 6;

    private const int MostRounds = 6;

    private readonly ModeLog mode;
    private readonly Dictionary<TaskSet, RenewalHypothesis> hypotheses = [];

    public RenewalSearch(ModeLog mode)
    {
        this.mode = mode;
        Chosen = AsDeclared = HypothesisOf(mode.Declared);
        if (!AsDeclared.Candidates.HasEnough || mode.Undeclared.Count == 0)
        {
            return;
        }

        // Where two tasks both renew, neither may show it alone: so all of them together is a starting point too.
        HypothesisOf(mode.Declared.With(TaskSet.Of(mode.Undeclared)));
        TryNeighbours(AsDeclared);
        for (var (round, known) = (0, 0); round < MostRounds && known < hypotheses.Count; round++)
        {
            known = hypotheses.Count;
            var top = hypotheses.Values.Where(c => c.Rises && c.Gain > AsDeclared.Gain + LawChoice.Margin).Prepend(AsDeclared).ToList();
            var best = top.OrderByDescending(c => c.Gain).First();
            Chosen = top.Where(c => c.Gain >= best.Gain - Margin).OrderBy(c => c.Tasks.Count).ThenByDescending(c => c.Gain).First();
            TryNeighbours(best);
            TryNeighbours(Chosen);
        }
    }

    /// <summary>The hypothesis of the declared tasks alone.</summary>
    public RenewalHypothesis AsDeclared { get; }

    /// <summary>The hypothesis of the fewest tasks that no hypothesis with a rising hazard beats by more than the margin.</summary>
    public RenewalHypothesis Chosen { get; }

    /// <summary>Every hypothesis that was tried.</summary>
    public IReadOnlyCollection<RenewalHypothesis> Tried => hypotheses.Values;

    public RenewalHypothesis HypothesisOf(TaskSet tasks)
    {
        if (!hypotheses.TryGetValue(tasks, out var hypothesis))
        {
            hypotheses[tasks] = hypothesis = new(mode, tasks, mode.Declared);
        }

        return hypothesis;
    }

    private void TryNeighbours(RenewalHypothesis hypothesis)
    {
        foreach (var task in mode.Undeclared)
        {
            HypothesisOf(hypothesis.Tasks.Toggled(task));
        }
    }
}
