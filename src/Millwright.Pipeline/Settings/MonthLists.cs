using System.Globalization;
using Millwright.Analysis;
using Millwright.Models;
using Millwright.Yaml;

namespace Millwright.Pipeline;

/// <summary>Reads a period's <c>logged</c> and <c>unlogged</c>: months such as 2024-02, or runs such as 2024-02..2024-12.</summary>
internal static class MonthLists
{
    public static DeclaredMonths Read(YamlReader reader, YamlMap? period)
    {
        List<DateOnly> Under(string key) => [.. reader.List(period?[key]).SelectMany(run => Months(reader, run))];
        var (logged, unlogged) = (Under("logged"), Under("unlogged"));
        if (period?["unlogged"] is { } node && logged.Intersect(unlogged).ToList() is [var both, ..])
        {
            reader.Error(
                PipelineCodes.WrongDate, node, $"{both:yyyy-MM} stands under both \"logged\" and \"unlogged\".", "Keep it under one.");
        }

        return new DeclaredMonths(logged, unlogged);
    }

    private static IEnumerable<DateOnly> Months(YamlReader reader, YamlNode node)
    {
        if (reader.Text(node) is not { } text)
        {
            yield break;
        }

        var ends = text.Split("..", 2, StringSplitOptions.TrimEntries);
        if (Month(ends[0]) is not { } first || Month(ends[^1]) is not { } last || last < first)
        {
            reader.Error(
                PipelineCodes.WrongDate,
                node,
                $"\"{text}\" is no month, or run of months, from {TimeSection.FirstYear} to {TimeSection.LastYear}.",
                "Write one month as 2024-02, and several as 2024-02..2024-12.");
            yield break;
        }

        for (var month = first; month <= last; month = month.AddMonths(1))
        {
            yield return month;
        }
    }

    private static DateOnly? Month(string text)
    {
        var isMonth = DateOnly.TryParseExact(text, ["yyyy-M", "yyyy/M"], CultureInfo.InvariantCulture, default, out var month);
        return isMonth && month.Year is >= TimeSection.FirstYear and <= TimeSection.LastYear ? month : null;
    }
}
