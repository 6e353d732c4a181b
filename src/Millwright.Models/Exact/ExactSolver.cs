using Millwright.Core;

namespace Millwright.Models;

/// <summary>The Markov-regenerative solver.</summary>
internal static class ExactSolver
{
    /// <summary>
    /// The solution; or null, with the <paramref name="obstacle"/> as a clause. It has moments only where every law is
    /// exponential.
    /// </summary>
    public static Solution? Solve(Model model, SolveOptions options, out string? obstacle)
    {
        if (GraphOf(model, options.StateLimit, out obstacle) is not { } graph)
        {
            return null;
        }

        var uniformiser = new Uniformiser();
        if (EmbeddedChain.Of(graph, uniformiser, restartsOnFailure: false) is not { } chain
            || LongRun.Of(graph, chain) is not { } longRun
            || Mtsf(graph, uniformiser) is not { } mtsf)
        {
            obstacle = FormattableString.Invariant(
                $"its {graph.States.Count:N0} states could not be solved to eight digits within the limit on work");
            return null;
        }

        var isMarkov = graph.States.TrueForAll(state => state.Clock is null);
        return new Solution(SolveMethod.Exact, graph.States.Count, longRun.Measures(model, mtsf))
        {
            Details = options.WithDetails ? StateDetails.Of(graph, chain, longRun) : [],
            Moments = options.AtHours.Count > 0 && isMarkov ? Moments(graph, options.AtHours) : [],
        };
    }

    public static StateGraph? GraphOf(Model model, int stateLimit, out string? obstacle)
    {
        if (model is not StateTable table)
        {
            return PlantGraph.Of((Plant)model, stateLimit, out obstacle);
        }

        obstacle = table.States.Count > stateLimit ? FormattableString.Invariant($"the model has more than {stateLimit:N0} states") : null;
        return obstacle is null ? TableGraph.Of(table) : null;
    }

    private static bool IsFailed(GraphState state) => state.Status == StateStatus.Failed;

    /// <summary>Null where it could not be solved.</summary>
    private static double? Mtsf(StateGraph graph, Uniformiser uniformiser)
    {
        if (IsFailed(graph.States[0]))
        {
            return 0;
        }

        if (!graph.States.Exists(IsFailed))
        {
            return double.PositiveInfinity;
        }

        var chain = EmbeddedChain.Of(graph, uniformiser, restartsOnFailure: true);
        return chain is null ? null : LongRun.Of(graph, chain)?.HoursBetweenRestarts;
    }

    /// <summary>
    /// A time after the start is the end of a fixed clock that every arc leaves running. Empty where that is too much work.
    /// </summary>
    private static List<Moment> Moments(StateGraph graph, IReadOnlyList<double> times)
    {
        var uniformiser = new Uniformiser();
        double? Chance(Subchain chain, double hours, Func<StateStatus, bool> counts)
        {
            var chances = hours == 0 ? [1] : uniformiser.Follow(chain, new FixedLaw(hours))?.AtEnd;
            return chances?.Where((_, i) => counts(graph.States[chain.States[i]].Status)).Sum();
        }

        var whole = new Subchain(graph, 0, _ => true);
        var unfailed = new Subchain(graph, 0, arc => graph.States[arc.To].Status != StateStatus.Failed);
        var moments = new List<Moment>();
        foreach (var hours in times.Distinct().Order())
        {
            if (Chance(unfailed, hours, _ => graph.States[0].Status != StateStatus.Failed) is not { } reliability
                || Chance(whole, hours, status => status == StateStatus.Up) is not { } availability)
            {
                return [];
            }

            moments.Add(
                new Moment(hours, Estimate.Exact(Math.Min(1, reliability)), Estimate.Exact(Math.Min(1, availability)), SolveMethod.Exact));
        }

        return moments;
    }
}
