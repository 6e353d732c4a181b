using System.Collections.Concurrent;
using System.Text;

namespace Millwright.Reports.Pdf;

/// <summary>The fonts of some folders, for characters that the built-in font lacks. Nothing is read until one is needed.</summary>
internal sealed class FallbackFonts(params string[] folders)
{
    private const int RegularWeight = 400;
    private const int BoldWeight = 700;

    /// <summary>Deep enough for any system's fonts, and an end to a loop of links.</summary>
    private const int DeepestFolder = 6;

    /// <summary>Parts of the names of sans-serif faces that sit well beside the built-in one.</summary>
    private static readonly string[] SansSerifNames =
        ["sans", "gothic", "malgun", "msyh", "yugoth", "meiryo", "hei", "arial", "leelaw", "nirmala"];

    private readonly Lazy<IReadOnlyList<FontFile>> _fonts = new(() => Find(folders));
    private readonly ConcurrentDictionary<FontFile, bool> _usable = [];

    /// <summary>The fonts that are installed on this machine.</summary>
    public static FallbackFonts Installed { get; } = new(InstalledFolders());

    public FontFile? With(Rune character, bool bold) => _fonts.Value
        .Where(font => font.Has(character))
        .OrderByDescending(font => font.HasTrueTypeOutlines)
        .ThenByDescending(IsSansSerif)
        .ThenBy(font => Math.Abs(font.Weight - WantedWeight(font, bold)))
        .FirstOrDefault(font => _usable.GetOrAdd(font, PdfFile.Takes));

    /// <summary>A font that is embedded whole takes megabytes, so its regular face serves for bold too.</summary>
    private static int WantedWeight(FontFile font, bool bold) => bold && font.HasTrueTypeOutlines ? BoldWeight : RegularWeight;

    private static bool IsSansSerif(FontFile font) =>
        SansSerifNames.Any(part => Path.GetFileName(font.Name).Contains(part, StringComparison.OrdinalIgnoreCase));

    private static string[] InstalledFolders()
    {
        var home = Environment.GetFolderPath(Environment.SpecialFolder.UserProfile);
        var local = Environment.GetFolderPath(Environment.SpecialFolder.LocalApplicationData);
        if (OperatingSystem.IsWindows())
        {
            return [Environment.GetFolderPath(Environment.SpecialFolder.Fonts), Path.Join(local, "Microsoft", "Windows", "Fonts")];
        }

        if (OperatingSystem.IsMacOS())
        {
            return ["/System/Library/Fonts", "/Library/Fonts", Path.Join(home, "Library", "Fonts")];
        }

        return ["/usr/share/fonts", "/usr/local/share/fonts", Path.Join(home, ".local", "share", "fonts"), Path.Join(home, ".fonts")];
    }

    private static List<FontFile> Find(string[] folders) =>
    [
        .. folders
            .Where(Directory.Exists)
            .SelectMany(FilesUnder)
            .Where(path => Path.GetExtension(path).ToLowerInvariant() is ".ttf" or ".ttc" or ".otf")
            .Order(StringComparer.Ordinal)
            .Select(FontFile.At)
            .OfType<FontFile>()
            .Where(font => font is { MayBeEmbedded: true, IsItalic: false }),
    ];

    private static IEnumerable<string> FilesUnder(string folder) =>
        Directory.EnumerateFiles(folder, "*", new EnumerationOptions { RecurseSubdirectories = true, MaxRecursionDepth = DeepestFolder });
}
