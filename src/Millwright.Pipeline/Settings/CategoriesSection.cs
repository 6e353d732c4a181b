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

        List<CategoryDefinition> definitions =
        [
            .. from category in reader.Entries(categories)
               let keys = reader.Map(category, "kind", "labels", "keywords")
               select new CategoryDefinition(
                   category.Key, reader.Choice<JobKind>(keys?["kind"]), reader.Texts(keys?["labels"]), reader.Texts(keys?["keywords"]),
                       category.Place),
        ];
        var book = CategoryBook.With(definitions, reader.Choice<JobKind>(defaultKind));
        reader.Add(book.Diagnostics);
        return book.Value ?? CategoryBook.BuiltIn;
    }
}
