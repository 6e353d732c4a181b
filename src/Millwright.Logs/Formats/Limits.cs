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
