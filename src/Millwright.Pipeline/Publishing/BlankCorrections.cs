using System.Text;
using Millwright.Core;

namespace Millwright.Pipeline.Publishing;

/// <summary>Gives the user an empty corrections workbook, and remembers it so that its arrival does not count as a change.</summary>
internal static class BlankCorrections
{
    public static string? FingerprintIn(ReportsFolder folder)
    {
        string? fingerprint = null;
        if (File.Exists(Note(folder)))
        {
            Disk.Try(() => fingerprint = File.ReadAllText(Note(folder)));
        }

        return fingerprint;
    }

    /// <summary>Writes the workbook where there is none. It never replaces a file.</summary>
    public static IReadOnlyList<Diagnostic> Offer(ReportsFolder folder, string path, Action<Stream> write)
    {
        if (Path.Exists(path))
        {
            return [];
        }

        try
        {
            Directory.CreateDirectory(folder.Scratch);
            var draft = Path.Combine(folder.Scratch, "corrections");
            Disk.Write(draft, write);
            Disk.Write(Note(folder), note => note.Write(Encoding.ASCII.GetBytes(Fingerprint.OfFile(draft))));
            new FileInfo(path).Directory?.Create();
            File.Move(draft, path, overwrite: false);
            return [];
        }
        catch (Exception error) when (Disk.IsFault(error))
        {
            return [RunDiagnostics.CorrectionsNotWritten(path, error)];
        }
    }

    private static string Note(ReportsFolder folder) => Path.Combine(folder.State, "blank-corrections");
}
