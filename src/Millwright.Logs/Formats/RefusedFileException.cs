namespace Millwright.Logs;

/// <summary>Ends the reading of one file from deep inside it. <see cref="LogDocument.Open"/> turns it into a diagnostic.</summary>
internal sealed class RefusedFileException(string code, string message, string remedy) : Exception(message)
{
    public string Code { get; } = code;

    public string Remedy { get; } = remedy;

    public static RefusedFileException Unsupported(string what) =>
        new(Codes.UnsupportedFormat, $"the file is {what}, which cannot be read.", "Open it, and save it as .xlsx or .csv.");

    public static RefusedFileException Locked() =>
        new(Codes.UnsupportedFormat, "the workbook has a password.", "Save a copy as .xlsx with no password.");

    public static RefusedFileException LockedInZip() =>
        new(Codes.UnsupportedFormat, "the file has a password in its zip.", "Unpack it into the log folder.");

    public static RefusedFileException Labelled() => new(
        Codes.ProtectedByLabel,
        "the file is encrypted by a sensitivity label (Microsoft Purview, or rights management). It has no password to remove.",
        "In Excel, choose a label that does not encrypt under Home > Sensitivity, and save a copy. "
            + "If that is not allowed, ask the file's owner.");

    public static RefusedFileException Damaged(string how) =>
        new(Codes.UnreadableFile, $"the file {how}.", "It may be damaged or half copied: copy or export it again.");
}
