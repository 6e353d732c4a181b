using Millwright.Core;
using Millwright.Reports;

namespace Millwright.Pipeline.Tests;

/// <summary>The expected texts are written by hand from the rule: maps merge by key, and lists are joined.</summary>
public sealed class SettingsMergeTests
{
    private static readonly Setting Label = Setting.ListOf(["categories", "operational", "labels"], ["PRD"]);

    [Theory]
    [InlineData("", "categories:\n  operational: {labels: [PRD]}\n")]
    [InlineData("name: Mill # ours", "name: Mill # ours\ncategories:\n  operational: {labels: [PRD]}\n")]
    [InlineData("categories:\nseed: 2\n", "categories:\n  operational: {labels: [PRD]}\nseed: 2\n")]
    [InlineData("categories: {operational: {labels: Idle}}", "categories:\n  operational: {labels: [Idle, PRD]}\n")]
    [InlineData("categories:\n  operational: {labels: [PRD]}\n", "categories:\n  operational: {labels: [PRD]}\n")]
    [InlineData(
        "categories:\r\n    tooling: {kind: corrective}\r\n\r\n# Chance\r\nseed: 2\r\n",
        "categories:\r\n    tooling: {kind: corrective}\r\n    operational: {labels: [PRD]}\r\n\r\n# Chance\r\nseed: 2\r\n")]
    [InlineData(
        "categories:\n  operational:\n    labels:\n    - Idle # by Ann\n    - 'No #2'\n    keywords: [wait]\n",
        "categories:\n  operational:\n    # by Ann\n    labels: [Idle, \"No #2\", PRD]\n    keywords: [wait]\n")]
    [InlineData("# Ours\n{seed: 2}", "# Ours\nseed: 2\ncategories:\n  operational: {labels: [PRD]}\n")]
    [InlineData(
        "categories:\n  operational: &same {labels: [Idle]}\n  other: *same\n",
        "categories:\n  operational: {labels: [Idle, PRD]}\n  other: {labels: [Idle]}\n")]
    public void A_list_is_joined_to_what_the_file_has_and_the_rest_stays(string before, string after) =>
        Assert.Equal(after, SettingsMerge.Into(before, [Label]).OrThrow());

    [Fact]
    public void One_value_replaces_what_the_file_has() => Assert.Equal(
        "logs:\n  dates: month-first\n  folder: logs\nplant:\n  crews: 2\n",
        SettingsMerge.Into(
            "logs:\n  dates: day-first\n  folder: logs\n",
            [Setting.Of(["logs", "dates"], "month-first"), Setting.Of(["plant", "crews"], 2)]).OrThrow());

    [Fact]
    public void A_section_that_names_another_file_is_never_overwritten()
    {
        var refusal = Assert.Single(SettingsMerge.Into("name: Mill\ncategories: ours.yaml", [Label]).Diagnostics);
        Assert.Equal(("MW228", 2), (refusal.Code, refusal.Place.Row));
    }

    [Theory]
    [InlineData("null")]
    [InlineData("007")]
    [InlineData("a: b, #c [d] {e}")]
    [InlineData("*\"it's\" \\ &")]
    [InlineData("two\nlines\u001B[31m\u202E")]
    [InlineData("no\u00A0break")]
    [InlineData("เครื่อง 🔧")]
    public void A_name_from_a_log_reads_back_as_it_was_whether_merged_or_pasted(string name)
    {
        using var folder = new ScratchFolder();
        Setting[] answer = [Setting.Of(["logs", "folder"], "logs"), Setting.ListOf(["logs", "drop", name], [name])];
        string[] texts = [SettingsMerge.Into("", answer).OrThrow(), string.Join('\n', SettingsYaml.Lines(answer))];
        foreach (var text in texts)
        {
            var drop = PipelineFile.Load(folder.Write("plant.yaml", text)).OrThrow().Logs.Drop;
            Assert.Equal([name], drop[name]);
            Assert.DoesNotContain('\u001B', text);
        }
    }
}
