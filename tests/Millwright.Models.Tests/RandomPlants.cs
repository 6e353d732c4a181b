using Millwright.Core;

namespace Millwright.Models.Tests;

/// <summary>Small plants that use every key of the format, and stop often enough for a short simulation to see it.</summary>
internal sealed class RandomPlants(int seed)
{
    private readonly Random _random = new(seed);

    /// <summary>Plants that the exact method takes, with its solution. Each law is other than exponential with the given chance.</summary>
    public IEnumerable<(Plant Plant, Solution Exact)> Solvable(double general)
    {
        while (true)
        {
            var plant = Next(general);
            var options = new SolveOptions { Method = SolveMethod.Exact, StateLimit = 1500, WithDetails = true };
            if (Solver.Solve(plant, options).Value is { } exact && (general == 0 || new TimeScales(plant).Laws.Exists(
                law => law is not ExponentialLaw)))
            {
                yield return (plant, exact);
            }
        }
    }

    public Plant Next(double general) => new()
    {
        Crews = OneOf(1, 1, 2, 3),
        Queue = OneOf(Enum.GetValues<QueueRule>()),
        WhileStopped = OneOf(Enum.GetValues<WhileStopped>()),
        Stations = [.. Enumerable.Range(0, OneOf(1, 1, 2, 2, 3)).Select(i => Station($"s{i}", general))],
        Economics = new Economics { Revenue = 100, CrewHour = 10, Visit = 20, Fixed = 5 },
    };

    private Station Station(string name, double general)
    {
        var count = OneOf(1, 1, 2, 2, 3, 4);
        List<FailureMode> modes =
        [
            .. Enumerable.Range(0, OneOf(1, 1, 2)).Select(i =>
                new FailureMode($"f{i}", Law(40, general), Law(6, 2 * general)) { Priority = _random.Next(-1, 2) }),
        ];
        return new Station(name)
        {
            Count = count,
            Need = _random.Next(1, count + 1),
            Standby = OneOf(Enum.GetValues<Standby>()),
            Share = OneOf<double?>(null, 0.3, 0.6),
            BufferHours = _random.NextDouble() < general ? 4 : 0,
            Failures = modes,
            Maintenance = [.. Enumerable.Range(0, OneOf(0, 1, 1, 2)).Select(i => Task($"t{i}", modes, general))],
        };
    }

    private MaintenanceTask Task(string name, List<FailureMode> modes, double general) => new(name, Law(30, general), Law(5, general))
    {
        Clock = OneOf(Enum.GetValues<PmClock>()),
        IfBusy = OneOf(Enum.GetValues<IfBusy>()),
        Cooling = _random.Next(3) == 0 ? Law(2, general) : null,
        Priority = _random.Next(-2, 2),
        Renews = [.. modes.Where(_ => _random.Next(3) > 0).Select(mode => mode.Name)],
    };

    private Law Law(double typical, double general)
    {
        var hours = typical * (0.5 + _random.NextDouble());
        return _random.NextDouble() >= general
            ? new ExponentialLaw(1 / hours)
            : OneOf<Law>(
                new FixedLaw(hours),
                new WeibullLaw(OneOf(0.7, 2.5), hours),
                new GammaLaw(OneOf(0.5, 2), hours),
                new LognormalLaw(Math.Log(hours), 0.7),
                new LoglogisticLaw(4.5, hours),
                new UniformLaw(hours / 2, 2 * hours));
    }

    private T OneOf<T>(params T[] choices) => choices[_random.Next(choices.Length)];
}
