using Millwright.Core;

namespace Millwright.Models;

/// <summary>Plans and runs the replications. How they are shared among cores has no effect on the result.</summary>
internal static class Simulator
{
    private const int Replications = 32;

    /// <summary>Each round runs √2 times as far as the last, and the warm-up ends seven rounds back: at an eleventh of the run.</summary>
    private const int WarmUpRounds = 7;

    private const int FewestEventsEach = 4000;

    /// <summary>Over given hours, two long histories are cut into batches: they waste less on warm-up than many short ones.</summary>
    private const int Histories = 2;
    private const int BatchesEach = 10;

    // The long run may spend this share of the budget of events. The rest is for the MTSF.
    private const double LongRunShare = 0.75;

    // A replication must cover so many of the longest lives that have a memory, to forget that it started all new.
    private const int LivesToForgetStart = 50;

    // Below so many events, handing work to other cores costs more than it saves.
    private const int EventsWorthSharing = 100_000;

    // Short of overflow, for a model in which next to nothing happens.
    private const double LongestHorizonHours = 1e200;

    // The sum of the batches' hours misses the hours asked for by rounding.
    private const double CompleteShareOfHours = 0.999;

    // So near the limit on events, another round would add too little.
    private const double SpentShareOfLimit = 0.95;

    private const int MostMeasuresNamed = 5;

    // The fractional parts of its multiples are spread evenly, and never repeat.
    private const double GoldenRatio = 0.6180339887498949;

    public static Solution Solve(Model model, SolveOptions options, List<Diagnostic> diagnostics)
    {
        var scales = new TimeScales(model);
        var (runs, batches) = options.SimulatedHours is { } hours
            ? OverHours(model, scales, options, hours)
            : UntilPrecise(model, scales, options);
        var measures = new BatchMeasures(model, scales, batches).All();
        var events = runs.Sum(run => run.Events);

        // Where the long run never failed, runs from new would spend their budget in vain.
        if (runs.Any(run => run.HasFailed))
        {
            var budget = options.SimulatedHours is null ? options.EventBudget - events : FirstFailureBudget(events, batches);
            (measures[MeasureKeys.Mtsf], var spent) = FirstFailure.Mean(model, options, budget);
            events += spent;
        }

        if (scales.Laws.Find(HasHeavyTail) is { } heavy)
        {
            var message = $"The law {heavy} has so heavy a tail that simulated intervals may be too narrow.";
            diagnostics.Add(
                new Diagnostic(ModelCodes.HeavyTail, Severity.Warning, message, "Compare several seeds, or use a lighter law."));
        }

        var ranAllHours = options.SimulatedHours is { } asked && batches.Sum(batch => batch.Hours) >= CompleteShareOfHours * asked;
        if (!ranAllHours && Imprecise(measures, model, options.Precision).ToList() is { Count: > 0 } imprecise)
        {
            diagnostics.Add(ImpreciseWarning(imprecise, events, options.Precision));
        }

        return new Solution(SolveMethod.Simulate, null, measures) { Events = events };
    }

    /// <summary>Runs numbered pieces of work, on all cores where there is enough to repay the hand-over.</summary>
    public static void RunPieces(int pieces, double events, Action<int> work)
    {
        if (events > EventsWorthSharing)
        {
            Parallel.For(0, pieces, work);
            return;
        }

        for (var piece = 0; piece < pieces; piece++)
        {
            work(piece);
        }
    }

    /// <summary>Whether the variance is infinite, or lies mostly in lives too rare for a simulation to meet.</summary>
    private static bool HasHeavyTail(Law law) => law is LoglogisticLaw { Shape: <= 2 } or LognormalLaw { Sigma: >= 2.5 };

    private static Diagnostic ImpreciseWarning(List<string> measures, long events, double precision)
    {
        var others = measures.Count > MostMeasuresNamed ? " and others" : "";
        var names = string.Join(", ", measures.Take(MostMeasuresNamed)) + others;
        return new Diagnostic(
            ModelCodes.Imprecise,
            Severity.Warning,
            FormattableString.Invariant($"After {events:N0} events, these are not within {100 * precision:G3}%: {names}."),
            "Their intervals stand, and one with fewer than ten events is unknown. A larger budget of events would narrow them.");
    }

    /// <summary>A quarter of the long run's events. A short run with rare failures gets more, to see enough of them.</summary>
    private static long FirstFailureBudget(long events, ReplicationTotals[] batches)
    {
        const double FailuresWanted = 40;
        const double MostTimesLongRun = 4;
        const double LeastExtra = 2000;
        const double MostExtra = 80_000;

        var timesLongRun = Math.Min(MostTimesLongRun, FailuresWanted / batches.Sum(batch => batch.Failures));
        var toSeeEnough = (long)Math.Clamp(events * timesLongRun, LeastExtra, MostExtra);
        return Math.Max(events / 4, toSeeEnough);
    }

    private static (Replication[] Runs, ReplicationTotals[] Batches) OverHours(
        Model model, TimeScales scales, SolveOptions options, double hours)
    {
        var runs = new Replication[Histories];
        var batches = new ReplicationTotals[Histories * BatchesEach];
        var weights = Enumerable.Range(0, batches.Length).Select(Uneven).Sum();
        RunPieces(Histories, hours * scales.EventsPerHour, r =>
        {
            var run = runs[r] = Replication.Of(model, options.Seed, "long run", r);
            var eventsEachBatch = Math.Max(1, options.EventBudget / (Histories * (BatchesEach + 1)));
            void Advance(double stretch) => run.Advance(stretch, run.Events + eventsEachBatch);

            // The warm-up is as long as a batch.
            Advance(hours / Histories / BatchesEach * Uneven(r));
            for (var b = r * BatchesEach; b < (r + 1) * BatchesEach; b++)
            {
                var before = run.Totals.Since();
                Advance(hours * Uneven(b) / weights);
                batches[b] = run.Totals.Since(before);
            }
        });
        return (runs, batches);
    }

    private static (Replication[] Runs, ReplicationTotals[] Batches) UntilPrecise(Model model, TimeScales scales, SolveOptions options)
    {
        var runs = Enumerable.Range(0, Replications).Select(r => Replication.Of(model, options.Seed, "long run", r)).ToArray();
        var roundEnds = runs.Select(run => new Queue<ReplicationTotals>([run.Totals.Since()])).ToArray();
        var batches = new ReplicationTotals[Replications];
        var limit = (long)(LongRunShare * options.EventBudget / Replications) + runs[0].Events + 1;
        var longestLife = scales.Laws.Where(law => Memoryless.RateOf(law) is null).Select(law => law.Mean).DefaultIfEmpty().Max();
        var horizon = scales.EventsPerHour > 0 ? 1 / scales.EventsPerHour : 1;
        for (var growth = Math.Sqrt(2); horizon < LongestHorizonHours; horizon *= growth)
        {
            RunPieces(Replications, runs.Sum(run => run.Events), r =>
            {
                // The limit is only a backstop: to stop at a count of events, and not at a time, would bias the totals.
                runs[r].Advance(Math.Max(0, (horizon * Uneven(r)) - runs[r].Totals.Hours), 2 * limit);
                var warmUpEnd = roundEnds[r].Count < WarmUpRounds ? roundEnds[r].Peek() : roundEnds[r].Dequeue();
                batches[r] = runs[r].Totals.Since(warmUpEnd);
                roundEnds[r].Enqueue(runs[r].Totals.Since());
            });
            var events = runs.Average(run => run.Events);
            var isSpent = scales.EventsPerHour == 0 || events > SpentShareOfLimit * limit;
            var isLongEnough = events >= FewestEventsEach && horizon >= LivesToForgetStart * longestLife;
            if (isSpent || (isLongEnough && IsPrecise(new BatchMeasures(model, scales, batches).All())))
            {
                break;
            }

            growth = Math.Min(Math.Sqrt(2), limit / events);
        }

        return (runs, batches);

        bool IsPrecise(OrderedDictionary<string, Estimate> measures) =>
            Imprecise(measures, model, options.Precision).All(name => name == MeasureKeys.Mtsf);
    }

    /// <summary>
    /// A factor near 1. Stretches of unequal length end at all phases of a fixed schedule, so that its rounding shows in
    /// their spread.
    /// </summary>
    private static double Uneven(int number) => 0.95 + (0.1 * ((number + 1) * GoldenRatio % 1));

    /// <summary>Those of unavailability, MTBF, MTSF and the job rates that are not yet within the precision.</summary>
    private static IEnumerable<string> Imprecise(OrderedDictionary<string, Estimate> measures, Model model, double precision)
    {
        var jobRates = model.ActivityNames().Select(MeasureKeys.JobsOf).ToHashSet();
        var canFail = CanFail(model);
        var canStop = canFail || CanStopForPlannedWork(model);
        bool IsWithin(Estimate estimate, double? scale) => (estimate.High - estimate.Low) / 2 <= precision * scale;
        bool IsImprecise(string key, Estimate estimate) => key switch
        {
            MeasureKeys.Availability => canStop && !IsWithin(estimate, 1 - estimate.Value),
            MeasureKeys.Mtsf or MeasureKeys.Mtbf => canFail && !IsWithin(estimate, estimate.Value),
            _ => jobRates.Contains(key) && !IsWithin(estimate, estimate.Value),
        };

        return measures.Keys.Where(key => IsImprecise(key, measures[key]));
    }

    private static bool CanFail(Model model) => model is Plant plant
        ? plant.Stations.Any(station => station.Failures.Count > 0)
        : ((StateTable)model).States.Any(state => state.Status == StateStatus.Failed);

    /// <summary>A plant can where its crews can have more of a station's machines in hand than it has to spare.</summary>
    private static bool CanStopForPlannedWork(Model model) => model is Plant plant
        ? plant.Stations.Any(station => station.Maintenance.Count > 0 && station.Count - station.Need < plant.Crews)
        : ((StateTable)model).States.Any(state => state.Status == StateStatus.Down);
}
