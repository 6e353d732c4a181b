namespace Millwright.Logs;

/// <summary>A file to read.</summary>
/// <param name="FullPath">Where it is, or the zip that holds it.</param>
/// <param name="Name">Its path under the log folder, with forward slashes. A zip counts as a folder: logs.zip/2024-03.xlsx.</param>
/// <param name="Folder">The log folder's own name.</param>
/// <param name="IsNamed">Whether the user named this very file, and not its folder.</param>
internal sealed record LogPath(string FullPath, string Name, string Folder, bool IsNamed = false)
{
    private const string Tables = "csv tsv tab xls xlsx xlsm xlsb ods fods numbers mht mhtml zip";

    /// <summary>The content of a file from a zip.</summary>
    public byte[]? Bytes { get; init; }

    /// <summary>Why a zip, or a file in one, could not be unpacked.</summary>
    public RefusedFileException? Refusal { get; init; }

    /// <summary>Whether its extension promises a table, so that it is a fault for it to hold none.</summary>
    public bool PromisesTable => IsNamed || LogFolder.HasExtension(NameWithoutLabel, Tables);

    public bool IsZip => LogFolder.HasExtension(Name, "zip");

    /// <summary>Whether it is an archive or a database that is not opened.</summary>
    public bool IsArchive => !IsNamed && LogFolder.HasExtension(Name, "7z rar gz tgz tar mdb accdb");

    /// <summary>A sensitivity label makes log.csv.pfile of log.csv.</summary>
    private string NameWithoutLabel => LogFolder.HasExtension(Name, "pfile") ? Path.ChangeExtension(Name, null) : Name;
}
