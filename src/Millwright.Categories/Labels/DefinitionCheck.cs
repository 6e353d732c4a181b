using Millwright.Core;

namespace Millwright.Categories;

/// <summary>Finds what is wrong in a pipeline file's <c>categories</c>.</summary>
internal static class DefinitionCheck
{
    public static IEnumerable<Diagnostic> Faults(IReadOnlyList<CategoryDefinition> definitions) =>
    [
        .. definitions.SelectMany(Wordless),
        .. Shared(definitions, "label", definition => definition.Labels.Prepend(definition.Name)),
        .. Shared(definitions, "keyword", definition => definition.Keywords),
        .. definitions
            .Where(definition => TextWords.Key(definition.Name) == Category.Uncategorised.Name)
            .Where(definition => definition.Kind is not (null or JobKind.Corrective))
            .Select(definition => new Diagnostic(
                "MW403",
                Severity.Error,
                "\"uncategorised\" always counts as corrective.",
                "Remove its kind, or give these labels to a category with another name.",
                definition.Place)),
    ];

    private static IEnumerable<Diagnostic> Wordless(CategoryDefinition definition) =>
        from written in definition.Labels.Concat(definition.Keywords).Prepend(definition.Name)
        where TextWords.Key(written).Length == 0
        select new Diagnostic(
            "MW401",
            Severity.Error,
            $"\"{written}\", in the category \"{definition.Name}\", has no letter or digit.",
            "Names, labels and keywords are matched by their letters and digits. Write it out, or remove it.",
            definition.Place)
        { Value = written };

    private static IEnumerable<Diagnostic> Shared(
        IReadOnlyList<CategoryDefinition> definitions, string what, Func<CategoryDefinition, IEnumerable<string>> entries) =>
        from definition in definitions
        from written in entries(definition)
        group (definition, written) by TextWords.Key(written) into uses
        let first = uses.First().definition
        from use in uses.DistinctBy(use => TextWords.Key(use.definition.Name)).Skip(1)
        where uses.Key.Length > 0
        select new Diagnostic(
            "MW402",
            Severity.Error,
            $"The {what} \"{use.written}\" is given to both \"{first.Name}\" and \"{use.definition.Name}\".",
            "Keep it under one of them.",
            use.definition.Place)
        { Value = use.written };
}
