using System.Runtime.InteropServices;
using System.Text;

namespace Millwright.Pipeline.Publishing;

/// <summary>The two calls on folders that safe publishing needs and .NET does not offer.</summary>
internal static class UnixFolders
{
    /// <summary>Linux's AT_FDCWD.</summary>
    private const int WorkingFolder = -100;

    /// <summary>Linux's RENAME_EXCHANGE and macOS's RENAME_SWAP.</summary>
    private const uint Exchange = 2;

    /// <summary>Makes two folders change places in one step. False, with nothing changed, where the system cannot.</summary>
    public static bool TryExchange(string first, string second)
    {
        try
        {
            if (OperatingSystem.IsLinux())
            {
                return RenameAt2(WorkingFolder, Bytes(first), WorkingFolder, Bytes(second), Exchange) == 0;
            }

            return OperatingSystem.IsMacOS() && RenameX(Bytes(first), Bytes(second), Exchange) == 0;
        }
        catch (EntryPointNotFoundException)
        {
            return false;
        }
    }

    /// <summary>Puts a folder's list of names on the disk, so that a power cut cannot undo a rename. NTFS journals that itself.</summary>
    public static void Flush(string folder)
    {
        if (!OperatingSystem.IsWindows() && Open(Bytes(folder), 0) is var handle and >= 0)
        {
            _ = Sync(handle);
            _ = Close(handle);
        }
    }

    private static byte[] Bytes(string path) => Encoding.UTF8.GetBytes(path + '\0');

    [DllImport("libc", EntryPoint = "renameat2")]
    private static extern int RenameAt2(int fromFolder, byte[] from, int toFolder, byte[] to, uint flags);

    [DllImport("libc", EntryPoint = "renamex_np")]
    private static extern int RenameX(byte[] from, byte[] to, uint flags);

    [DllImport("libc", EntryPoint = "open")]
    private static extern int Open(byte[] path, int flags);

    [DllImport("libc", EntryPoint = "fsync")]
    private static extern int Sync(int handle);

    [DllImport("libc", EntryPoint = "close")]
    private static extern int Close(int handle);
}
