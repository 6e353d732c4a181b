using Millwright.Analysis;
using Millwright.Core;
using Millwright.Models;
using Millwright.Yaml;

namespace Millwright.Pipeline;

/// <summary>Reads the pipeline file's <c>plant</c>, <c>economics</c> and <c>policies</c>, which share the keys of a model.</summary>
internal sealed class PatchReader(YamlReader reader)
{
    // No plant comes near these limits. A value beyond them is a typing slip, and could overflow the solver.
    private const double MostMoney = 1e15;
    private const int MostCrews = 1000;
    private const int MostMachines = 1000;
    private const double LeastFactor = 0.001;
    private const double MostFactor = 1000;

    private static readonly string[] PlantKeys = ["crews", "queue", "while-stopped", "stations"];
    private static readonly string[] StationKeys = ["count", "need", "standby", "share", "buffer", "failures", "maintenance"];

    public static IReadOnlyList<string> PriceKeys { get; } = ["revenue", "crew-hour", "visit", "fixed", "per-job"];

    /// <summary>The plant's layout; null where there is none.</summary>
    public PlantPatch? Plant(YamlNode? node) =>
        node is { IsEmpty: false } && reader.Map(node, PlantKeys) is { } map ? Patch(map, isLayout: true) : null;

    public IReadOnlyList<Policy> Policies(YamlNode? node) =>
    [
        .. from item in reader.List(node)
           let map = reader.Map(item, ["name", .. PlantKeys, "economics"])
           where map is not null
           select new Policy(
               reader.Text(reader.Required(map, "name")) ?? "",
               Patch(map, isLayout: false) with { Prices = Prices(reader.Map(map["economics"], PriceKeys)) }),
    ];

    /// <summary>The prices; null where the map names none.</summary>
    public PricePatch? Prices(YamlMap? map) => map is null || PriceKeys.All(key => map[key] is null) ? null : new PricePatch(map.Place)
    {
        Revenue = reader.Number(map["revenue"], min: 0, max: MostMoney),
        CrewHour = reader.Number(map["crew-hour"], min: 0, max: MostMoney),
        Visit = reader.Number(map["visit"], min: 0, max: MostMoney),
        Fixed = reader.Number(map["fixed"], min: -MostMoney, max: MostMoney),
        PerJob = [.. reader.Entries(map["per-job"]).Select(job => (job.Key, reader.Number(job, min: 0, max: MostMoney) ?? 0))],
    };

    private static bool Says(YamlNode? node, string word) =>
        node is YamlScalar scalar && scalar.Text.Equals(word, StringComparison.OrdinalIgnoreCase);

    // Tools that follow YAML 1.1 rewrite `off` as `false`.
    private static bool IsOff(YamlNode? node) => Says(node, "off") || Says(node, "false");

    private PlantPatch Patch(YamlMap map, bool isLayout) => new()
    {
        Place = map.Place,
        Crews = reader.Whole(map["crews"], min: 1, max: MostCrews),
        Queue = reader.Choice<QueueRule>(map["queue"]),
        WhileStopped = reader.Choice<WhileStopped>(map["while-stopped"]),
        Stations = [.. reader.Entries(map["stations"]).Select(station => Station(station, isLayout))],
    };

    private StationPatch Station(YamlNode node, bool isLayout)
    {
        var map = reader.Map(node, isLayout ? ["assets", .. StationKeys] : StationKeys);
        return new StationPatch(node.Key, node.Place)
        {
            Assets = map?["assets"] is { } assets ? reader.Texts(assets) : null,
            Count = reader.Whole(map?["count"], min: 1, max: MostMachines),
            Need = reader.Whole(map?["need"], min: 1, max: MostMachines),
            Standby = reader.Choice<Standby>(map?["standby"]),
            Share = reader.Positive(map?["share"]),
            BufferHours = reader.Number(map?["buffer"], min: 0),
            Failures = [.. reader.Entries(map?["failures"]).Select(Failure)],
            Maintenance = [.. reader.Entries(map?["maintenance"]).Select(task => Task(task, isLayout))],
        };
    }

    private FailurePatch Failure(YamlNode node)
    {
        var map = IsOff(node) ? null : reader.Map(node, "life", "repair", "life-factor", "repair-factor", "priority");
        return new FailurePatch(node.Key, node.Place)
        {
            Off = IsOff(node),
            Life = Law(map?["life"]),
            Repair = Law(map?["repair"]),
            LifeFactor = reader.Number(map?["life-factor"], min: LeastFactor, max: MostFactor),
            RepairFactor = reader.Number(map?["repair-factor"], min: LeastFactor, max: MostFactor),
            Priority = reader.Whole(map?["priority"]),
        };
    }

    private TaskPatch Task(YamlNode node, bool isLayout)
    {
        var map = IsOff(node) ? null : reader.Map(node, "every", "clock", "cooling", "duration", "renews", "if-busy", "priority");
        var (every, cooling, renews) = (map?["every"], map?["cooling"], map?["renews"]);
        if (isLayout && every is not null && Says(every, "best"))
        {
            reader.Error(PipelineCodes.OutOfPlace, every, "\"every: best\" is a change, and \"plant\" describes the plant as it is.",
                "Move it into a policy.");
        }

        var noCooling = IsOff(cooling) || Says(cooling, "0") || Says(cooling, "none");
        return new TaskPatch(node.Key, node.Place)
        {
            Off = IsOff(node) || IsOff(every),
            EveryBest = Says(every, "best"),
            Every = Says(every, "best") || IsOff(every) ? null : Law(every),
            Clock = reader.Choice<PmClock>(map?["clock"]),
            NoCooling = noCooling,
            Cooling = noCooling ? null : Law(cooling),
            Duration = Law(map?["duration"]),
            RenewsAll = Says(renews, "all"),
            Renews = RenewedModes(renews),
            IfBusy = reader.Choice<IfBusy>(map?["if-busy"]),
            Priority = reader.Whole(map?["priority"]),
        };
    }

    /// <summary>Null where the key is absent, or says "all".</summary>
    private IReadOnlyList<string>? RenewedModes(YamlNode? renews)
    {
        if (renews is null || Says(renews, "all"))
        {
            return null;
        }

        return Says(renews, "none") ? [] : reader.Texts(renews);
    }

    private Law? Law(YamlNode? node)
    {
        // A bare number is so many hours, as it is in policies.xlsx.
        if (node is YamlScalar { Text: [>= '0' and <= '9', ..] })
        {
            return reader.Positive(node) is { } hours ? new FixedLaw(hours) : null;
        }

        return reader.Law(node);
    }
}
