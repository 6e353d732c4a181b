using Millwright.Core;

namespace Millwright.Analysis.Tests;

public class DrawTests
{
    private static readonly KnownStation WellKept = new KnownStation(new WeibullLaw(3, 1000), 43_800).WithPm("pm", 340, renews: true);

    [Fact]
    public void With_five_failures_under_frequent_PM_a_good_share_of_draws_has_the_PM_working()
    {
        Assert.InRange(RenewedShare(WellKept), 0.5, 0.9);
        Assert.InRange(RenewedShare(WellKept with { Life = new ExponentialLaw(1 / 8760.0) }), 0.1, 0.35);
    }

    [Fact]
    public void With_hundreds_of_memoryless_failures_almost_none_has() =>
        Assert.InRange(RenewedShare(new KnownStation(new ExponentialLaw(0.01), 40_000).WithPm("pm", 300, renews: true)), 0, 0.04);

    [Fact]
    public void With_plain_wear_nearly_all_have() =>
        Assert.InRange(RenewedShare(new KnownStation(new WeibullLaw(3, 900), 100_000).WithPm("pm", 700, renews: true)), 0.99, 1);

    [Fact]
    public void A_declared_renewal_is_never_doubted_but_the_shape_is()
    {
        var draws = Draws((WellKept with { Declared = new() { ["pm"] = [KnownStation.Mode] } }).Fit(1), 500);

        Assert.All(draws, d => Assert.Equal(["pm"], d.RenewedBy));
        Assert.Contains(draws, d => d.Life is ExponentialLaw);
        Assert.Contains(draws, d => d.Life is WeibullLaw { Shape: > 3 });
    }

    [Fact]
    public void Wearing_draws_fail_under_the_logged_PM_as_often_as_the_log()
    {
        var fit = WellKept.Fit(1);

        // A second failure between two PMs is so rare here that the chance of one is the count.
        var counts = Draws(fit, 2000).Where(d => d.RenewedBy.Count > 0).Select(d => d.Life.Cdf(340) * 43_800 / 340).Order().ToList();

        Near.Equal(fit.Estimates.Activities[0].Life.Count, counts[counts.Count / 2], 0.15);
    }

    [Theory]
    [InlineData(1, 300)]
    [InlineData(3, 900)]
    public void The_middle_95_percent_of_the_draws_holds_the_truth_about_as_often(double shape, double scale)
    {
        var station = new KnownStation(new WeibullLaw(shape, scale), 25_000) { Repair = new LognormalLaw(1, 0.6) };
        static bool Holds(IEnumerable<double> drawn, double truth) => drawn.Count(d => d < truth) is >= 5 and <= 195;

        var logs = Enumerable.Range(0, 200).Select(seed => Draws(station.Fit(seed), 200)).ToList();

        // 190 are expected, with a binomial standard deviation of 3.
        Assert.InRange(logs.Count(draws => Holds(draws.Select(d => d.Life.Mean), station.Life.Mean)), 181, 199);
        Assert.InRange(logs.Count(draws => Holds(draws.Select(d => d.Duration?.Mean ?? 0), station.Repair.Mean)), 181, 199);
    }

    [Fact]
    public void The_rate_of_a_task_that_comes_at_random_is_doubted_as_a_poisson_count_is()
    {
        var (fit, random) = ((WellKept with { Tasks = [("pm", new ExponentialLaw(1 / 340.0), true)] }).Fit(1), new Random(1));
        var logged = fit.Estimates.Activities[1].Life;
        var errors = Enumerable.Range(0, 1000).Select(_ => (logged.Law?.Mean / fit.Draw(random)[1].Life.Mean) - 1 ?? 0);

        Near.Equal(1 / Math.Sqrt(logged.Count), Math.Sqrt(errors.Average(error => error * error)), 0.1);
    }

    [Fact]
    public void A_task_keeps_its_fixed_interval() => Assert.Equal(new FixedLaw(340), WellKept.Fit(1).Draw(new Random(1))[1].Life);

    [Fact]
    public void Draws_are_the_same_on_any_thread()
    {
        var (one, other) = (WellKept.Fit(1), WellKept.Fit(1));

        Assert.Equal(
            Enumerable.Range(0, 50).Select(seed => one.Draw(new Random(seed))[0].Life),
            ParallelEnumerable.Range(0, 50).AsOrdered().Select(seed => other.Draw(new Random(seed))[0].Life));
    }

    [Fact]
    public void No_log_however_odd_gives_a_figure_or_a_draw_that_is_not_finite()
    {
        var random = new Random(1);
        var stations = Enumerable.Range(0, 200)
            .Select(_ => Logged.Station([.. Enumerable.Range(0, random.Next(1, 4)).Select(_ => OddMachine(random))])).ToArray();

        foreach (var fit in Logged.Estimate(stations).OrThrow())
        {
            var laws = fit.Estimates.Activities.SelectMany(a => new[] { a.Life, a.Duration }).OfType<LawEstimate>().ToList();
            var drawn = Enumerable.Range(0, 20).SelectMany(_ => fit.Draw(random)).SelectMany(d => new[] { d.Life, d.Duration });
            Assert.All(
                laws.Select(l => l.Law).Concat(drawn).OfType<Law>(), law => Assert.InRange(law.Mean, double.Epsilon, double.MaxValue));
            Assert.All(laws.Select(l => l.FitPValue).Append(fit.Estimates.Trend?.PValue), p => Assert.InRange(p ?? 0, 0, 1));
            Assert.All(fit.Estimates.Activities.SelectMany(a => a.Renewals), r => Assert.True(double.IsFinite(r.AiccGain ?? 0)));
        }
    }

    /// <summary>Jobs that pile up, fall on a grid or at the ends, with lengths that are missing, 0, equal or wild.</summary>
    private static MachineHistory OddMachine(Random random)
    {
        var (hours, grid, skew) =
            (random.GetItems([0, 1, 500, 1e5], 1)[0], random.GetItems([1e-9, 1, 24, 250], 1)[0], random.GetItems([0.01, 1, 1, 30], 1)[0]);
        var (lengths, timed) = (random.GetItems<double?>([null, 0, 1e-4, 0.25, 1, 2, 8, 5000], random.Next(1, 5)), random.Next(3) > 0);
        var jobs = Enumerable.Range(0, random.Next(60)).Select(_ => Math.Floor(hours * Math.Pow(random.NextDouble(), skew) / grid) * grid)
            .Order()
            .Select(at => (random.Next(3) > 0 ? Logged.Failure(at) : Logged.Pm(at) with { Category = $"pm {random.Next(2)}" })
                with
            { Hours = lengths[random.Next(lengths.Length)], HasTimeOfDay = timed, IsOpen = random.Next(30) == 0 });
        return new("Press", hours, [.. jobs], random.Next(3) == 0 ? [0, hours / 2, hours / 2, hours] : []);
    }

    private static List<ActivityDraw> Draws(StationFit fit, int count)
    {
        var random = new Random(count);
        return [.. Enumerable.Range(0, count).SelectMany(_ => fit.Draw(random)).Where(d => d.Category == KnownStation.Mode)];
    }

    private static double RenewedShare(KnownStation station) =>
        Enumerable.Range(0, 30).SelectMany(seed => Draws(station.Fit(seed), 100)).Average(d => d.RenewedBy.Count);
}
