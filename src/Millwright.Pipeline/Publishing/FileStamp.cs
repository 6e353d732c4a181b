namespace Millwright.Pipeline.Publishing;

/// <summary>A file's size and time of change.</summary>
internal readonly record struct FileStamp(long Bytes, DateTime Changed)
{
    /// <summary>Looks without opening the file; zeros where it cannot be reached.</summary>
    public static FileStamp Of(string path)
    {
        FileStamp stamp = default;
        Disk.Try(() =>
        {
            var file = Disk.Target(path);
            stamp = new FileStamp(file.Length, file.LastWriteTimeUtc);
        });
        return stamp;
    }
}
