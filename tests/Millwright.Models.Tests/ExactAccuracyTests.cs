using MathNet.Numerics;
using Millwright.Core;
using static Millwright.Models.Tests.Given;

namespace Millwright.Models.Tests;

public class ExactAccuracyTests
{
    // The two-unit paper's formulas, with the law's Laplace transform integrated by mpmath at 40 digits.
    [Theory]
    [InlineData("lognormal: {mu: 1, sigma: 3}", 1e-9, 2.044968849589e+15, 0.9999999996214, 1.999999021233e-9)]
    [InlineData("lognormal: {mu: 1, sigma: 3}", 0.01, 385.3551378892, 0.2055077248877, 0.002884541995251)]
    [InlineData("lognormal: {mu: 1, sigma: 3}", 3, 0.5432811484434, 0.001221669630545, 0.0008423775588067)]
    [InlineData("lognormal: {mu: 1, sigma: 0.001}", 1e-9, 1.839396298659e+17, 1.0, 1.999999989127e-9)]
    [InlineData("lognormal: {mu: 1, sigma: 0.001}", 0.01, 1964.509571562, 0.9992873749482, 0.01894183798836)]
    [InlineData("lognormal: {mu: 1, sigma: 0.001}", 3, 0.5000479051094, 0.122606640733, 0.0001057075297804)]
    [InlineData("weibull: {shape: 0.2, scale: 2}", 1e-9, 2.083397320117e+15, 0.9999999999855, 1.99999904e-9)]
    [InlineData("weibull: {shape: 0.2, scale: 2}", 0.01, 433.7013301947, 0.2035045878091, 0.003009346995637)]
    [InlineData("weibull: {shape: 0.2, scale: 2}", 3, 0.6464904773222, 0.001063692070117, 0.001948474697774)]
    [InlineData("weibull: {shape: 40, scale: 5}", 1e-9, 1.014019888679e+17, 1.0, 1.999999980277e-9)]
    [InlineData("weibull: {shape: 40, scale: 5}", 0.01, 1139.25013999, 0.997720934619, 0.01812247780389)]
    [InlineData("weibull: {shape: 40, scale: 5}", 3, 0.5000000714326, 0.06760130961229, 8.692084441367e-8)]
    [InlineData("gamma: {shape: 0.02, scale: 200}", 1e-9, 1.2500001375e+17, 1.0, 1.999999984e-9)]
    [InlineData("gamma: {shape: 0.02, scale: 200}", 0.01, 2400.689616855, 0.965476804869, 0.01848809476549)]
    [InlineData("gamma: {shape: 0.02, scale: 200}", 3, 1.720812826612, 0.04502119708024, 0.2121902930941)]
    [InlineData("gamma: {shape: 400, scale: 0.01}", 1e-9, 1.250000012506e+17, 1.0, 1.999999984e-9)]
    [InlineData("gamma: {shape: 400, scale: 0.01}", 0.01, 1375.229152849, 0.9984793098118, 0.01846270822322)]
    [InlineData("gamma: {shape: 400, scale: 0.01}", 3, 0.5000012216929, 0.0833330024607, 1.832525362025e-6)]
    [InlineData("loglogistic: {shape: 1.02, scale: 3}", 1e-9, 1.050885724306e+16, 0.9999997949681, 1.999999399621e-9)]
    [InlineData("loglogistic: {shape: 1.02, scale: 3}", 0.01, 660.6852086956, 0.2783680350125, 0.004655702677266)]
    [InlineData("loglogistic: {shape: 1.02, scale: 3}", 3, 0.5163398293932, 0.002121463373478, 0.0005948014308498)]
    [InlineData("loglogistic: {shape: 2.5, scale: 3}", 1e-9, 1.26137789719e+17, 1.0, 1.999999984144e-9)]
    [InlineData("loglogistic: {shape: 2.5, scale: 3}", 0.01, 1413.895590057, 0.9969566233862, 0.01847720733115)]
    [InlineData("loglogistic: {shape: 2.5, scale: 3}", 3, 0.5020570191006, 0.08353642821307, 0.003074078199)]
    [InlineData("uniform: {min: 0, max: 9}", 1e-9, 1.111111124444e+17, 1.0, 1.999999982e-9)]
    [InlineData("uniform: {min: 0, max: 9}", 0.01, 1244.692933435, 0.9974765588987, 0.01827968526028)]
    [InlineData("uniform: {min: 0, max: 9}", 3, 0.5064102564102, 0.07260273972603, 0.008219178082176)]
    [InlineData("uniform: {min: 2, max: 3}", 1e-9, 2.000000012533e+17, 1.0, 1.99999999e-9)]
    [InlineData("uniform: {min: 2, max: 3}", 0.01, 2125.437536841, 0.9993875518483, 0.0190246889991)]
    [InlineData("uniform: {min: 2, max: 3}", 3, 0.5001309551688, 0.1332740167042, 0.0003140292130926)]
    public void Two_machines_in_parallel_are_right_for_any_repair_law_however_narrow_or_heavy(
        string law, double rate, double mtsf, double availability, double visits)
    {
        var solution = FromYaml($"stations: {{m: {{count: 2, failures: {{f: {{life: {{rate: {rate}}}, repair: {{{law}}}}}}}}}}}").Exactly();

        Near.Equal(mtsf, solution.Of("mtsf"), 1e-9);
        Near.Equal(availability, solution.Of("availability"), 1e-9);
        Near.Equal(visits, solution.Of("visits"), 1e-9);
    }

    [Fact]
    public void Three_failures_within_one_lognormal_repair_keep_their_digits_at_one_chance_in_1e30()
    {
        // To first order, the plant fails when three more failures fall in one repair: (λ³ E[T³] / 3!) of the λ repairs an hour.
        var station = new Station("unit") { Count = 4, Standby = Standby.Cold }.WithFailure("fault", Rate(1e-12), new LognormalLaw(0, 1));

        Near.Equal(6 / (1e-48 * Math.Exp(4.5)), PlantOf(station).Exactly().Of("mtsf"), 1e-9);
    }

    [Theory]
    [InlineData(1e3)]
    [InlineData(1e9)]
    public void Fast_flicker_during_a_heavy_tailed_repair_does_not_change_what_the_slow_clocks_do(double flicker)
    {
        // Two of the states are the two-unit model's one state split in two, so the figures are those of the first test.
        var table = new StateTable()
            .WithActivity("repair", new LoglogisticLaw(1.02, 3))
            .WithState("new", StateStatus.Up)
            .WithState("a", StateStatus.Up, "repair")
            .WithState("b", StateStatus.Up, "repair")
            .WithState("out", StateStatus.Failed, "repair")
            .WithRate("new", "a", 0.02).WithRate("a", "b", flicker).WithRate("b", "a", flicker / 3).WithRate("a", "out", 0.01)
            .WithRate("b", "out", 0.01)
            .WithEnding("a", "new").WithEnding("b", "new").WithEnding("out", "a");

        Near.Equal(660.6852086956, table.Exactly().Of("mtsf"), 1e-9);
        Near.Equal(0.2783680350125, table.Exactly().Of("availability"), 1e-9);
    }

    [Fact]
    public void Rates_a_million_apart_under_heavy_tailed_repairs_balance_failures_against_repairs()
    {
        // Whatever the queue does, each station's crew hours are its repairs times their mean, and the first failure is exponential.
        var repair = new LognormalLaw(1, 2);
        double[] rates = [1e-2, 1e-4, 1e-5, 1e-6, 1e-8];
        var plant = PlantOf([.. rates.Select((rate, i) => new Station($"s{i}").WithFailure("f", Rate(rate), repair))]);

        var solution = (plant with { WhileStopped = WhileStopped.Running }).Exactly();

        Near.Equal(1 / rates.Sum(), solution.Of("mtsf"), 1e-10);
        Assert.All(
            Enumerable.Range(0, rates.Length), i => Near.Equal(
                repair.Mean * solution.Of($"jobs.s{i}.f"), solution.Of($"busy.s{i}.f"), 1e-9));
    }

    [Theory]
    [InlineData(0)]
    [InlineData(10)]
    public void Each_state_of_a_large_chain_is_right_however_rare_and_however_stiff_the_chain(int decades)
    {
        // Independent parts: a state's probability is the product of theirs.
        const int Parts = 13;
        var speed = Enumerable.Range(0, Parts).Select(k => Math.Pow(10, -decades * (5.0 * k % Parts) / Parts)).ToArray();
        double Odds(int part) => 0.001 * (1 + (part * part));
        var rates = new SparseMatrix();
        for (var state = 0; state < 1 << Parts; state++)
        {
            for (var part = 0; part < Parts; part++)
            {
                rates.Add(state ^ (1 << part), speed[part] * ((state >> part & 1) == 1 ? 1 : Odds(part)));
            }

            rates.EndRow();
        }

        var shares = Stationary.Of(rates);

        Assert.NotNull(shares);
        Assert.All(shares.Index(), state => Near.Equal(
            Enumerable.Range(0, Parts).Aggregate(1.0, (p, k) => p * ((state.Index >> k & 1) == 1 ? Odds(k) : 1) / (1 + Odds(k))),
            state.Item,
            1e-10));
    }

    [Fact]
    public void A_thousand_like_machines_are_counted_and_not_listed()
    {
        // With a crew each, the failed machines are binomial. All new has a chance of 1e-477, which no double holds.
        var plant = PlantOf(new Station("loom") { Count = 1000, Need = 330 }.WithFailure("fault", Rate(0.2), Rate(0.1)));

        var solution = (plant with { Crews = 1000, WhileStopped = WhileStopped.Running }).Exactly();

        Assert.Equal(1001, solution.States);
        Near.Equal(SpecialFunctions.BetaRegularized(330, 671, 1.0 / 3), solution.Of("availability"), 1e-9);
        Near.Equal(2000.0 / 3, solution.Of("busy"), 1e-11);
    }

    [Fact]
    public void The_details_are_the_two_unit_papers_transition_probabilities_and_sojourn_times()
    {
        // Its equations 6 to 21, for a repair of 4 hours: g*(λ) = exp(−4λ).
        var plant = PlantOf(new Station("m") { Count = 2 }.WithFailure("f", Rate(0.05), Fixed(4)));
        var transform = Math.Exp(-0.2);

        var states = Solver.Solve(plant, new SolveOptions { WithDetails = true }).OrThrow().Details;

        Assert.Equal(["all working", "m.f in repair", "m.f in repair, m.f waiting"], states.Select(state => state.Name));
        Near.Equal(10, states[0].Next.MeanHours, 1e-12);
        Near.Equal((1 - transform) / 0.05, states[1].Next.MeanHours, 1e-12);
        Near.Equal(transform, states[1].Next.Chances[0], 1e-12);
        Near.Equal(1 - transform, states[1].Next.Chances[2], 1e-12);
        Near.Equal(1 - transform, states[1].Regeneration?.Chances[1], 1e-12);
        Near.Equal(4, states[1].Regeneration?.MeanHours, 1e-12);
        Assert.Null(states[2].Regeneration);
        Near.Equal(10 * transform / ((10 * transform) + 4), states[0].Probability, 1e-12);
    }

    [Theory]
    [InlineData(SolveMethod.Exact)]
    [InlineData(SolveMethod.Simulate)]
    public void Reliability_and_availability_at_given_hours_follow_the_closed_forms_for_one_machine(SolveMethod method)
    {
        var plant = PlantOf(new Station("m").WithFailure("f", Rate(0.02), Rate(0.1)));

        var options = new SolveOptions { Method = method, Precision = 0.05, AtHours = [24, 0, 8, 168] };
        var moments = Solver.Solve(plant, options).OrThrow().Moments;

        Assert.Equal([0, 8, 24, 168], moments.Select(moment => moment.Hours));
        Assert.All(moments, at =>
        {
            double Reach(Estimate figure) => (figure.High - figure.Low ?? 0) + 1e-12;
            Assert.Equal(method, at.Method);
            Assert.Equal(Math.Exp(-0.02 * at.Hours), Assert.NotNull(at.Reliability.Value), Reach(at.Reliability));
            Assert.Equal((5 + Math.Exp(-0.12 * at.Hours)) / 6, Assert.NotNull(at.Availability.Value), Reach(at.Availability));
        });
    }

    [Fact]
    public void Reliability_is_right_after_a_billion_times_the_length_of_a_repair()
    {
        // A cold pair with repairs this much quicker than failures fails at the rate λ² / (μ + 2λ), to 1e-12.
        var plant = PlantOf(new Station("m") { Count = 2, Standby = Standby.Cold }.WithFailure("f", Rate(1e-6), Rate(1)));

        var moment = Solver.Solve(plant, new SolveOptions { AtHours = [1e12] }).OrThrow().Moments[0];

        Near.Equal(Math.Exp(-1 / (1 + 2e-6)), moment.Reliability.Value, 1e-9);
    }
}
