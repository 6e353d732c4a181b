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

    public static Solution Solve(Model model, SolveOptions options, List<Diagnostic> diagnostics)
    {
        var pace = new TimeScales(model);
        var (runs, batches) = options.SimulatedHours is { } hours ? OverHours(model, pace, options, hours) : UntilPrecise(model, pace, options);
        var measures = new BatchMeasures(model, pace, batches).All();
        var events = runs.Sum(run => run.Events);

        // Where the long run never failed, runs from new would spend their budget in vain.
        if (runs.Any(run => run.HasFailed))
        {
            var budget = options.SimulatedHours is null ? options.EventBudget - events : FirstFailureBudget(events, batches);
            (measures[MeasureKeys.Mtsf], var spent) = FirstFailure.Mean(model, options, budget);
            events += spent;
        }

        if (pace.Laws.Find(law => law is LoglogisticLaw { Shape: <= 2 } or LognormalLaw { Sigma: >= 2.5 }) is { } heavy)
        {
            var message = $"The law {heavy} has so heavy a tail that simulated intervals may be too narrow.";
            diagnostics.Add(new Diagnostic(ModelCodes.HeavyTail, Severity.Warning, message, "Compare several seeds, or use a lighter law."));
        }

        var stoppedShort = options.SimulatedHours is not { } asked || batches.Sum(batch => batch.Hours) < 0.999 * asked;
        if (stoppedShort && Imprecise(measures, model, options.Precision).ToList() is { Count: > 0 } loose)
        {
            var names = string.Join(", ", loose.Take(5)) + (loose.Count > 5 ? " and others" : "");
            diagnostics.Add(new Diagnostic(
                ModelCodes.Imprecise,
                Severity.Warning,
                FormattableString.Invariant($"After {events:N0} events, these are not within {100 * options.Precision:G3}%: {names}."),
                "Their intervals stand, and one with fewer than ten events is unknown. A larger budget of events would narrow them."));
        }

        return new Solution(SolveMethod.Simulate, null, measures) { Events = events };
    }

    /// <summary>Runs numbered pieces of work, on all cores where there is enough to repay the hand-over.</summary>
    public static void Share(int pieces, double events, Action<int> work)
    {
        if (events > 100_000)
        {
            Parallel.For(0, pieces, work);
            return;
        }

        for (var piece = 0; piece < pieces; piece++)
        {
            work(piece);
        }
    }

    /// <summary>A quarter of the long run's events; a short run with rare failures gets up to four times them, to see about forty.</summary>
    private static long FirstFailureBudget(long events, Tally[] batches) =>
        Math.Max(events / 4, (long)Math.Clamp(events * Math.Min(4, 40.0 / batches.Sum(batch => batch.Failures)), 2000, 80_000));

    private static (Replication[] Runs, Tally[] Batches) OverHours(Model model, TimeScales pace, SolveOptions options, double hours)
    {
        var runs = new Replication[Histories];
        var batches = new Tally[Histories * BatchesEach];
        var weights = Enumerable.Range(0, batches.Length).Select(Uneven).Sum();
        Share(Histories, hours * pace.EventsPerHour, r =>
        {
            var run = runs[r] = Replication.Of(model, options.Seed, "long run", r);
            void Advance(double stretch) =>
                run.Advance(stretch, run.Events + Math.Max(1, options.EventBudget / (Histories * (BatchesEach + 1))));
            Advance(hours / Histories / 10 * Uneven(r));
            for (var b = r * BatchesEach; b < (r + 1) * BatchesEach; b++)
            {
                var before = run.Tally.Since();
                Advance(hours * Uneven(b) / weights);
                batches[b] = run.Tally.Since(before);
            }
        });
        return (runs, batches);
    }

    private static (Replication[] Runs, Tally[] Batches) UntilPrecise(Model model, TimeScales pace, SolveOptions options)
    {
        var runs = Enumerable.Range(0, Replications).Select(r => Replication.Of(model, options.Seed, "long run", r)).ToArray();
        var marks = runs.Select(run => new Queue<Tally>([run.Tally.Since()])).ToArray();
        var batches = new Tally[Replications];
        var limit = (long)(0.75 * options.EventBudget / Replications) + runs[0].Events + 1;
        var memory = pace.Laws.Where(law => Memoryless.RateOf(law) is null).Select(law => law.Mean).DefaultIfEmpty().Max();
        var horizon = pace.EventsPerHour > 0 ? 1 / pace.EventsPerHour : 1;
        for (var growth = Math.Sqrt(2); horizon < 1e200; horizon *= growth)
        {
            Share(Replications, runs.Sum(run => run.Events), r =>
            {
                // The limit is only a backstop: to stop at a count of events, and not at a time, would bias the tally.
                runs[r].Advance(Math.Max(0, (horizon * Uneven(r)) - runs[r].Tally.Hours), 2 * limit);
                batches[r] = runs[r].Tally.Since(marks[r].Count < WarmUpRounds ? marks[r].Peek() : marks[r].Dequeue());
                marks[r].Enqueue(runs[r].Tally.Since());
            });
            var events = runs.Average(run => run.Events);
            if (pace.EventsPerHour == 0 || events > 0.95 * limit
                || (events >= FewestEventsEach && horizon >= 50 * memory && IsPrecise(new BatchMeasures(model, pace, batches).All())))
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
    private static double Uneven(int number) => 0.95 + (0.1 * ((number + 1) * 0.6180339887498949 % 1));

    /// <summary>Those of unavailability, MTBF, MTSF and the job rates that are not yet within the precision.</summary>
    private static IEnumerable<string> Imprecise(OrderedDictionary<string, Estimate> measures, Model model, double precision)
    {
        var (stations, states) = ((model as Plant)?.Stations ?? [], (model as StateTable)?.States ?? []);
        var canFail = stations.Any(s => s.Failures.Count > 0) || states.Any(s => s.Status == StateStatus.Failed);
        var canStop = canFail
            || stations.Any(s => s.Maintenance.Count > 0 && s.Count - s.Need < (model as Plant)?.Crews)
            || states.Any(s => s.Status == StateStatus.Down);
        return measures.Where(measure => measure.Key switch
        {
            MeasureKeys.Availability => canStop && !((measure.Value.High - measure.Value.Low) / 2 <= precision * (1 - measure.Value.Value)),
            MeasureKeys.Mtsf or MeasureKeys.Mtbf => canFail && !IsWithin(measure.Value),
            _ => measure.Key.StartsWith(MeasureKeys.JobsOf(""), StringComparison.Ordinal) && !IsWithin(measure.Value),
        }).Select(measure => measure.Key);

        bool IsWithin(Estimate estimate) => (estimate.High - estimate.Low) / 2 <= precision * estimate.Value;
    }
}
