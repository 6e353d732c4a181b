namespace Millwright.Models;

/// <summary>
/// The models of the published papers, built into the package. <see cref="ModelFile"/> takes their names in place of paths.
/// </summary>
public static class ModelLibrary
{
    private const string Prefix = "library/";

    /// <summary>The models' names, such as <c>model-i</c>.</summary>
    public static IReadOnlyList<string> Names { get; } =
    [
        .. typeof(ModelLibrary).Assembly.GetManifestResourceNames()
            .Where(name => name.StartsWith(Prefix, StringComparison.Ordinal)).Select(name => name[Prefix.Length..])
            .Order(StringComparer.Ordinal),
    ];

    /// <summary>The file of the model so named, in any case; null where there is none.</summary>
    public static string? Text(string name)
    {
        ArgumentNullException.ThrowIfNull(name);
        if (typeof(ModelLibrary).Assembly.GetManifestResourceStream(Prefix + name.ToLowerInvariant()) is not { } stream)
        {
            return null;
        }

        using var reader = new StreamReader(stream);
        return reader.ReadToEnd();
    }
}
