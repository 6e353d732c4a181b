using System.Text;

namespace Millwright.Logs;

/// <summary>Tells a file that a sensitivity label has encrypted from one with a password, since their remedies differ.</summary>
internal static class Encryption
{
    /// <summary>Why the file cannot be read; null where it shows no encryption.</summary>
    public static RefusedFileException? RefusalOf(byte[] bytes)
    {
        // A label wraps a file that is not Office's own, such as a CSV.
        if (bytes.AsSpan().StartsWith(".pfile"u8))
        {
            return RefusedFileException.Labelled();
        }

        if (bytes is not [0xD0, 0xCF, 0x11, 0xE0, ..])
        {
            return null;
        }

        // The streams that MS-OFFCRYPTO gives to rights management, in an xlsx and in an xls.
        if (HasStream(bytes, "DRMEncryptedDataSpace") || HasStream(bytes, "\tDRMDataSpace") || HasStream(bytes, "\tDRMContent"))
        {
            return RefusedFileException.Labelled();
        }

        return HasStream(bytes, "EncryptedPackage") ? RefusedFileException.Locked() : null;
    }

    private static bool HasStream(byte[] compoundFile, string name) => compoundFile.AsSpan().IndexOf(Encoding.Unicode.GetBytes(name)) >= 0;
}
