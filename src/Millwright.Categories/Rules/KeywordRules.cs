using Millwright.Core;

namespace Millwright.Categories;

/// <summary>The built-in keywords and the plant's own.</summary>
internal sealed class KeywordRules
{
    private static readonly string[] Languages = ["de", "pt", "es", "en"];

    private readonly KeywordIndex index = new();

    public KeywordRules(IReadOnlyList<Category> categories, IEnumerable<(string Keyword, Category Category)> declared)
    {
        var faults = WordList.Read("faults").Select(line => line.Entry).ToHashSet();
        foreach (var section in Languages.SelectMany(language => WordList.Read($"keywords-{language}")).GroupBy(line => line.Heading))
        {
            var category = section.Key.Length == 1 ? null : categories.First(known => known.Name == section.Key[0]);
            var role = Enum.Parse<Role>(section.Key[^1], ignoreCase: true);
            foreach (var (_, keyword) in section)
            {
                index.Add(keyword, new Cue(role, category, role == Role.Fault || faults.Contains(keyword)));
            }
        }

        foreach (var (keyword, category) in declared)
        {
            index.Add(keyword.Trim(), new Cue(Role.Declared, category));
        }
    }

    /// <summary>A reader of texts, for one thread. It remembers the words that it has met.</summary>
    public Func<string, Evidence> Reader()
    {
        var seen = new Dictionary<string, WordForms>();
        return text => new Evidence(index.Find(Words.Of(text), seen));
    }
}
