using Millwright.Yaml;

namespace Millwright.Models;

/// <summary>Reads the plant form of a model file.</summary>
internal sealed class PlantReader(YamlReader reader, ModelLaws laws)
{
    public static readonly string[] Keys = ["stations", "crews", "queue", "while-stopped"];

    public Plant Read(YamlMap file) => new()
    {
        Crews = reader.Whole(file["crews"], min: 1) ?? 1,
        Queue = reader.Choice<QueueRule>(file["queue"]) ?? default,
        WhileStopped = reader.Choice<WhileStopped>(file["while-stopped"]) ?? default,
        Stations = [.. reader.Entries(reader.Required(file, "stations")).Select(Station)],
    };

    private Station Station(YamlNode node)
    {
        var map = reader.Map(node, "count", "need", "standby", "share", "buffer", "failures", "maintenance");
        var modes = reader.Entries(map?["failures"]);
        return new Station(node.Key)
        {
            Count = reader.Whole(map?["count"], 1, PlantCheck.MaxCount) ?? 1,
            Need = reader.Whole(map?["need"], 1, PlantCheck.MaxCount) ?? 1,
            Standby = reader.Choice<Standby>(map?["standby"]) ?? default,
            Share = reader.Number(map?["share"]),
            BufferHours = reader.Number(map?["buffer"], min: 0) ?? 0,
            Failures = [.. modes.Select(mode => Mode(mode, node.Key)).OfType<FailureMode>()],
            Maintenance = [.. reader.Entries(map?["maintenance"]).Select(task => Task(task, node.Key, modes)).OfType<MaintenanceTask>()],
        };
    }

    private FailureMode? Mode(YamlNode node, string station)
    {
        var map = reader.Map(node, "life", "repair", "priority");
        var life = laws.Life(reader.Required(map, "life"), station);
        var repair = laws.Duration(reader.Required(map, "repair"), station);
        var priority = reader.Whole(map?["priority"]) ?? 0;
        return life is null || repair is null ? null : new FailureMode(node.Key, life, repair) { Priority = priority };
    }

    private MaintenanceTask? Task(YamlNode node, string station, IReadOnlyList<YamlNode> modes)
    {
        var map = reader.Map(node, "every", "duration", "clock", "cooling", "renews", "if-busy", "priority");
        var every = laws.Life(reader.Required(map, "every"), station);
        var duration = laws.Duration(reader.Required(map, "duration"), station);
        var cooling = laws.Duration(map?["cooling"], station);
        var clock = reader.Choice<PmClock>(map?["clock"]) ?? default;
        var ifBusy = reader.Choice<IfBusy>(map?["if-busy"]) ?? default;
        var priority = reader.Whole(map?["priority"]) ?? -1;
        var renews = Renews(reader.Texts(map?["renews"]), [.. modes.Select(mode => mode.Key)]);
        return every is null || duration is null
            ? null
            : new MaintenanceTask(node.Key, every, duration)
            {
                Cooling = cooling,
                Clock = clock,
                IfBusy = ifBusy,
                Priority = priority,
                Renews = renews,
            };
    }

    private static IReadOnlyList<string> Renews(IReadOnlyList<string> written, string[] modes) => written switch
    {
        [var word] when !modes.Contains(word) && word.Equals("all", StringComparison.OrdinalIgnoreCase) => modes,
        [var word] when !modes.Contains(word) && word.Equals("none", StringComparison.OrdinalIgnoreCase) => [],
        _ => written,
    };
}
