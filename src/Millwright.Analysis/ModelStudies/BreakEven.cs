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

    /// <summary>A given range is searched for a change of sign in so many equal parts.</summary>
    private const int Parts = 8;

    // The accuracy of a root, as a share of its bracket. A simulated profit's own error is far above the second.
    private const double ExactAccuracy = 1e-11;
    private const double SimulatedAccuracy = 1e-3;
    private const int MostIterations = 40;

    private readonly Dictionary<double, Estimate> _profits = [];
    private readonly List<Diagnostic> _diagnostics = [];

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
            var noPrices = "The model has no prices, and so no profit.";
            return new(null, [new Diagnostic(ModelStudyCodes.WrongSweep, Severity.Error, noPrices, NeedsPrices)]);
        }

        if (Root(profit => profit.Value, present, within) is not { } root)
        {
            var wasNeverSolved = _profits.Values.All(profit => profit.Value is null);
            var error = _diagnostics.Find(d => d.Severity == Severity.Error);
            return wasNeverSolved && error is not null ? new(null, [error]) : new(Estimate.Unknown, [NoneFound()]);
        }

        var notes = _diagnostics.Where(d => d.Severity != Severity.Error).DistinctBy(d => d.Code).ToList();
        if (ProfitAt(root) is { Low: var low, High: var high } && low == high)
        {
            return new(Estimate.Exact(root), notes);
        }

        double?[] ends = [Root(profit => profit.Low, root, within), Root(profit => profit.High, root, within)];
        return new(new Estimate(root, ends.Where(end => end <= root).Min(), ends.Where(end => end >= root).Max()), notes);
    }

    private Diagnostic NoneFound()
    {
        var known = _profits.Where(trial => trial.Value.Value is not null).ToList();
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
        var brackets = within is var (low, high) ? Slices(low, high) : Outward(start, value => !double.IsNaN(Profit(value)));
        foreach (var (a, b) in brackets)
        {
            if (Profit(a) == 0 || Profit(b) == 0)
            {
                return Profit(a) == 0 ? a : b;
            }

            if (Profit(a) * Profit(b) < 0)
            {
                var isExact = ProfitAt(a).Low == ProfitAt(a).High;
                return RootBetween(Profit, a, b, isExact ? ExactAccuracy : SimulatedAccuracy);
            }
        }

        return null;
    }

    /// <summary>Null where the profit is unknown at a value that the search tries.</summary>
    private static double? RootBetween(Func<double, double> profitAt, double a, double b, double accuracy)
    {
        // Brent's accuracy is absolute, in the value and in the profit alike, so both are scaled to 1.
        var size = Math.Max(Math.Abs(profitAt(a)), Math.Abs(profitAt(b)));
        var isDefined = true;
        double Scaled(double share)
        {
            var profit = profitAt(share >= 1 ? b : a + (share * (b - a))) / size;
            isDefined &= !double.IsNaN(profit);
            return isDefined ? profit : 0;
        }

        Brent.TryFindRoot(Scaled, 0, 1, accuracy, MostIterations, out var found);
        return isDefined ? a + (found * (b - a)) : null;
    }

    private static IEnumerable<(double, double)> Slices(double low, double high)
    {
        double Edge(int part) => low + (part * (high - low) / Parts);
        return Enumerable.Range(0, Parts).Select(part => (Edge(part), Edge(part + 1)));
    }

    /// <summary>
    /// Neighbouring values, nearest first. Toward one that the model does not allow, such as a probability above 1, the steps
    /// halve.
    /// </summary>
    private static IEnumerable<(double, double)> Outward(double start, Func<double, bool> isAllowed)
    {
        if (start == 0)
        {
            start = 1;
            yield return (0, start);
        }

        (double Reached, double? Refused, double Factor)[] ways = [(start, null, 2), (start, null, 0.5)];
        for (var step = 0; step < 2 * MostDoublings; step++)
        {
            var (reached, refused, factor) = ways[step % 2];
            var next = refused is { } limit ? (reached + limit) / 2 : reached * factor;
            ways[step % 2] = isAllowed(next) || !isAllowed(reached) ? (next, refused, factor) : (reached, next, factor);
            yield return (reached, next);
        }
    }

    private Estimate ProfitAt(double value)
    {
        if (!_profits.TryGetValue(value, out var profit))
        {
            var model = file.Build(With(value));
            var solved = model.Succeeded ? Solve(model.Value) : Outcome.Failure<Solution>(model.Diagnostics);
            _diagnostics.AddRange(solved.Diagnostics);
            _profits[value] = profit = solved.Value?.Measures["profit"] ?? Estimate.Unknown;
        }

        return profit;
    }

    private Outcome<Solution> Solve(Model model)
    {
        // A model in which nothing happens must not divide by 0.
        var eventsPerHour = Math.Max(new TimeScales(model).EventsPerHour, 1e-100);
        return Solver.Solve(model, options with { SimulatedHours = EventsATrial / eventsPerHour });
    }

    private Dictionary<string, double> With(double value) => new(settings) { [name] = value };
}
