using System.IO.Compression;
using System.Text;
using System.Text.RegularExpressions;

namespace Millwright.Samples;

/// <summary>Saves a workbook without the time of saving and the random names that its writer gives, so that it is the same each time.</summary>
internal static partial class StableWorkbook
{
    private static readonly DateTimeOffset Saved = new(2026, 12, 1, 0, 0, 0, TimeSpan.Zero);

    public static void Save(string path, Action<Stream> write)
    {
        using var written = new MemoryStream();
        write(written);
        using var source = new ZipArchive(new MemoryStream(written.ToArray()));
        new FileInfo(path).Directory?.Create();
        using var target = new ZipArchive(File.Create(path), ZipArchiveMode.Create);
        var names = new Dictionary<string, string>();
        string Renamed(string text) => RandomName().Replace(
            text, name => names.GetValueOrDefault(name.Value) ?? (names[name.Value] = $"part{names.Count + 1}"));
        foreach (var part in source.Entries)
        {
            using var reader = new StreamReader(part.Open());
            var entry = target.CreateEntry(Renamed(part.FullName), CompressionLevel.SmallestSize);
            entry.LastWriteTime = Saved;
            using var stream = entry.Open();
            stream.Write(Encoding.UTF8.GetBytes(TimeOfSaving().Replace(Renamed(reader.ReadToEnd()), $"{Saved:s}Z")));
        }
    }

    [GeneratedRegex("[0-9a-f]{32}(?=\\.psmdcp)|(?<=\")R[0-9a-f]{16}(?=\")")]
    private static partial Regex RandomName();

    [GeneratedRegex("(?<=W3CDTF\">)[^<]+")]
    private static partial Regex TimeOfSaving();
}
