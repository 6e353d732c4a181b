using Millwright.Core;
using Millwright.Models;

namespace Millwright.Analysis;

/// <summary>Sets one plant's policies side by side, at the fitted laws and over the doubt about them.</summary>
internal static class PolicyStudy
{
    public const string AsLogged = "As logged";

    // Simulated events for a policy at the fitted laws, for a point of a curve or a lever, and for a policy in one draw.
    private const double FittedEvents = 2e6;
    private const double PointEvents = 3e5;
    private const double FewestDrawEvents = 1.5e4;
    private const double MostDrawEvents = 6e4;

    /// <summary>The share of the draws above the lower end of a 95% interval.</summary>
    private const double NearlyAll = 0.975;

    public static Outcome<Study> Of(
        LoggedPlant logged,
        IReadOnlyList<Policy> given,
        Timeline timeline,
        AnalysisSettings settings,
        bool namesAsset,
        Func<FindingWarning, Diagnostic> inWords)
    {
        var asLogged = logged.Fitted();
        var solver = new PolicySolver(asLogged, settings.Seed);
        var differences = new PolicyDifferences(asLogged, settings.Currency);
        var cautions = new PolicyCautions(logged, asLogged);
        List<Doubt> Doubts(Plant plant, bool gainsAnyway) =>
        [
            .. UnknownCosts.Against(logged, asLogged, plant),
            .. PmEvidence.Against(logged, asLogged, plant, gainsAnyway),
            .. PmEvidence.AgainstMore(logged, asLogged, plant),
        ];
        List<Policy> policies = [new(AsLogged, new PlantPatch()), .. given.Count > 0 ? given : UsualPolicies.For(asLogged)];
        Plant Patched(PlantPatch patch) => Patcher.Apply(asLogged, patch, logged.Description.Prices);
        if (policies.SelectMany(policy => Faults(policy, Patched(policy.Patch), solver)).ToList() is { Count: > 0 } faults)
        {
            return Outcome.Failure<Study>(faults);
        }

        var intervals = new BestIntervals(logged, asLogged, solver, PointEvents);
        var patches = policies.Select(policy => intervals.Settle(policy.Patch, settled => Doubts(Patched(settled), gainsAnyway: false)))
            .ToList();
        intervals.DrawTheRest();
        var plants = patches.Select(Patched).ToList();
        var solved = plants.Distinct(SamePlant.Instance)
            .ToDictionary(plant => plant, plant => solver.Solve(plant, FittedEvents).OrThrow(), SamePlant.Instance);
        var worths = plants.Select(plant => solver.Worth(solved[plant].Measures)).ToList();

        // Two simulated events to a job, and 25 jobs to each logged one, keep a draw's random
        // error small beside the doubt that it stands for.
        var drawEvents = Math.Clamp(50.0 * logged.Stations.Sum(s => s.Jobs.Count()), FewestDrawEvents, MostDrawEvents);
        var draws = new PolicyDraws(logged, patches, solver, settings, drawEvents);
        var hoursAYear = timeline.WorkingHoursAYear * (1 - logged.OperationalShare());
        List<IReadOnlyList<Doubt>> doubts =
            [.. plants.Select((plant, i) => Doubts(plant, gainsAnyway: draws.ChanceBeats(i, 0) >= NearlyAll))];
        string? Twin(int i) =>
            plants.FindIndex(plant => SamePlant.Instance.Equals(plant, plants[i])) is var first && first < i ? policies[first].Name : null;
        PolicyResult Result(Policy policy, int i) => new()
        {
            Name = policy.Name,
            Description = differences.Of(plants[i], policy.Patch) with { SameAs = Twin(i) },
            Plant = plants[i] with { Name = policy.Name },
            Rank = 1 + worths.Count(other => PolicyDraws.Beats(other, worths[i])),
            ChanceBest = draws.ChanceBest(i),
            ChanceBetter = draws.ChanceBeats(i, 0),
            Method = solved[plants[i]].Method,
            Intervals = plants[i].Stations.SelectMany(s => s.Maintenance.Select(t => ($"{s.Name}.{t.Name}", t.Every.Mean))).ToDictionary(),
            Measures = solved[plants[i]].Measures.ToDictionary(m => m.Key, m => draws.Measure(i, m.Key, m.Value.Value)),
            GainAYear = draws.Gain(i, worths[i] - worths[0]).Times(hoursAYear),
            Doubts = doubts[i],
            Cautions = cautions.Of(plants[i], policy.Patch, doubts[i]),
        };

        List<PolicyResult> results = [.. policies.Select(Result)];
        var (chains, notes) = WhatIfChains.Of(logged.AtLoggedRates());
        var (diagram, diagramNotes) = StateDiagram.Of(asLogged) is { } whole
            ? (whole, [])
            : SimplifiedPlants.FirstThatFits(logged.AtLoggedRates(), smaller => StateDiagram.Of(smaller));
        var levers = Levers.Of(logged, solver, hoursAYear, PointEvents);
        var asset = namesAsset ? timeline.Titles.Shown(logged.Name) : null;
        var currency = asLogged.Economics is null ? null : settings.Currency;
        var study = new Study
        {
            Name = logged.Name,
            Policies = results,
            Economics = asLogged.Economics,
            Currency = settings.Currency,
            HoursAYear = hoursAYear,
            Draws = settings.Draws,
            Advice = new Adviser(results, draws, levers).Advise() with { Asset = asset, Currency = currency },
            Curves = intervals.Curves,
            Levers = levers,
            Checks = MeasureChecks.OfPlant(logged, results[0].Measures),
            Assumptions = [.. Assumptions.Of(logged, asLogged)],
            Diagram = diagram,
            DiagramNotes = diagramNotes,
            WhatIf = chains,
            WhatIfNotes = notes,
        };

        // The usual policies are not the user's, so they get no warning.
        var notAdvised =
            from pair in given.Zip(results.Skip(1), (policy, result) => (policy, result))
            where !pair.result.Supported
            select new FindingWarning.NotAdvised(pair.policy.Name, asset, pair.result.Doubts[0], pair.policy.Patch.Place);
        return Outcome.Success(study, [.. PlantWarnings.Of(logged, asLogged, study.Checks), .. notAdvised.Select(inWords)]);
    }

    // The solver's own checks, with a token simulation, at the place of the policy.
    private static IEnumerable<Diagnostic> Faults(Policy policy, Plant plant, PolicySolver solver) =>
        from fault in Solver.Solve(plant, solver.Trial).Diagnostics
        where fault.Severity == Severity.Error
        select fault with { Message = $"In the policy \"{policy.Name}\": {fault.Message}", Place = policy.Patch.Place };
}
