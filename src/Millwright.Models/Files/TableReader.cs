using Millwright.Core;
using Millwright.Yaml;

namespace Millwright.Models;

/// <summary>Reads the state-table form of a model file.</summary>
internal sealed class TableReader(YamlReader reader, ModelLaws laws)
{
    private const double Rounding = 1e-12;

    public static readonly string[] Keys = ["states", "activities", "transitions"];

    public StateTable Read(YamlMap file)
    {
        var activities = new OrderedDictionary<string, Law>();
        foreach (var node in reader.Entries(file["activities"]))
        {
            if (laws.Duration(node, null) is { } law)
            {
                activities.Add(node.Key, law);
            }
        }

        return new StateTable
        {
            States = [.. reader.Entries(reader.Required(file, "states")).Select(State)],
            Activities = activities,
            Transitions = [.. reader.List(reader.Required(file, "transitions")).Select(Transition)],
        };
    }

    /// <summary>Sums such as <c>1 - 0.9 - 0.1</c> miss 0 or 1 by a rounding error, which is no mistake of the user's.</summary>
    private static double? Tidied(double? probability) =>
        probability is > -Rounding and < 1 + Rounding ? Math.Clamp(probability.Value, 0, 1) : probability;

    private TableState State(YamlNode node)
    {
        var map = reader.Map(node, "status", "activity", "output");
        return new TableState(node.Key, reader.Choice<StateStatus>(reader.Required(map, "status")) ?? default)
        {
            Activity = map?["activity"] is { IsEmpty: false } activity ? reader.Text(activity) : null,
            Output = reader.Number(map?["output"]),
        };
    }

    private Transition Transition(YamlNode node)
    {
        var map = reader.Map(node, "from", "to", "rate", "probability");
        return new Transition(reader.Text(reader.Required(map, "from")) ?? "", reader.Text(reader.Required(map, "to")) ?? "")
        {
            Rate = laws.Rate(map?["rate"]),
            Probability = Tidied(reader.Number(map?["probability"])),
        };
    }
}
