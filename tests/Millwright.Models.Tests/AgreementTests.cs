using Millwright.Core;

namespace Millwright.Models.Tests;

/// <summary>The two engines share no state logic, so each is the other's reference.</summary>
public class AgreementTests
{
    [Theory]
    [InlineData(0, 120)]
    [InlineData(0.12, 200)]
    public void On_random_plants_the_intervals_cover_the_exact_values_19_times_in_20_and_never_miss_by_far(double general, int plants)
    {
        var (covered, total) = (0, 0);
        foreach (var (seed, (plant, exact)) in new RandomPlants(7).Solvable(general).Take(plants).Index())
        {
            Near.Equal(1, exact.Details.Sum(state => state.Probability), 1e-12, "The sum of the probabilities");
            var simulated = plant.Simulated(100_000, seed);
            Assert.Equal(exact.Measures.Keys, simulated.Measures.Keys);
            foreach (var (measure, (value, low, high)) in simulated.Measures.Where(m => m.Value.Value is not null))
            {
                var truth = exact.Of(measure);
                var reach = truth > value ? high - value : value - low;
                Assert.True(
                    Math.Abs(truth - value ?? 0) < (3 * reach) + 1e-12,
                    $"Plant {seed}: {measure} is {truth}, but simulated {value} ({low} to {high}).");
                covered += low <= truth && truth <= high ? 1 : 0;
                total++;
            }
        }

        Assert.InRange((double)covered / total, 0.93, 0.97);
    }

    [Fact]
    public void Clocks_that_age_are_paused_resumed_and_renewed_without_bias()
    {
        // A Weibull law of shape 1 + 1e-9 is the exponential, but the simulator cannot know that, and keeps its age.
        static Law Aged(Law law) => new WeibullLaw(1 + 1e-9, law.Mean);
        foreach (var (plant, exact) in new RandomPlants(21).Solvable(0).Take(25))
        {
            var aged = plant.Stations.Select(station => station with
            {
                Failures = [.. station.Failures.Select(mode => mode with { Life = Aged(mode.Life), Repair = Aged(mode.Repair) })],
                Maintenance = [.. station.Maintenance.Select(
                    task => task with { Every = Aged(task.Every), Duration = Aged(task.Duration) })],
            });

            var simulated = (plant with { Stations = [.. aged] }).Simulated(200_000);

            Assert.All(["output", "busy", "repairs", "visits"], measure => simulated.Covers(measure, exact.Of(measure)));
        }
    }

    [Fact]
    public void Intervals_still_cover_19_times_in_20_when_the_simulator_stops_at_a_precision()
    {
        var model = ModelFile.Load("model-i", new Dictionary<string, double> { ["lambda"] = 0.05 }).OrThrow();
        var exact = model.Exactly();
        string[] measures = ["availability", "mtsf", "jobs"];

        var covered = Enumerable.Range(0, 100)
            .Select(
                seed => Solver.Solve(model, new SolveOptions { Method = SolveMethod.Simulate, Seed = seed, Precision = 0.02 }).OrThrow())
            .SelectMany(
                solution => measures.Select(m => solution.Measures[m].Low <= exact.Of(m) && exact.Of(m) <= solution.Measures[m].High));

        Assert.InRange(covered.Average(hit => hit ? 1.0 : 0), 0.91, 0.985);
    }

    [Fact]
    public void A_rate_chain_solved_as_a_spreadsheet_would_gives_what_the_solver_gets_on_its_plant()
    {
        var plants = new RandomPlants(3);
        var chains = Enumerable.Range(0, 150).Select(_ => RateChain.Of(plants.Next(0.5))).OfType<RateChain>().ToList();

        Assert.True(chains.Count > 30);
        Assert.All(chains, chain =>
        {
            var balance = MathNet.Numerics.LinearAlgebra.CreateMatrix.Dense<double>(chain.States.Count, chain.States.Count);
            double RateOf(ChainArc arc) => arc.Multiple * chain.Rates[arc.Rate].PerHour;
            foreach (var arc in chain.Arcs)
            {
                balance[arc.To, arc.From] += RateOf(arc);
                balance[arc.From, arc.From] -= RateOf(arc);
            }

            balance.SetRow(0, [.. chain.States.Select(_ => 1.0)]);
            var share = balance.Inverse().Column(0);
            var exact = chain.Plant.Exactly();
            Near.Equal(exact.Of("output"), chain.States.Select((state, i) => share[i] * state.Output).Sum(), 1e-9);
            Near.Equal(exact.Of("busy"), chain.States.Select((state, i) => share[i] * state.BusyCrews).Sum(), 1e-9);
            Near.Equal(exact.Of("visits"), chain.Arcs.Sum(arc => share[arc.From] * RateOf(arc) * arc.Visits), 1e-9);
            Near.Equal(
                exact.Of("jobs"),
                chain.Arcs.Where(arc => chain.Rates[arc.Rate].FinishesJob).Sum(arc => share[arc.From] * RateOf(arc)),
                1e-9);
            Assert.Distinct(chain.States.Select(state => state.Name));
        });
    }
}
