using System.IO.Compression;
using System.IO.Hashing;
using System.Text;
using System.Text.Unicode;

namespace Millwright.Logs;

/// <summary>The names and the bytes of a zip's entries.</summary>
internal static class ZipEntries
{
    private const int NamesToSample = 200;

    /// <summary>The zip, with its names in the encoding that they show; null where it is damaged.</summary>
    public static ZipArchive? Open(byte[] bytes)
    {
        try
        {
            return Open(bytes, EncodingOfNames(bytes));
        }
        catch (Exception exception) when (exception is InvalidDataException or IOException or ArgumentException)
        {
            return null;
        }
    }

    /// <summary>A file's path inside the zip, with forward slashes and no way out of it. A folder has none.</summary>
    public static string NameOf(ZipArchiveEntry entry) =>
        entry.FullName is [.., '/' or '\\']
            ? ""
            : string.Join('/', entry.FullName.Split('/', '\\').Where(part => part is not ("" or "." or "..")));

    public static byte[] BytesOf(ZipArchiveEntry entry)
    {
        if (entry.IsEncrypted)
        {
            throw RefusedFileException.LockedInZip();
        }

        Limits.Check(entry.Length / 1_000_000, Limits.FileMegabytes, "MB");
        var bytes = new byte[entry.Length];
        using var stream = Unpack(entry);
        try
        {
            stream.ReadExactly(bytes);
        }
        catch (Exception exception) when (exception is InvalidDataException or IOException)
        {
            throw RefusedFileException.Damaged("breaks off in its zip");
        }

        // A changed digit would still be a log, and .NET does not look at the checksum.
        var isWhole = Crc32.HashToUInt32(bytes) == entry.Crc32;
        return isWhole ? bytes : throw RefusedFileException.Damaged("does not match the checksum in its zip");
    }

    private static Stream Unpack(ZipArchiveEntry entry)
    {
        try
        {
            return entry.Open();
        }
        catch (Exception exception) when (exception is InvalidDataException or IOException or NotSupportedException)
        {
            throw new RefusedFileException(
                Codes.UnsupportedFormat,
                "the file is damaged in its zip, or is packed by a method that cannot be read.",
                "Unpack it into the log folder.");
        }
    }

    private static ZipArchive Open(byte[] bytes, Encoding names) =>
        new(new MemoryStream(bytes), ZipArchiveMode.Read, leaveOpen: false, names);

    private static Encoding EncodingOfNames(byte[] bytes)
    {
        // A name that is marked as UTF-8 reads the same whatever encoding is asked for.
        using var asBytes = Open(bytes, Encoding.Latin1);
        using var asAscii = Open(bytes, Encoding.ASCII);
        var unmarked = asBytes.Entries.Zip(asAscii.Entries)
            .Where(pair => pair.First.FullName != pair.Second.FullName)
            .Select(pair => pair.First.FullName);
        var sample = Encoding.Latin1.GetBytes(string.Join('\n', unmarked.Take(NamesToSample)));
        return Utf8.IsValid(sample) ? Encoding.UTF8 : CodePage.Likeliest(CodePage.OfZipNames, sample).Page.Encoding;
    }
}
