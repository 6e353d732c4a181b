namespace Millwright.Pipeline.Publishing;

/// <summary>
/// An unbuffered file that reports a limit on file sizes as it does a full disk. .NET throws
/// <see cref="ArgumentOutOfRangeException"/> for it, which would pass for a bug.
/// </summary>
internal sealed class BoundedFile(string path, FileMode mode) : FileStream(path, mode, FileAccess.ReadWrite, FileShare.Read, bufferSize: 0)
{
    // In a derived class, FileStream sends writes of spans through this overload too.
    public override void Write(byte[] buffer, int offset, int count)
    {
        ValidateBufferArguments(buffer, offset, count);
        try
        {
            base.Write(buffer, offset, count);
        }
        catch (ArgumentOutOfRangeException error)
        {
            throw new IOException($"The file is larger than this system allows : '{Name}'", error);
        }
    }
}
