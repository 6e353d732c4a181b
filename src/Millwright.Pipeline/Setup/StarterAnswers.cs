using Millwright.Analysis;
using Millwright.Core;
using Millwright.Reports;

namespace Millwright.Pipeline.Setup;

/// <summary>
/// The answers that a first pipeline file has ready in its sections: for each question the likeliest that was not assumed. Several
/// questions may want one key, so their answers are merged, and each key stands once.
/// </summary>
internal sealed class StarterAnswers(OpenQuestions open)
{
    private readonly List<Offer> _offers = [.. open.Shown.SelectMany(Likeliest)];

    /// <summary>The top keys that the answers set.</summary>
    public IEnumerable<string> Sections => _offers.SelectMany(offer => offer.Settings).Select(setting => setting.Keys[0]).Distinct();

    /// <summary>Whether an answer sets something under these keys.</summary>
    public bool Sets(params string[] keys) =>
        _offers.SelectMany(offer => offer.Settings).Any(setting => setting.Keys.Take(keys.Length).SequenceEqual(keys));

    /// <summary>Such as "This gives answer b to question 1."</summary>
    public string Caption(string section)
    {
        var given = _offers.Where(offer => offer.Settings.Any(setting => setting.Keys[0] == section))
            .Select(offer => $"answer {QuestionWords.Letter(offer.Option)} to question {offer.Question + 1}");
        return $"This gives {string.Join(", and ", given)}.";
    }

    /// <summary>A section's lines: an example's, with the answers merged in.</summary>
    public string[] Lines(string section, params IEnumerable<string> example)
    {
        var settings = _offers.SelectMany(offer => offer.Settings).Where(setting => setting.Keys[0] == section);
        var text = string.Join('\n', example);
        var merged = SettingsMerge.Into(text, settings).Value ?? text;
        return merged.Split('\n', StringSplitOptions.RemoveEmptyEntries);
    }

    private static IEnumerable<Offer> Likeliest(Question question, int number) => question.Options
        .Index()
        .Where(option => !option.Item.IsAssumed)
        .Take(1)
        .Select(option => new Offer(number, option.Index, option.Item.Settings));

    private sealed record Offer(int Question, int Option, IReadOnlyList<Setting> Settings);
}
