namespace Millwright.Pipeline.Publishing;

/// <summary>Writes that are on the disk, and not only in its cache, when they return.</summary>
internal static class Disk
{
    /// <summary>Whether the file system refused, as opposed to the program being wrong.</summary>
    public static bool IsFault(Exception error) => error is IOException or UnauthorizedAccessException;

    /// <summary>The file at a path, or the one that a link there leads to.</summary>
    public static FileInfo Target(string path)
    {
        var file = new FileInfo(path);
        return file.LinkTarget is null ? file : file.ResolveLinkTarget(returnFinalTarget: true) as FileInfo ?? file;
    }

    public static void Write(string path, Action<Stream> write)
    {
        using var file = new BoundedFile(path, FileMode.Create);
        var buffered = new BufferedStream(file, 1 << 16);
        write(buffered);
        buffered.Flush();
        file.Flush(flushToDisk: true);
    }

    public static void Copy(string from, string to) => Write(to, copy =>
    {
        using var original = new FileStream(from, FileMode.Open, FileAccess.Read, FileShare.ReadWrite, 0);
        original.CopyTo(copy, 1 << 20);
    });

    /// <summary>Does something whose failure costs nothing but tidiness, and says whether it worked.</summary>
    public static bool Try(Action action)
    {
        try
        {
            action();
            return true;
        }
        catch (Exception error) when (IsFault(error))
        {
            return false;
        }
    }
}
