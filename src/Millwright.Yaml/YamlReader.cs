using System.Text.Json;
using Millwright.Core;

namespace Millwright.Yaml;

/// <summary>
/// Reads nodes as what they should be, and collects what is wrong. Each reader gives null for an absent node, in silence,
/// and null for a wrong one, with an error: so <c>reader.Whole(map["crews"], min: 1) ?? 1</c> reads an optional key.
/// </summary>
public sealed class YamlReader
{
    // Sums of fractions miss a whole number by a rounding error.
    private const double WholeTolerance = 1e-9;

    private const int MostLettersShown = 60;

    private readonly List<Diagnostic> _diagnostics = [];

    /// <summary>For each unknown key, its line and the known key that was suggested in its place.</summary>
    private readonly HashSet<(Place Place, string? Key)> _suggestedKeys = [];

    public IReadOnlyList<Diagnostic> Diagnostics => _diagnostics;

    public bool HasErrors => _diagnostics.Exists(d => d.Severity == Severity.Error);

    /// <summary>The names that numbers may use. One whose value is NaN has been reported already.</summary>
    public Dictionary<string, double> Parameters { get; } = [];

    /// <summary>How an enum's value is written in a file, such as <c>day-first</c>.</summary>
    public static string Word<T>(T value)
        where T : struct, Enum => JsonNamingPolicy.KebabCaseLower.ConvertName(value.ToString());

    public void Add(params IEnumerable<Diagnostic> found) => _diagnostics.AddRange(found);

    public void Error(string code, YamlNode at, string message, string remedy = "") =>
        Add(new Diagnostic(code, Severity.Error, message, remedy, at.Place) { Value = (at as YamlScalar)?.Text });

    /// <summary>The value where no error was found, with all diagnostics in the order of their lines.</summary>
    public Outcome<T> Result<T>(T? value)
        where T : class
    {
        var found = _diagnostics.Distinct().OrderBy(d => d.Place.Row);
        return value is null || HasErrors ? Outcome.Failure<T>(found) : Outcome.Success(value, found);
    }

    /// <summary>A mapping, which an empty value is too. Where <paramref name="knownKeys"/> are given, any other key is an error.</summary>
    public YamlMap? Map(YamlNode? node, params IReadOnlyCollection<string> knownKeys)
    {
        if (node is not YamlMap map)
        {
            var example = knownKeys.FirstOrDefault() ?? "name";
            return node is { IsEmpty: true }
                ? new YamlMap([]) { Key = node.Key, Place = node.Place }
                : Misshapen<YamlMap>(node, "keys with values", $"Write them as {{{example}: ...}}, or indented on the lines below.");
        }

        foreach (var entry in map.Entries.Where(entry => knownKeys.Count > 0 && !knownKeys.Contains(entry.Key)))
        {
            var remedy = RemedyForUnknownKey(entry, knownKeys);
            var under = map.Key.Length == 0 ? "" : $" under \"{map.Key}\"";
            var message = $"Unknown key \"{entry.Key}\"{under}.";
            Add(new Diagnostic(YamlCodes.UnknownKey, Severity.Error, message, remedy, entry.Place) { Value = entry.Key });
        }

        return map;
    }

    /// <summary>The values of a mapping whose keys the user chooses; none where it is absent or wrong.</summary>
    public IReadOnlyList<YamlNode> Entries(YamlNode? node) => Map(node)?.Entries ?? [];

    /// <summary>The value under a key that must be there.</summary>
    public YamlNode? Required(YamlMap? map, string key)
    {
        // A misspelt key is one mistake, and has been reported with the key that it should be.
        if (map is not null && map[key] is null && !map.Entries.Any(entry => _suggestedKeys.Contains((entry.Place, key))))
        {
            Error(YamlCodes.MissingKey, map, $"{Subject(map)} has no \"{key}\".", $"Add \"{key}:\" and its value.");
        }

        return map?[key];
    }

    /// <summary>A list's items; a lone value counts as a list of one, and an absent or empty one as none.</summary>
    public IReadOnlyList<YamlNode> List(YamlNode? node) => node switch
    {
        null or { IsEmpty: true } => [],
        YamlList list => list.Items,
        YamlScalar => [node],
        _ => Misshapen<IReadOnlyList<YamlNode>>(node, "a list", "Write it as [a, b], or start each item's line with \"- \".") ?? [],
    };

    /// <summary>Text that is not empty.</summary>
    public string? Text(YamlNode? node) => node is YamlScalar { IsEmpty: false } scalar
        ? scalar.Text
        : Misshapen<string>(node, "text", "Put quotes round text that holds a colon, a # or brackets.");

    /// <summary>One text, or a list of them.</summary>
    public IReadOnlyList<string> Texts(YamlNode? node) => [.. List(node).Select(Text).OfType<string>()];

    /// <summary>A finite number, or an expression over <see cref="Parameters"/>, within bounds that it may equal.</summary>
    public double? Number(YamlNode? node, double min = double.MinValue, double max = double.MaxValue) => Number(
        node,
        value => value >= min && value <= max,
        max == double.MaxValue ? FormattableString.Invariant($"at least {min}") : FormattableString.Invariant($"from {min} to {max}"));

    /// <summary>A number above 0.</summary>
    public double? Positive(YamlNode? node) => Number(node, value => value > 0, "above 0");

    /// <summary>A whole number within bounds that it may equal.</summary>
    public int? Whole(YamlNode? node, int min = -1_000_000, int max = 1_000_000) =>
        Number(node, IsWhole(min, max), FormattableString.Invariant($"a whole number from {min:N0} to {max:N0}")) is { } value
            ? (int)Math.Round(value)
            : null;

    /// <summary>One of an enum's values, written as <see cref="Word"/> gives it, in any case.</summary>
    public T? Choice<T>(YamlNode? node)
        where T : struct, Enum
    {
        var words = Enum.GetValues<T>().ToDictionary(Word);
        return Choice(node, words.Keys) is { } word ? words[word] : null;
    }

    /// <summary>One of <paramref name="words"/>, written in any case.</summary>
    public string? Choice(YamlNode? node, params IReadOnlyCollection<string> words)
    {
        if (node is null || Text(node) is not { } text)
        {
            return null;
        }

        var word = words.FirstOrDefault(word => word.Equals(text, StringComparison.OrdinalIgnoreCase));
        if (word is null)
        {
            Error(YamlCodes.UnknownChoice, node, $"{Subject(node)} cannot be \"{text}\".", NearestName.Suggest(text, words));
        }

        return word;
    }

    private static Func<double, bool> IsWhole(int min, int max) =>
        value => Math.Abs(value - Math.Round(value)) < WholeTolerance && value >= min && value <= max;

    private static string Subject(YamlNode node) => node.Key.Length == 0 ? "The file" : $"\"{node.Key}\"";

    private static string Shortened(string text) => text.Length > MostLettersShown ? text[..MostLettersShown] + "…" : text;

    private string RemedyForUnknownKey(YamlNode entry, IReadOnlyCollection<string> knownKeys)
    {
        if (entry.Key.Contains(':', StringComparison.Ordinal))
        {
            return "Put a space after the colon.";
        }

        // In {mean: 1,500} the comma makes "500" a key with no value.
        if (entry.IsEmpty && entry.Key.All(char.IsAsciiDigit))
        {
            return "A comma ends a value: write numbers as 1234.5.";
        }

        _suggestedKeys.Add((entry.Place, NearestName.Find(entry.Key, knownKeys)));
        return NearestName.Suggest(entry.Key, knownKeys);
    }

    private double? Number(YamlNode? node, Func<double, bool> isAllowed, string allowed)
    {
        if (node is not YamlScalar { IsEmpty: false, Text: var text })
        {
            Misshapen<string>(node, "a number", "Write it as 1234.5.");
            return null;
        }

        var usesFaultyParameter = false;
        var (value, fault, unknown) = Arithmetic.Evaluate(text, name =>
        {
            var known = Parameters.TryGetValue(name, out var parameter);
            usesFaultyParameter |= double.IsNaN(parameter);
            return known ? parameter : null;
        });
        fault ??= double.IsFinite(value) || usesFaultyParameter ? null : "it is too large";
        if (fault is not null)
        {
            var remedy = unknown is not null && Parameters.Count > 0
                ? NearestName.Suggest(unknown, Parameters.Keys)
                : "Write a number as 1234.5 or 1e-3, with no unit or comma; or use + - * / and brackets over parameters.";
            Error(YamlCodes.WrongNumber, node, $"{Subject(node)} is \"{text}\", which is no number: {fault}.", remedy);
        }
        else if (!usesFaultyParameter && !isAllowed(value))
        {
            var shown = FormattableString.Invariant($"{value:G12}");
            var working = text.Any(char.IsLetter) && !text.Equals(shown, StringComparison.OrdinalIgnoreCase) ? $"{text} = {shown}" : text;
            Error(YamlCodes.WrongNumber, node, $"{Subject(node)} is {working}, but must be {allowed}.", "Correct the value.");
        }

        return fault is null && !usesFaultyParameter && isAllowed(value) ? value : null;
    }

    private T? Misshapen<T>(YamlNode? node, string wanted, string remedy)
        where T : class
    {
        if (node is not null)
        {
            var found = node switch
            {
                { IsEmpty: true } => "is empty",
                YamlScalar scalar => $"is \"{Shortened(scalar.Text)}\"",
                YamlList => "is a list",
                _ => "holds keys",
            };
            remedy = node.IsEmpty ? "Give it a value, or remove it." : remedy;
            Error(YamlCodes.WrongShape, node, $"{Subject(node)} {found}, but must be {wanted}.", remedy);
        }

        return null;
    }
}
