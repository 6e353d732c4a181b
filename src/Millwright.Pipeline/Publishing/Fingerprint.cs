using System.IO.Hashing;
using System.Text;

namespace Millwright.Pipeline.Publishing;

/// <summary>XXH128, in hexadecimal. It tells files apart and is no defence against forgery; unlike SHA-256 it needs no libssl.</summary>
internal static class Fingerprint
{
    /// <summary>Stands for the fingerprint of a file that could not be opened.</summary>
    public const string Unreadable = "unreadable";

    public static string OfText(string text) => Convert.ToHexStringLower(XxHash128.Hash(Encoding.UTF8.GetBytes(text)));

    public static string OfFile(string path)
    {
        try
        {
            var hash = new XxHash128();

            // A named pipe has no length, and opening one would wait for ever.
            if (Disk.Target(path).Length > 0)
            {
                using var file = new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete, 0);
                hash.Append(file);
            }

            return Convert.ToHexStringLower(hash.GetCurrentHash());
        }
        catch (Exception error) when (Disk.IsFault(error))
        {
            return Unreadable;
        }
    }
}
