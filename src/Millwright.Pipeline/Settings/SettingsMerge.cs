using Millwright.Core;
using Millwright.Models;
using Millwright.Yaml;

namespace Millwright.Pipeline;

/// <summary>Merges an answer's settings into the text of a pipeline file: maps by key, and lists are joined.</summary>
public static class SettingsMerge
{
    /// <summary>The text with the settings in it. Lines that they do not touch stay as they were, and so do the comments.</summary>
    /// <param name="yaml">The file's text, which may be empty.</param>
    /// <param name="settings">What to merge, in order.</param>
    /// <param name="file">What diagnostics call the file.</param>
    public static Outcome<string> Into(string yaml, IEnumerable<Setting> settings, string file = "pipeline.yaml")
    {
        foreach (var setting in settings)
        {
            var parsed = YamlFile.Parse(yaml, file);
            if (!parsed.Succeeded)
            {
                return Outcome.Failure<string>(parsed.Diagnostics);
            }

            if (Obstacle(parsed.Value, setting) is { } obstacle)
            {
                return Outcome.Failure<string>(CannotMerge(obstacle, setting));
            }

            var merged = (YamlMap)Merged(parsed.Value, setting, depth: 0);
            yaml = YamlEdit.Apply(yaml, parsed.Value, merged, setting.Keys);
        }

        return Outcome.Success(yaml);
    }

    /// <summary>What would be lost: a value that stands where the setting needs keys, or keys that stand where it has a value.</summary>
    private static YamlNode? Obstacle(YamlNode root, Setting setting)
    {
        YamlNode? node = root;
        foreach (var key in setting.Keys)
        {
            if (node is not YamlMap map)
            {
                return node is { IsEmpty: false } ? node : null;
            }

            node = map[key];
        }

        return node is YamlMap { Entries.Count: > 0 } ? node : null;
    }

    private static YamlNode Merged(YamlNode? node, Setting setting, int depth)
    {
        if (depth == setting.Keys.Count)
        {
            return setting.IsList ? Joined(node, setting.Values) : new YamlScalar(setting.Values[0].Trim());
        }

        var key = setting.Keys[depth].Trim();
        var map = node as YamlMap ?? new YamlMap([]);
        var changed = Merged(map[key], setting, depth + 1) with { Key = key };
        if (map[key] is null)
        {
            return new YamlMap([.. map.Entries, changed]);
        }

        return new YamlMap([.. map.Entries.Select(entry => entry.Key == key ? changed : entry)]);
    }

    /// <summary>A lone value counts as a list of one, as it does when the file is read.</summary>
    private static YamlList Joined(YamlNode? node, IEnumerable<string> values)
    {
        IReadOnlyList<YamlNode> items = node switch
        {
            YamlList list => list.Items,
            YamlScalar { IsEmpty: false } => [node],
            _ => [],
        };
        var present = items.OfType<YamlScalar>().Select(item => item.Text);
        var added = values.Select(value => value.Trim()).Except(present);
        return new YamlList([.. items, .. added.Select(text => new YamlScalar(text))]);
    }

    private static Diagnostic CannotMerge(YamlNode obstacle, Setting setting) => new(
        PipelineCodes.CannotMerge,
        Severity.Error,
        $"The answer sets {string.Join('.', setting.Keys)}, which would replace what stands here.",
        "Add the answer's lines by hand. Where this line names another file, add them to that file.",
        obstacle.Place);
}
