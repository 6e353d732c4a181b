using System.Collections.Concurrent;
using System.Text;

namespace Millwright.Reports.Pdf;

/// <summary>The fonts of some folders, for characters that the built-in font lacks. Nothing is read until one is needed.</summary>
internal sealed class FallbackFonts(params string[] folders)
{
    /// <summary>Parts of the names of sans-serif faces that sit well beside the built-in one.</summary>
    private static readonly string[] Plain = ["sans", "gothic", "malgun", "msyh", "yugoth", "meiryo", "hei", "arial", "leelaw", "nirmala"];

    private readonly Lazy<IReadOnlyList<FontFile>> fonts = new(() => Find(folders));
    private readonly ConcurrentDictionary<FontFile, bool> usable = [];

    /// <summary>The fonts that are installed on this machine.</summary>
    public static FallbackFonts Installed { get; } = new(InstalledFolders());

    public FontFile? With(Rune character, bool bold) => fonts.Value
        .Where(font => font.Has(character))
        .OrderBy(font => (!font.HasTrueTypeOutlines, !IsPlain(font), Math.Abs(font.Weight - WeightOf(font, bold))))
        .FirstOrDefault(font => usable.GetOrAdd(font, PdfFile.Takes));

    /// <summary>A font that is embedded whole takes megabytes, so its regular face serves for bold too.</summary>
    private static int WeightOf(FontFile font, bool bold) => bold && font.HasTrueTypeOutlines ? 700 : 400;

    private static bool IsPlain(FontFile font) =>
        Plain.Any(part => Path.GetFileName(font.Name).Contains(part, StringComparison.OrdinalIgnoreCase));

    private static string[] InstalledFolders()
    {
        var home = Environment.GetFolderPath(Environment.SpecialFolder.UserProfile);
        var local = Environment.GetFolderPath(Environment.SpecialFolder.LocalApplicationData);
        return OperatingSystem.IsWindows()
            ? [Environment.GetFolderPath(Environment.SpecialFolder.Fonts), Path.Join(local, "Microsoft", "Windows", "Fonts")]
            : OperatingSystem.IsMacOS() ? ["/System/Library/Fonts", "/Library/Fonts", Path.Join(home, "Library", "Fonts")]
            : ["/usr/share/fonts", "/usr/local/share/fonts", Path.Join(home, ".local", "share", "fonts"), Path.Join(home, ".fonts")];
    }

    private static List<FontFile> Find(string[] folders) =>
    [
        .. folders
            .Where(Directory.Exists)
            .SelectMany(folder =>
                Directory.EnumerateFiles(folder, "*", new EnumerationOptions { RecurseSubdirectories = true, MaxRecursionDepth = 6 }))
            .Where(path => Path.GetExtension(path).ToLowerInvariant() is ".ttf" or ".ttc" or ".otf")
            .Order(StringComparer.Ordinal)
            .Select(FontFile.At)
            .OfType<FontFile>()
            .Where(font => font is { MayBeEmbedded: true, IsItalic: false }),
    ];
}
