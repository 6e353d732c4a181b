using System.Runtime.InteropServices;

namespace Millwright.Cli;

/// <summary>
/// Asks Linux to back the managed heap with huge pages, as NumPy does for its arrays. On a virtual machine, touching a large log's
/// memory 4 KiB at a time takes a quarter of the reading. It is only advice: where it is refused, nothing changes.
/// </summary>
internal static class HugePages
{
    private const int MadviseHugePage = 14;
    private const long PageBytes = 2 << 20;

    /// <summary>The runtime reserves one far larger range for its heap, and fills it upward from the first objects.</summary>
    private const long HeapBytes = 8L << 30;

    public static void Ask()
    {
        if (!OperatingSystem.IsLinux() || !Environment.Is64BitProcess)
        {
            return;
        }

        var early = GC.AllocateArray<byte>(1, pinned: true);
        _ = Madvise(Marshal.UnsafeAddrOfPinnedArrayElement(early, 0) / PageBytes * PageBytes, HeapBytes, MadviseHugePage);
    }

    [DllImport("libc", EntryPoint = "madvise")]
    private static extern int Madvise(long address, long bytes, int advice);
}
