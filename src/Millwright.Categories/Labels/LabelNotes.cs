using System.Text.Encodings.Web;
using System.Text.Json;
using Millwright.Core;

namespace Millwright.Categories;

/// <summary>Says what was made of labels that the book does not know.</summary>
internal static class LabelNotes
{
    private static readonly string[] SapOrderTypes = ["pm01", "pm02"];

    public static Diagnostic OwnLabel(PlantLabel label, Category category)
    {
        var looksLike = label.Sense == LabelSense.Unknown && !label.Word.IsCode ? label.Word.Sense.Kind() : null;
        var isDoubtful = looksLike is not null && looksLike != category.Kind;
        var opposite = category.Kind == JobKind.Corrective ? JobKind.Planned : JobKind.Corrective;
        var other = isDoubtful ? looksLike ?? opposite : opposite;

        return new Diagnostic(
            isDoubtful ? "MW411" : "MW410",
            isDoubtful ? Severity.Warning : Severity.Info,
            $"The label \"{label.Written}\" ({Rows(label)}) is kept as a category of its own, and counts as {Word(category.Kind)}"
                + (isDoubtful ? $", though it may mean {Word(other)} work." : "."),
            $"If it is {Word(other)}, add to the pipeline file: categories: {{{Quoted(category.Name)}: {{kind: {Word(other)}}}}}",
            label.First)
        { Value = label.Written };
    }

    public static Diagnostic MisspeltLabel(PlantLabel label, Category near) => new(
        "MW412",
        Severity.Info,
        $"The label \"{label.Written}\" ({Rows(label)}) was read as a misspelling of {near.Name}.",
        Declare(label.Written),
        label.First)
    { Value = label.Written };

    /// <summary>Warns of kind words that mean nothing known, and says how codes that differ between plants were read.</summary>
    public static IEnumerable<Diagnostic> OnKindWords(LabelColumn kinds)
    {
        foreach (var label in kinds.Labels.Where(label => label.Declared is null))
        {
            var (word, first) = (label.Written, label.First);
            var remedy = $"add to the pipeline file: categories: {{minor-pm: {{labels: [{Quoted(word)}]}}}} for planned work, "
                + $"or {{uncategorised: {{labels: [{Quoted(word)}]}}}} for breakdowns.";
            if (label.Sense == LabelSense.Unknown)
            {
                yield return new Diagnostic(
                    "MW413",
                    Severity.Warning,
                    $"The kind \"{word}\" ({Rows(label)}) is not known to be corrective, planned or operational.",
                    $"The label or the text decided. To say what it is, {remedy}",
                    first)
                { Value = word };
            }
            else if (label.Sense.Kind() is { } kind && SapOrderTypes.Contains(label.Key))
            {
                yield return new Diagnostic(
                    "MW414",
                    Severity.Info,
                    $"The order type \"{word}\" ({Rows(label)}) was read as {Word(kind)}, as most plants use it.",
                    $"If yours differs, {remedy}",
                    first)
                { Value = word };
            }
        }
    }

    public static Diagnostic MisspeltCorrection(Correction correction, Category near) => new(
        "MW422",
        Severity.Warning,
        $"There is no category \"{correction.Category}\"; the correction was read as {near.Name}.",
        $"Mend the spelling. {Declare(correction.Category)}",
        correction.Place)
    { Value = correction.Category };

    public static Diagnostic NewCorrection(Correction correction, Category category) => new(
        "MW423",
        Severity.Info,
        $"The correction makes a new category, \"{category.Name}\", which counts as {Word(category.Kind)}.",
        "To give it another kind, declare it under categories in the pipeline file.",
        correction.Place)
    { Value = correction.Category };

    private static string Declare(string label) =>
        $"If it is a category of its own, add to the pipeline file: categories: {{{Quoted(label)}: {{kind: corrective}}}}";

    private static string Rows(PlantLabel label) => label.Rows == 1 ? "1 row" : $"{label.Rows:N0} rows";

    private static string Word(JobKind kind) => kind.ToString().ToLowerInvariant();

    // A JSON string is a YAML string too, whatever it holds.
    private static string Quoted(string text) => $"\"{JsonEncodedText.Encode(text.Trim(), JavaScriptEncoder.UnsafeRelaxedJsonEscaping)}\"";
}
