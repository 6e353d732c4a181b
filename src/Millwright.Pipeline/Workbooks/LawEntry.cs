using System.Globalization;
using System.Text.RegularExpressions;
using Millwright.Core;
using Millwright.Reports;

namespace Millwright.Pipeline;

/// <summary>A law in a cell: plain hours for a fixed time, or words such as <c>mean 20</c> and <c>weibull shape 2 scale 900</c>.</summary>
internal static partial class LawEntry
{
    public static LeverEntry Show(Law? law) => law switch
    {
        null => LeverEntry.Blank,
        FixedLaw => law.Mean,
        _ => $"{law.Name} {string.Join(' ', law.Parameters.Select(p => $"{p.Name} {p.Value:R}"))}",
    };

    /// <summary>Null where the cell spells no law, or one whose mean is not finite.</summary>
    public static Law? Read(SavedCell cell)
    {
        if (cell.Hours is { } hours)
        {
            return hours > 0 ? new FixedLaw(hours) : null;
        }

        var words = Separators().Split(cell.Text.ToLowerInvariant()).Where(word => word.Length > 0).ToList();

        // The parameters come in pairs of a name and a number, so an odd word at the front is the law's name.
        var hasName = words.Count % 2 == 1;
        var name = hasName ? SavedCell.KeyOf(words[0]) : "";
        var given = new Dictionary<string, double>();
        foreach (var pair in words.Skip(hasName ? 1 : 0).Chunk(2))
        {
            var isNumber = double.TryParse(pair[1], NumberStyles.Float, CultureInfo.InvariantCulture, out var value);
            if (!isNumber || !given.TryAdd(pair[0], value))
            {
                return null;
            }
        }

        try
        {
            return Make(name, given) is { } law && double.IsFinite(law.Mean) ? law : null;
        }
        catch (ArgumentException)
        {
            // Each law knows the range of its own parameters.
            return null;
        }
    }

    private static Law? Make(string name, Dictionary<string, double> given) => (name, string.Join(' ', given.Keys.Order())) switch
    {
        ("" or "exponential", "mean") => new ExponentialLaw(1 / given["mean"]),
        ("" or "exponential", "rate") => new ExponentialLaw(given["rate"]),
        ("", "fixed") => new FixedLaw(given["fixed"]),
        ("weibull", "scale shape") => new WeibullLaw(given["shape"], given["scale"]),
        ("gamma", "scale shape") => new GammaLaw(given["shape"], given["scale"]),
        ("loglogistic", "scale shape") => new LoglogisticLaw(given["shape"], given["scale"]),
        ("lognormal", "mu sigma") => new LognormalLaw(given["mu"], given["sigma"]),
        ("uniform", "max min") => new UniformLaw(given["min"], given["max"]),
        _ => null,
    };

    /// <summary>
    /// Spaces, the punctuation of YAML, and the "h" after a figure. A comma before a digit does not separate, so "1,200" is refused.
    /// </summary>
    [GeneratedRegex(@"(?<=\d)\s*h\b|[\s{}():=;]+|,(?!\d)")]
    private static partial Regex Separators();
}
