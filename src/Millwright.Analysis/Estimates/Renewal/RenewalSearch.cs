using Millwright.Statistics;

namespace Millwright.Analysis;

/// <summary>Compares the hypotheses about which tasks renew a mode, all over the stretch of log in which each knows its age.</summary>
internal sealed class RenewalSearch
{
    /// <summary>The lead in AICc that decides between "it renews" and "it does not".</summary>
    public const double Margin = 6;

    private const int MostRounds = 6;

    private readonly ModeLog _mode;
    private readonly Dictionary<TaskSet, RenewalHypothesis> _hypotheses = [];

    public RenewalSearch(ModeLog mode)
    {
        _mode = mode;
        Chosen = AsDeclared = HypothesisOf(mode.Declared);
        if (!AsDeclared.Candidates.HasEnough || mode.Undeclared.Count == 0)
        {
            return;
        }

        // Where two tasks both renew, neither may show it alone: so all of them together is a starting point too.
        HypothesisOf(mode.Declared.With(TaskSet.Of(mode.Undeclared)));
        TryNeighbours(AsDeclared);
        for (var (round, known) = (0, 0); round < MostRounds && known < _hypotheses.Count; round++)
        {
            known = _hypotheses.Count;
            var top = _hypotheses.Values.Where(h => h.Rises && h.Gain > AsDeclared.Gain + LawChoice.Margin).Prepend(AsDeclared).ToList();
            var best = top.OrderByDescending(h => h.Gain).First();
            Chosen = top.Where(h => h.Gain >= best.Gain - Margin).OrderBy(h => h.Tasks.Count).ThenByDescending(h => h.Gain).First();
            TryNeighbours(best);
            TryNeighbours(Chosen);
        }
    }

    /// <summary>The hypothesis of the declared tasks alone.</summary>
    public RenewalHypothesis AsDeclared { get; }

    /// <summary>The hypothesis of the fewest tasks that no hypothesis with a rising hazard beats by more than the margin.</summary>
    public RenewalHypothesis Chosen { get; }

    /// <summary>Every hypothesis that was tried.</summary>
    public IReadOnlyCollection<RenewalHypothesis> Tried => _hypotheses.Values;

    public RenewalHypothesis HypothesisOf(TaskSet tasks)
    {
        if (!_hypotheses.TryGetValue(tasks, out var hypothesis))
        {
            _hypotheses[tasks] = hypothesis = new(_mode, tasks, _mode.Declared);
        }

        return hypothesis;
    }

    private void TryNeighbours(RenewalHypothesis hypothesis)
    {
        foreach (var task in _mode.Undeclared)
        {
            HypothesisOf(hypothesis.Tasks.Toggled(task));
        }
    }
}
