using Millwright.Core;

namespace Millwright.Models.Tests;

/// <summary>Short ways to make and solve models.</summary>
internal static class Given
{
    public static Law Rate(double perHour) => new ExponentialLaw(perHour);

    public static Law Mean(double hours) => new ExponentialLaw(1 / hours);

    public static Law Fixed(double hours) => new FixedLaw(hours);

    public static Plant PlantOf(params Station[] stations) => new() { Stations = stations };

    public static Outcome<Model> Read(string yaml, Dictionary<string, double>? settings = null) =>
        ModelFile.Parse(yaml) is var file && file.Succeeded ? file.Value.Build(settings) : Outcome.Failure<Model>(file.Diagnostics);

    public static Model FromYaml(string yaml) => Read(yaml).OrThrow();

    public static Solution Exactly(this Model model) => Solver.Solve(model, new SolveOptions { Method = SolveMethod.Exact }).OrThrow();

    public static Solution Simulated(this Model model, double hours, int seed = 1) =>
        Solver.Solve(model, new SolveOptions { Method = SolveMethod.Simulate, SimulatedHours = hours, Seed = seed }).OrThrow();

    public static double Of(this Solution solution, string measure) => Assert.NotNull(solution.Measures[measure].Value);

    /// <summary>Fails unless the truth is within twice the 95% interval's reach, which chance alone all but never misses.</summary>
    public static void Covers(this Solution solution, string measure, double truth)
    {
        var (value, low, high) = solution.Measures[measure];
        var rounding = 1e-9 * Math.Abs(truth);
        Assert.True(
            truth >= value - (2 * (value - low)) - rounding && truth <= value + (2 * (high - value)) + rounding,
            $"{measure} is {value} ({low} to {high}), not {truth}.");
    }
}
