namespace Millwright.Logs;

/// <summary>Reads a file or a pipe whole, without locking it, and no further than the limit.</summary>
internal static class FileBytes
{
    public static byte[] Of(LogPath path)
    {
        if (path.Refusal is { } refusal)
        {
            throw refusal;
        }

        try
        {
            return path.Bytes ?? Load(path);
        }
        catch (Exception exception) when (exception is IOException or UnauthorizedAccessException)
        {
            throw new RefusedFileException(
                Codes.UnreadableFile,
                $"the file cannot be opened: {exception.Message}",
                "Close the program that holds it, or check its permissions.");
        }
    }

    private static byte[] Load(LogPath path)
    {
        // A pipe has no length, and opening one that nobody named could wait for ever.
        var file = new FileInfo(path.FullPath);
        if (!path.IsNamed && ((file.ResolveLinkTarget(returnFinalTarget: true) as FileInfo) ?? file).Length == 0)
        {
            return [];
        }

        using var stream =
            new FileStream(path.FullPath, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete, bufferSize: 0);
        if (!stream.CanSeek)
        {
            return Drain(stream);
        }

        Limits.Check(stream.Length / 1_000_000, Limits.FileMegabytes, "MB");
        var bytes = GC.AllocateUninitializedArray<byte>((int)stream.Length);
        stream.ReadExactly(bytes);
        return bytes;
    }

    private static byte[] Drain(Stream pipe)
    {
        using var all = new MemoryStream();
        var buffer = new byte[1 << 16];
        while (pipe.Read(buffer) is > 0 and var count)
        {
            all.Write(buffer, 0, count);
            Limits.Check(all.Length / 1_000_000, Limits.FileMegabytes, "MB");
        }

        return all.ToArray();
    }
}
