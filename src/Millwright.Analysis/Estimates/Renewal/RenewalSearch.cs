using Millwright.Statistics;

namespace Millwright.Analysis;

/// <summary>Compares the hypotheses about which tasks renew a mode, all over the stretch of log in which each knows its age.</summary>
internal sealed class RenewalSearch
{
    /// <summary>The lead in AICc that decides between "it renews" and "it does not".</summary>
    public const double Margin = 6;

    private const int MostRounds = 6;

    private readonly ModeLog mode;
    private readonly Dictionary<TaskSet, Clock> clocks = [];

    public RenewalSearch(ModeLog mode)
    {
        this.mode = mode;
        Chosen = AsDeclared = ClockOf(mode.Declared);
        if (!AsDeclared.Contest.HasEnough || mode.Undeclared.Count == 0)
        {
            return;
        }

        // Where two tasks both renew, neither may show it alone: so all of them together is a starting point too.
        ClockOf(mode.Declared.With(TaskSet.Of(mode.Undeclared)));
        TryNeighbours(AsDeclared);
        for (var (round, known) = (0, 0); round < MostRounds && known < clocks.Count; round++)
        {
            known = clocks.Count;
            var top = clocks.Values.Where(c => c.Rises && c.Gain > AsDeclared.Gain + LawChoice.Margin).Prepend(AsDeclared).ToList();
            var best = top.OrderByDescending(c => c.Gain).First();
            Chosen = top.Where(c => c.Gain >= best.Gain - Margin).OrderBy(c => c.Tasks.Count).ThenByDescending(c => c.Gain).First();
            TryNeighbours(best);
            TryNeighbours(Chosen);
        }
    }

    /// <summary>The clock of the declared tasks alone.</summary>
    public Clock AsDeclared { get; }

    /// <summary>The clock of the fewest tasks that no hypothesis with a rising hazard beats by more than the margin.</summary>
    public Clock Chosen { get; }

    /// <summary>Every hypothesis that was tried.</summary>
    public IReadOnlyCollection<Clock> Tried => clocks.Values;

    public Clock ClockOf(TaskSet tasks)
    {
        if (!clocks.TryGetValue(tasks, out var clock))
        {
            clocks[tasks] = clock = new(mode, tasks, mode.Declared);
        }

        return clock;
    }

    private void TryNeighbours(Clock clock)
    {
        foreach (var task in mode.Undeclared)
        {
            ClockOf(clock.Tasks.Toggled(task));
        }
    }
}
