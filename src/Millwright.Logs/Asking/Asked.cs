using System.IO.Hashing;
using System.Text;
using Millwright.Core;

namespace Millwright.Logs;

/// <summary>The words and settings that the questions of reading have in common.</summary>
internal static class Asked
{
    /// <summary>An id that stays the same while a template's headers do, whatever files come and go.</summary>
    public static string Id(string topic, Template template)
    {
        var headers = string.Join('\n', template.First.Headers.Select(header => header.Text.ToUpperInvariant()));
        return $"{topic}-{XxHash32.HashToUInt32(Encoding.UTF8.GetBytes(headers)) % 0x1000000:x6}";
    }

    /// <summary>"log.xlsx, sheet March, and 11 more like it".</summary>
    public static string Where(IReadOnlyList<Table> tables)
    {
        var first = (tables[0].Place with { Row = null }).ToString();
        return tables.Count == 1 ? first : $"{first}, and {tables.Count - 1:N0} more like it";
    }

    public static string Quoted(IEnumerable<string> names) => string.Join(" and ", names.Select(name => $"\"{name}\""));

    public static string Counted(double count, string one, string many) => Math.Round(count) == 1 ? $"1 {one}" : $"{count:N0} {many}";

    public static string Hours(double hours) => hours is > 0 and < 10 ? $"{hours:0.#} h" : $"{hours:N0} h";

    public static Setting Columns(ColumnRole role, IEnumerable<string> names) =>
        Setting.ListOf(["logs", "columns", SettingText.Key(role)], names);

    public static Setting Never(ColumnRole role, IEnumerable<string> names) =>
        Setting.ListOf(["logs", "never", SettingText.Key(role)], names);

    public static Stake Largest(IEnumerable<Stake> stakes) => stakes.Aggregate(default(Stake), (most, stake) => new Stake(
        Math.Max(most.Failures, stake.Failures), Math.Max(most.DownHours, stake.DownHours), Math.Max(most.Assets, stake.Assets)));
}
