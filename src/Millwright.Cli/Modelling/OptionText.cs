using System.CommandLine;
using System.CommandLine.Parsing;
using System.Globalization;

namespace Millwright.Cli;

/// <summary>
/// Reads the numbers, lists and ranges that are typed after the options of the model commands. Each gives null for what
/// it cannot read.
/// </summary>
internal static class OptionText
{
    private const int DefaultPoints = 11;

    public static Option<double?> Option(
        string name, string helpName, string description, string allowed, Func<double, bool> isAllowed) => new(name)
        {
            Description = description,
            HelpName = helpName,
            CustomParser = result => Number(result.Tokens[0].Value) is { } value && isAllowed(value)
                ? value
                : Refuse<double?>(result, result.Tokens[0].Value, allowed),
        };

    /// <summary>Records that an option cannot take what was written.</summary>
    public static T? Refuse<T>(ArgumentResult result, string written, string allowed)
    {
        result.AddError($"{(result.Parent as OptionResult)?.Option.Name} takes {allowed}, not \"{written}\".");
        return default;
    }

    public static double? Number(string text) =>
        double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var value) && double.IsFinite(value) ? value : null;

    /// <summary><c>NAME=TEXT</c>.</summary>
    public static (string Name, string Text)? Assignment(string text) =>
        text.LastIndexOf('=') is > 0 and var at ? (text[..at].Trim(), text[(at + 1)..]) : null;

    /// <summary><c>FROM..TO</c>.</summary>
    public static (double From, double To)? Range(string text)
    {
        // In "1...5" the third dot could belong to either number.
        if (text.Split("..") is not [var first, var last] || text.Contains("..."))
        {
            return null;
        }

        return Number(first) is { } from && Number(last) is { } to && double.IsFinite(to - from) ? (from, to) : null;
    }

    /// <summary>Numbers between commas, or <c>FROM..TO:POINTS</c> evenly spaced; no more than <paramref name="most"/>.</summary>
    public static List<double>? Values(string text, int most)
    {
        var parts = text.Split(':');
        if (Range(parts[0]) is var (from, to))
        {
            var points = parts switch
            {
                [_] => DefaultPoints,
                [_, var count] => Number(count) ?? 0,
                _ => 0,
            };
            return points >= 2 && points <= most && double.IsInteger(points) ? EvenlySpaced(from, to, (int)points) : null;
        }

        var values = text.Split(',').Select(Number).ToList();
        return values.Count <= most && !values.Contains(null) ? [.. values.OfType<double>()] : null;
    }

    private static List<double> EvenlySpaced(double from, double to, int points)
    {
        var steps = points - 1;
        double At(int step) => ((from * (steps - step)) + (to * step)) / steps;

        // Rounding to 12 digits gives 0.3 where the arithmetic gives 0.30000000000000004.
        return [.. Enumerable.Range(0, points).Select(step => double.Parse($"{At(step):G12}"))];
    }
}
