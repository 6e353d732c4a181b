namespace Millwright.Pipeline.Publishing;

/// <summary>
/// The right to write in one reports folder. The operating system holds it for an open file, so it ends with its process.
/// </summary>
internal sealed class FolderLock : IDisposable
{
    // Windows' ERROR_SHARING_VIOLATION and ERROR_LOCK_VIOLATION, in the low half of an HRESULT.
    private const int SharingViolation = 32;
    private const int LockViolation = 33;

    // EWOULDBLOCK.
    private const int WouldBlockOnLinux = 11;
    private const int WouldBlockOnMacOS = 35;

    private readonly FileStream _file;
    private readonly List<string> _madeFolders;

    private FolderLock(FileStream file, List<string> madeFolders) => (_file, _madeFolders) = (file, madeFolders);

    /// <summary>Whether no run has been in this folder before.</summary>
    public bool IsFirst => _madeFolders.Count > 0;

    /// <summary>Takes the lock, making the folder if need be; null where another run has it.</summary>
    public static FolderLock? Take(ReportsFolder folder)
    {
        List<string> missing = [];
        for (var path = folder.State; path is not null && !Path.Exists(path); path = Path.GetDirectoryName(path))
        {
            missing.Add(path);
        }

        Directory.CreateDirectory(folder.State);
        try
        {
            var file = new FileStream(Path.Combine(folder.State, "lock"), FileMode.OpenOrCreate, FileAccess.ReadWrite, FileShare.None);
            if (File.Exists(file.Name))
            {
                return new FolderLock(file, missing);
            }

            // A failed first run removed the file between our opening and locking it.
            file.Dispose();
            return null;
        }
        catch (IOException error) when (IsHeld(error))
        {
            return null;
        }
    }

    /// <summary>Gives up the lock and removes the folders made for it, so that a first run that fails leaves no trace.</summary>
    public void Withdraw()
    {
        // Windows deletes no open file. Elsewhere the name must go first, or another run could lock a file that is about to lose it.
        if (OperatingSystem.IsWindows())
        {
            _file.Dispose();
        }

        Disk.Try(() => File.Delete(_file.Name));
        _file.Dispose();
        _madeFolders.ForEach(folder => Disk.Try(() => Directory.Delete(folder)));
    }

    public void Dispose() => _file.Dispose();

    private static bool IsHeld(IOException error)
    {
        if (OperatingSystem.IsWindows())
        {
            return (error.HResult & 0xFFFF) is SharingViolation or LockViolation;
        }

        return error.HResult == (OperatingSystem.IsLinux() ? WouldBlockOnLinux : WouldBlockOnMacOS);
    }
}
