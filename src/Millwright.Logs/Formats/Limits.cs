using System.IO.Compression;

namespace Millwright.Logs;

/// <summary>The sizes past which a file is refused, so that no file can exhaust the memory. The manual states them.</summary>
internal static class Limits
{
    public const int FileMegabytes = 500;
    public const int UnpackedMegabytes = 1000;

    /// <summary>How many times its packed size a large part of a workbook may be. Real sheets reach about 20.</summary>
    public const int PackingRatio = 200;
    public const int Rows = 5_000_000;
    public const int Columns = 1000;
    public const int Cells = 100_000_000;
    public const int SheetCharacters = 250_000_000;

    /// <summary>Excel's own limit.</summary>
    public const int CellCharacters = 32_767;

    /// <summary>The cells and characters that an ods file may ask for by saying "the same again".</summary>
    public const int Repeated = 20_000_000;

    /// <summary>Over twenty years of a file a day.</summary>
    public const int ZippedFiles = 10_000;

    /// <summary>A zip of years, of months, of days.</summary>
    public const int ZipDepth = 3;

    /// <summary>Up to this size, any packing ratio is harmless.</summary>
    private const int SmallUnpackedBytes = 16_000_000;

    /// <summary>The sum of the lengths that entries declare, which may be past the range of any integer.</summary>
    public static double DeclaredBytes(IEnumerable<ZipArchiveEntry> entries) => entries.Sum(entry => (double)(ulong)entry.Length);

    public static void CheckUnpacked(double unpackedBytes, long packedBytes)
    {
        Check((long)(unpackedBytes / 1e6), UnpackedMegabytes, "MB unpacked");
        if (unpackedBytes > SmallUnpackedBytes && unpackedBytes / PackingRatio > packedBytes)
        {
            throw Passed(PackingRatio, "times its packed size when unpacked");
        }
    }

    public static void Check(long count, long limit, string what)
    {
        if (count > limit)
        {
            throw Passed(limit, what);
        }
    }

    public static RefusedFileException Passed(long limit, string what) => new(
        Codes.PastLimit, $"the file is past the limit of {limit:N0} {what}.",
            "If it is a log, split it, or remove what is no part of the log.");
}
