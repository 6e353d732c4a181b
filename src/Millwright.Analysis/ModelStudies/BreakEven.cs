using MathNet.Numerics.RootFinding;
using Millwright.Core;
using Millwright.Models;

namespace Millwright.Analysis;

/// <summary>Finds the value of one parameter or price at which a model's profit is 0.</summary>
internal sealed class BreakEven(ModelFile file, IReadOnlyDictionary<string, double> settings, string name, SolveOptions options)
{
    public const string NeedsPrices = "Give it prices under \"economics\", or set one: --set revenue=400.";

    /// <summary>The search goes up and down by factors of 2, this many times: a billion either way.</summary>
    private const int MostDoublings = 30;

    /// <summary>A simulated model gets about so many events at each trial, on the same random numbers.</summary>
    private const double EventsATrial = 1e6;

    private readonly Dictionary<double, Estimate> profits = [];
    private readonly List<Diagnostic> diagnostics = [];

    /// <summary>
    /// The value, with those at which the ends of a simulated profit's interval are 0; null, with errors, where the call is
    /// wrong.
    /// </summary>
    public SweepCell Find((double Low, double High)? within)
    {
        var model = file.Build(settings);
        if (!model.Succeeded || file.ValueOf(name, settings) is not { } present)
        {
            // Setting a name that the model lacks brings the error that lists those that it has.
            return new(null, (model.Succeeded ? file.Build(With(1)) : model).Diagnostics);
        }

        if (model.Value.Economics is null)
        {
            return new(
                null, [new Diagnostic(ModelStudyCodes.WrongSweep, Severity.Error, "The model has no prices, and so no profit.", NeedsPrices)]);
        }

        if (Root(profit => profit.Value, present, within) is not { } root)
        {
            return profits.Values.All(profit => profit.Value is null) && diagnostics.Exists(d => d.Severity == Severity.Error)
                ? new(null, [diagnostics.First(d => d.Severity == Severity.Error)])
                : new(Estimate.Unknown, [NoneFound()]);
        }

        var notes = diagnostics.Where(d => d.Severity != Severity.Error).DistinctBy(d => d.Code).ToList();
        if (ProfitAt(root) is { Low: var low, High: var high } && low == high)
        {
            return new(Estimate.Exact(root), notes);
        }

        double?[] ends = [Root(profit => profit.Low, root, within), Root(profit => profit.High, root, within)];
        return new(new Estimate(root, ends.Where(end => end <= root).Min(), ends.Where(end => end >= root).Max()), notes);
    }

    private Diagnostic NoneFound()
    {
        var known = profits.Where(trial => trial.Value.Value is not null).ToList();
        var message = known.Count == 0
            ? $"Profit is unknown at every value of {name} that was tried."
            : $"Profit stays {(known[0].Value.Value > 0 ? "above" : "below")} 0 at each {name} tried, "
                + $"from {known.Min(t => t.Key):G4} to {known.Max(t => t.Key):G4}.";
        return new Diagnostic(
            ModelStudyCodes.NoBreakEven, Severity.Warning, message, $"To look elsewhere, give the range: --break-even {name}=FROM..TO.");
    }

    private double? Root(Func<Estimate, double?> part, double start, (double Low, double High)? within)
    {
        double Profit(double value) => part(ProfitAt(value)) ?? double.NaN;
        foreach (var (a, b) in within is var (low, high) ? Slices(low, high) : Outward(start, value => !double.IsNaN(Profit(value))))
        {
            if (Profit(a) == 0 || Profit(b) == 0)
            {
                return Profit(a) == 0 ? a : b;
            }

            if (Profit(a) * Profit(b) < 0)
            {
                // Brent's accuracy is absolute, in the value and in the profit alike, so both are scaled to 1.
                var size = Math.Max(Math.Abs(Profit(a)), Math.Abs(Profit(b)));
                var accuracy = ProfitAt(a).Low == ProfitAt(a).High ? 1e-11 : 1e-3;
                var isDefined = true;
                double Scaled(double share)
                {
                    var profit = Profit(share >= 1 ? b : a + (share * (b - a))) / size;
                    isDefined &= !double.IsNaN(profit);
                    return isDefined ? profit : 0;
                }

                Brent.TryFindRoot(Scaled, 0, 1, accuracy, 40, out var found);
                return isDefined ? a + (found * (b - a)) : null;
            }
        }

        return null;
    }

    private static IEnumerable<(double, double)> Slices(double low, double high) =>
        Enumerable.Range(0, 8).Select(i => (low + (i * (high - low) / 8), low + ((i + 1) * (high - low) / 8)));

    /// <summary>
    /// Neighbouring values, nearest first. Toward one that the model does not allow, such as a probability above 1, the steps
    /// halve.
    /// </summary>
    private static IEnumerable<(double, double)> Outward(double start, Func<double, bool> isAllowed)
    {
        if (start == 0)
        {
            yield return (0, start = 1);
        }

        (double Reached, double? Refused, double Factor)[] ways = [(start, null, 2), (start, null, 0.5)];
        for (var step = 0; step < 2 * MostDoublings; step++)
        {
            var (reached, refused, factor) = ways[step % 2];
            var next = (reached + refused) / 2 ?? reached * factor;
            ways[step % 2] = isAllowed(next) || !isAllowed(reached) ? (next, refused, factor) : (reached, next, factor);
            yield return (reached, next);
        }
    }

    private Estimate ProfitAt(double value)
    {
        if (!profits.TryGetValue(value, out var profit))
        {
            var model = file.Build(With(value));
            var solved = model.Succeeded
                ? Solver.Solve(
                    model.Value, options with { SimulatedHours = EventsATrial / Math.Max(new TimeScales(model.Value).EventsPerHour, 1e-100) })
                : Outcome.Failure<Solution>(model.Diagnostics);
            diagnostics.AddRange(solved.Diagnostics);
            profits[value] = profit = solved.Value?.Measures["profit"] ?? Estimate.Unknown;
        }

        return profit;
    }

    private Dictionary<string, double> With(double value) => new(settings) { [name] = value };
}
