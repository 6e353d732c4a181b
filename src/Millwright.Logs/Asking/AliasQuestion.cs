using Millwright.Core;

namespace Millwright.Logs;

/// <summary>Asks, once for all of them, whether names that are nearly the same are one machine's.</summary>
internal static class AliasQuestion
{
    private const int MostShown = 3;

    public static IEnumerable<Question> Of(List<LikelyAlias> aliases)
    {
        if (aliases.Count == 0)
        {
            return [];
        }

        // A name may be like one that is itself like a commoner one.
        var commoner = aliases.ToDictionary(alias => alias.Name, alias => alias.Commoner);
        string Commonest(string name) => commoner.TryGetValue(name, out var other) ? Commonest(other) : name;
        var joined = aliases.GroupBy(alias => Commonest(alias.Name), alias => alias.Name)
            .Select(names => Setting.ListOf(["assets", names.Key], names));
        var apart = aliases.SelectMany(alias => new[] { alias.Name, alias.Commoner })
            .Distinct()
            .Select(name => Setting.ListOf(["assets", name], [name]));

        var pairs = string.Join("; ", aliases.Take(MostShown).Select(alias => $"\"{alias.Name}\" and \"{alias.Commoner}\""));
        var more = aliases.Count > MostShown ? $"; and {aliases.Count - MostShown:N0} more pairs" : "";
        var text = $"Some names are nearly the same: {pairs}{more}. Is each pair one machine?";
        Answer[] options = [new("No: keep them apart", [.. apart]) { IsAssumed = true }, new("Yes: join them", [.. joined])];
        return
        [
            new Question("asset-spellings", QuestionTopic.Assets, text, options)
            {
                Rows = aliases.Sum(alias => alias.Rows),
                Stake = new Stake(Assets: aliases.Count),
            },
        ];
    }
}
