using System.Text.RegularExpressions;

namespace Millwright.Samples;

/// <summary>Writes up jobs from a file of Phrases/, with a person's habits: capitals, short forms, slips.</summary>
internal sealed partial class Technician
{
    private static readonly (string Word, string Short)[] ShortForms =
        [("replaced", "repl."), ("bearing", "brg"), ("machine", "m/c"), ("temperature", "temp"), ("checked", "chkd"), ("hydraulic", "hyd")];

    private readonly Dictionary<string, List<string>> phrases = [];
    private readonly Random random;

    public Technician(string phraseFile, int seed)
    {
        random = new Random(seed);
        using var reader = new StreamReader(typeof(Technician).Assembly.GetManifestResourceStream(phraseFile) ?? Stream.Null);
        List<string> section = [];
        while (reader.ReadLine() is { } line)
        {
            if (line.StartsWith('['))
            {
                phrases[line.Trim('[', ']')] = section = [];
            }
            else if (line.Length > 0 && !line.StartsWith('#'))
            {
                section.Add(line);
            }
        }
    }

    /// <summary>What was wrong and what was done, from the section for the job's category on its machine, or on any.</summary>
    public (string Problem, string Action) WriteUp(Job job)
    {
        var sections = job.Machine.ToLowerInvariant().Split(' ').Select(word => $"{job.Activity.Category} {word}").Append(job.Activity.Category);
        var phrase = Choices().Replace(Pick(phrases[sections.First(phrases.ContainsKey)]), choices => Pick(choices.Groups[1].Value.Split('|')));
        foreach (var (word, shortForm) in ShortForms)
        {
            phrase = Chance(0.3) ? phrase.Replace(word, shortForm, StringComparison.Ordinal) : phrase;
        }

        phrase = LongWord().Replace(phrase, word => Chance(0.03) ? word.Value.Remove(random.Next(2, word.Length - 1), 1) : word.Value);
        var hand = random.Next(5);
        var parts = phrase.Split("=>", StringSplitOptions.TrimEntries)
            .Select(part => hand == 0 ? part.ToUpperInvariant() : hand == 1 ? part : char.ToUpperInvariant(part[0]) + part[1..])
            .ToArray();
        return (parts[0], parts[1]);
    }

    public string Pick(IReadOnlyList<string> choices) => choices[random.Next(choices.Count)];

    public bool Chance(double probability) => random.NextDouble() < probability;

    [GeneratedRegex(@"\{([^}]*)\}")]
    private static partial Regex Choices();

    [GeneratedRegex("[a-z]{7,}")]
    private static partial Regex LongWord();
}
