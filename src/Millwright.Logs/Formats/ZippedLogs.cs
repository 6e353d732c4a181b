using System.IO.Compression;

namespace Millwright.Logs;

/// <summary>Lists the files in a zip as if it were a folder, each with its bytes. Nothing is written to the disk.</summary>
/// <remarks>The limits hold for the zip as a whole, with all that the zips and workbooks inside it would unpack to.</remarks>
internal sealed class ZippedLogs
{
    private readonly long _packedBytes;
    private readonly List<LogPath> _files = [];
    private double _unpackedBytes;
    private int _entries;

    private ZippedLogs(long packedBytes) => _packedBytes = packedBytes;

    /// <summary>
    /// The files of a zip that may be logs; or the zip itself with the reason why it is refused; or any other file as it is.
    /// </summary>
    public static List<LogPath> FilesIn(LogPath path)
    {
        if (!path.IsZip)
        {
            return [path];
        }

        try
        {
            var bytes = FileBytes.Of(path);
            var zip = new ZippedLogs(bytes.Length);
            zip.Add(path, bytes, depth: 1);
            return zip._files;
        }
        catch (RefusedFileException refusal)
        {
            return [path with { Refusal = refusal }];
        }
    }

    private void Add(LogPath path, byte[] bytes, int depth)
    {
        using var zip = ZipEntries.Open(bytes);
        if (zip is null)
        {
            _files.Add(path with { Refusal = RefusedFileException.Damaged("is named as a zip but cannot be opened as one") });
        }
        else if (Package.IsDocument(zip))
        {
            AddFile(path, bytes);
        }
        else if (depth > Limits.ZipDepth)
        {
            throw Limits.Passed(Limits.ZipDepth, "zips inside one another");
        }
        else
        {
            AddEntries(path, zip, depth);
        }
    }

    private void AddEntries(LogPath path, ZipArchive zip, int depth)
    {
        var entries = zip.Entries.Select(entry => (Entry: entry, Name: ZipEntries.NameOf(entry)))
            .Where(file => file.Name.Length > 0)
            .ToList();
        var names = entries.Select(file => file.Name).ToHashSet();
        entries.RemoveAll(file => !LogFolder.MayBeLog(file.Name, names));
        _entries += entries.Count;
        Limits.Check(_entries, Limits.ZippedFiles, "files in a zip");
        Count(entries.Select(file => file.Entry));

        var timesUsed = new Dictionary<string, int>();
        foreach (var (entry, name) in entries.OrderBy(file => file.Name, StringComparer.Ordinal))
        {
            // Unlike a folder, a zip may hold two files of one name.
            var copy = timesUsed[name] = timesUsed.GetValueOrDefault(name) + 1;
            var ownName = copy == 1 ? name : $"{Path.ChangeExtension(name, null)} ({copy}){Path.GetExtension(name)}";
            AddEntry(path with { Name = $"{path.Name}/{ownName}", IsNamed = false }, entry, depth);
        }
    }

    private void AddEntry(LogPath path, ZipArchiveEntry entry, int depth)
    {
        byte[] bytes;
        try
        {
            bytes = ZipEntries.BytesOf(entry);
        }
        catch (RefusedFileException refusal)
        {
            _files.Add(path with { Refusal = refusal });
            return;
        }

        if (path.IsZip)
        {
            Add(path, bytes, depth + 1);
        }
        else
        {
            AddFile(path, bytes);
        }
    }

    private void AddFile(LogPath path, byte[] bytes)
    {
        using var workbook = bytes is [(byte)'P', (byte)'K', ..] ? ZipEntries.Open(bytes) : null;
        Count(workbook?.Entries.AsEnumerable() ?? []);
        _files.Add(path with { Bytes = bytes });
    }

    /// <summary>Checks the lengths that entries declare, before any of them is unpacked.</summary>
    private void Count(IEnumerable<ZipArchiveEntry> entries)
    {
        _unpackedBytes += Limits.DeclaredBytes(entries);
        Limits.CheckUnpacked(_unpackedBytes, _packedBytes);
    }
}
