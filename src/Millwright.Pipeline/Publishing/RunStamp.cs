using System.Text.RegularExpressions;

namespace Millwright.Pipeline.Publishing;

/// <summary>A run's name: its local time, in a form that sorts and that every file system takes.</summary>
internal static partial class RunStamp
{
    public static string Of(DateTime time) => time.ToString("yyyy-MM-dd_HH-mm-ss");

    public static bool Is(string name) => Shape().IsMatch(name);

    /// <summary>A stamp that no run in the folder has. Runs within one second are numbered in their order.</summary>
    public static string Next(ReportsFolder folder, DateTime time)
    {
        var stamp = Of(time);
        var taken = new[] { folder.Runs, folder.RunLogs }
            .Where(Directory.Exists)
            .SelectMany(parent => Directory.GetFileSystemEntries(parent, stamp + "*"))
            .Select(path => Shape().Match(Path.GetFileNameWithoutExtension(path)).Groups["number"])
            .Select(number => number.Success ? int.Parse(number.Value) : 1)
            .DefaultIfEmpty(0)
            .Max();
        return taken == 0 ? stamp : $"{stamp}_{taken + 1:00}";
    }

    [GeneratedRegex("^[0-9]{4}-[0-9]{2}-[0-9]{2}_[0-9]{2}-[0-9]{2}-[0-9]{2}(_(?<number>[0-9]{2,6}))?$")]
    private static partial Regex Shape();
}
