using Millwright.Core;
using Millwright.Yaml;

namespace Millwright.Models;

/// <summary>Reads a model's laws: those that are written out, and those that a pipeline takes from its logs.</summary>
internal sealed class ModelLaws(YamlReader reader, Func<LogLawRequest, Outcome<Law>>? fromLogs)
{
    /// <summary>Hours until something happens.</summary>
    public Law? Life(YamlNode? node, string? station) => Read(node, isLife: true, station);

    /// <summary>Hours that work takes.</summary>
    public Law? Duration(YamlNode? node, string? station) => Read(node, isLife: false, station);

    /// <summary>A transition's rate.</summary>
    public double? Rate(YamlNode? node)
    {
        if (node is YamlMap map && map["log"] is not null)
        {
            return 1 / FromLogs(map, isLife: true, station: null, isRate: true)?.Mean;
        }

        return reader.Number(node, min: 0);
    }

    private Law? Read(YamlNode? node, bool isLife, string? station) =>
        node is YamlMap map && map["log"] is not null ? FromLogs(map, isLife, station, isRate: false) : reader.Law(node);

    private Law? FromLogs(YamlMap map, bool isLife, string? station, bool isRate)
    {
        reader.Map(map, "log", "assets", "law");
        var law = reader.Choice<LogLaw>(map["law"]) ?? LogLaw.Best;
        if (reader.Text(map["log"]) is not { } category)
        {
            return null;
        }

        if (fromLogs is null)
        {
            reader.Error(
                ModelCodes.NoLogs,
                map,
                $"{{log: {category}}} takes its law from maintenance logs, and there are none here.",
                "List this model under \"models\" in a pipeline file and use millwright run, or write the law out.");
            return null;
        }

        var answer = fromLogs(
            new LogLawRequest(category, reader.Texts(map["assets"]), isRate ? LogLaw.Exponential : law, isLife, station, map.Place));
        reader.Add(answer.Diagnostics);
        if (!answer.Succeeded && !reader.HasErrors)
        {
            reader.Error(
                ModelCodes.NoLogs, map, $"The logs give no law for \"{category}\".", "Name another category, or write the law out.");
        }

        return answer.Value;
    }
}
