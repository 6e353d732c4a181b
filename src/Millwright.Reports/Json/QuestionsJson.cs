using System.Text.Json;
using Millwright.Analysis;
using Millwright.Core;

namespace Millwright.Reports;

/// <summary>The part of results.json, and of what <c>check --json</c> prints, that holds the open questions.</summary>
internal static class QuestionsJson
{
    public static void Write(Utf8JsonWriter json, OpenQuestions questions)
    {
        json.WriteBoolean("provisional", questions.IsProvisional);
        json.Objects("questions", questions.All, Question);
    }

    private static void Question(Utf8JsonWriter json, Question question)
    {
        json.Text("id", question.Id);
        json.Text("about", JsonWriting.Word(question.About));
        json.WriteNumber("rows", question.Rows);
        json.Number("hours", question.Hours);
        json.Text("text", question.Text);
        json.Objects("options", question.Options, Option);
    }

    private static void Option(Utf8JsonWriter json, Answer option)
    {
        json.Text("text", option.Text);
        json.WriteBoolean("assumed", option.IsAssumed);
        json.Object("settings", SettingBranch.Of(option.Settings), Branches);
    }

    private static void Branches(Utf8JsonWriter json, IReadOnlyList<SettingBranch> branches)
    {
        foreach (var branch in branches)
        {
            var key = JsonWriting.WellFormed(branch.Key);
            switch (branch.Value)
            {
                case null:
                    json.Object(key, branch.Under, Branches);
                    break;
                case { IsList: true } list:
                    json.Texts(key, list.Values);
                    break;
                case { IsText: true } text:
                    json.Text(key, text.Values[0]);
                    break;
                case var literal:
                    json.WritePropertyName(key);
                    json.WriteRawValue(literal.Values[0]);
                    break;
            }
        }
    }
}
