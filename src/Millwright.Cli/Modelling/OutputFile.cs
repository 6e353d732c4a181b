namespace Millwright.Cli;

/// <summary>A file that a model command is asked to write.</summary>
internal static class OutputFile
{
    public static bool Is(string path, string extension) => path.EndsWith(extension, StringComparison.OrdinalIgnoreCase);

    /// <summary>Builds the whole file before it touches one that is there, and says where it is.</summary>
    public static void Write(string path, Terminal terminal, Action<Stream> write)
    {
        using var content = new MemoryStream();
        write(content);
        new FileInfo(path).Directory?.Create();
        File.WriteAllBytes(path, content.ToArray());
        terminal.Error.WriteLine($"Wrote {path}");
    }
}
