using Millwright.Core;

namespace Millwright.Reports;

/// <summary>One key of an answer's settings, as they nest in a pipeline file. It has a value, or else keys under it.</summary>
internal sealed record SettingBranch(string Key, Setting? Value, IReadOnlyList<SettingBranch> Under)
{
    /// <summary>The top keys of some settings, in the order in which they first come.</summary>
    public static IReadOnlyList<SettingBranch> Of(IEnumerable<Setting> settings) => Of(settings, depth: 0);

    private static List<SettingBranch> Of(IEnumerable<Setting> settings, int depth) =>
        [.. settings.GroupBy(setting => setting.Keys[depth]).Select(same => Branch(same, depth + 1))];

    private static SettingBranch Branch(IGrouping<string, Setting> same, int depth)
    {
        var deeper = same.Where(setting => setting.Keys.Count > depth).ToList();
        if (deeper.Count > 0)
        {
            return new SettingBranch(same.Key, null, Of(deeper, depth));
        }

        return new SettingBranch(same.Key, same.Aggregate(Merged), []);
    }

    private static Setting Merged(Setting earlier, Setting later) =>
        later.IsList ? later with { Values = [.. earlier.Values.Union(later.Values)] } : later;
}
