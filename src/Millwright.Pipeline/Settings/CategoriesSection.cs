using Millwright.Categories;
using Millwright.Core;
using Millwright.Models;
using Millwright.Yaml;

namespace Millwright.Pipeline;

/// <summary>Reads the pipeline file's <c>categories</c>, or the file that it names, and its <c>default-kind</c>.</summary>
internal static class CategoriesSection
{
    public static CategoryBook Read(YamlReader reader, YamlNode? categories, string? file, YamlNode? defaultKind)
    {
        if (file is not null)
        {
            var loaded = YamlFile.Load(file);
            reader.Add(loaded.Diagnostics);
            categories = loaded.Value is YamlMap { Entries: [{ Key: "categories" } wrapped] } ? wrapped : loaded.Value;
        }

        var definitions = reader.Entries(categories).Select(category => Definition(reader, category)).ToList();
        var book = CategoryBook.With(definitions, reader.Choice<JobKind>(defaultKind));
        reader.Add(book.Diagnostics);
        return book.Value ?? CategoryBook.BuiltIn;
    }

    private static CategoryDefinition Definition(YamlReader reader, YamlNode category)
    {
        var keys = reader.Map(category, "kind", "labels", "keywords");
        var kind = reader.Choice<JobKind>(keys?["kind"]);
        return new CategoryDefinition(category.Key, kind, reader.Texts(keys?["labels"]), reader.Texts(keys?["keywords"]), category.Place);
    }
}
