using System.Text.Json.Nodes;
using Millwright.Core;
using Millwright.Pipeline;

namespace Millwright.EndToEnd.Tests.Reading;

/// <summary>Answers questions as a program would: from what <c>check --json</c> prints, into a copy of the pipeline file.</summary>
internal static class Answering
{
    /// <summary>What <c>check --json</c> prints for a pipeline file or a log folder.</summary>
    public static JsonNode Check(string source) => JsonNode.Parse(Call.Of("check", source, "--json").Out)!;

    public static List<JsonNode> Questions(string source) => [.. Check(source)["questions"]!.AsArray().Select(question => question!)];

    /// <summary>Asserts that each option of each question is accepted and closes that question, and gives the questions.</summary>
    public static List<JsonNode> EveryOptionCloses(string source)
    {
        var questions = Questions(source);
        foreach (var question in questions)
        {
            var options = question["options"]!.AsArray();
            Assert.NotEmpty(options);
            Assert.DoesNotContain(options.Skip(1), option => (bool)option!["assumed"]!);
            Assert.All(options, option => AssertCloses(source, (string)question["id"]!, option!));
        }

        return questions;
    }

    /// <summary>Writes a pipeline file that is the source's with an option merged in, and gives its path. It can be answered again.</summary>
    public static string Answered(string source, JsonNode option, ScratchFolder into)
    {
        var before = PipelineFile.Load(source).OrThrow();
        Setting[] settings = [Setting.Of(["logs", "folder"], before.LogFolder), .. SettingsOf(option["settings"]!, [])];
        return into.Write("answered.yaml", SettingsMerge.Into(before.Text, settings).OrThrow());
    }

    private static void AssertCloses(string source, string id, JsonNode option)
    {
        using var folder = new ScratchFolder();
        var pipeline = Answered(source, option, folder);
        var call = Call.Of("check", pipeline, "--json");
        var story = $"The answer \"{option["text"]}\" to {id} gave\n{File.ReadAllText(pipeline)}\n{call.Error}";
        Assert.True(call.Exit is 0 or 1 or 3, $"It was not accepted. {story}");
        var stillOpen = JsonNode.Parse(call.Out)!["questions"]!.AsArray().Select(question => (string?)question!["id"]);
        Assert.False(stillOpen.Contains(id), $"The question is still open. {story}");
    }

    private static IEnumerable<Setting> SettingsOf(JsonNode node, string[] keys) => node switch
    {
        JsonObject map => map.SelectMany(entry => SettingsOf(entry.Value!, [.. keys, entry.Key])),
        JsonArray list => [Setting.ListOf(keys, list.Select(item => item!.ToString()))],
        _ => [Setting.Of(keys, node.ToString())],
    };
}
