using MathNet.Numerics.Statistics;
using Millwright.Core;
using Millwright.Models;

namespace Millwright.Analysis;

/// <summary>Every policy, solved on each of many plausible truths.</summary>
internal sealed class PolicyDraws
{
    private readonly IReadOnlyList<Solution>[] _solutions;
    private readonly double[][] _worths;

    /// <summary>Solves the policies' patches, of which the first is as logged. A draw is the same whatever the number of cores.</summary>
    public PolicyDraws(LoggedPlant logged, IReadOnlyList<PlantPatch> patches, PolicySolver solver, AnalysisSettings settings, double events)
    {
        var seeds = new Random(settings.Seed);
        int[] drawSeeds = [.. Enumerable.Range(0, settings.Draws).Select(_ => seeds.Next())];
        _solutions = new IReadOnlyList<Solution>[settings.Draws];
        Parallel.For(0, settings.Draws, draw =>
        {
            var truth = logged.Drawn(new Random(drawSeeds[draw]));
            var plants = patches.Select(patch => Patcher.Apply(truth, patch, logged.Description.Prices)).ToList();
            var distinct = plants.Distinct(SamePlant.Instance).ToList();
            var solved = solver.SolveAlike(distinct, events, draw + 1);
            _solutions[draw] = [.. plants.Select(plant => solved[distinct.FindIndex(other => SamePlant.Instance.Equals(other, plant))])];
        });
        _worths = [.. _solutions.Select(draw => draw.Select(solution => solver.Worth(solution.Measures)).ToArray())];
    }

    /// <summary>Whether one worth is above another by more than the arithmetic's own error.</summary>
    public static bool Beats(double worth, double other) => worth - other > 1e-10 * Math.Abs(other);

    /// <summary>The share of the draws in which a policy is best; policies that tie share the draw.</summary>
    public double ChanceBest(int policy) =>
        _worths.Average(draw => draw.Max() is var top && Beats(top, draw[policy]) ? 0 : 1.0 / draw.Count(worth => !Beats(top, worth)));

    public double ChanceBeats(int policy, int other) => _worths.Average(draw => Beats(draw[policy], draw[other]) ? 1.0 : 0);

    /// <summary>A policy's gain an hour over as logged, around its value at the fitted laws.</summary>
    public Estimate Gain(int policy, double atFitted) => Around(atFitted, [.. _worths.Select(draw => (double?)(draw[policy] - draw[0]))]);

    public Estimate Measure(int policy, string name, double? atFitted) =>
        Around(atFitted, [.. _solutions.Select(draw => draw[policy].Measures.GetValueOrDefault(name).Value)],
            unknownIsLarge: name is "mtsf" or "mtbf");

    // A draw that cannot give a figure may lie at either end: with more of those than a tail holds, there is no interval.
    // One that saw too few failures for a time to failure lies at the upper end, and leaves the lower bound standing.
    private static Estimate Around(double? value, List<double?> drawn, bool unknownIsLarge = false)
    {
        double[] known = [.. drawn.OfType<double>().Where(double.IsFinite).Order()];
        var share = (double)known.Length / drawn.Count;
        if (value is not { } middle)
        {
            return Estimate.Unknown;
        }

        double Low(double probability) => Math.Min(middle, SortedArrayStatistics.Quantile(known, probability));
        if (share >= 0.975)
        {
            return Estimate.Of(middle, Low(0.025), Math.Max(middle, SortedArrayStatistics.Quantile(known, 0.975)));
        }

        var hasLowerBound = unknownIsLarge && share >= 0.25;
        return new Estimate(middle, hasLowerBound ? Low(0.025 / share) : null, null);
    }
}
