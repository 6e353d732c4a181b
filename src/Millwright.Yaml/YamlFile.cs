using System.Text;
using System.Text.Unicode;
using Millwright.Core;
using YamlDotNet.Core;

namespace Millwright.Yaml;

/// <summary>Loads a YAML file, however an editor saved it. An empty file gives an empty scalar.</summary>
public static class YamlFile
{
    private const int MaxBytes = 4 << 20;
    private const int WesternCodePage = 1252;

    /// <summary>Reads a file, which diagnostics call by <paramref name="path"/> as given.</summary>
    public static Outcome<YamlNode> Load(string path)
    {
        byte[] bytes;
        try
        {
            bytes = ReadUpToLimit(path);
        }
        catch (Exception e) when (e is IOException or UnauthorizedAccessException or ArgumentException)
        {
            return Refuse(YamlCodes.Unreadable, WhyUnreadable(path, e), "Check the path, and that you may read the file.", new Place(path));
        }

        if (bytes.Length > MaxBytes)
        {
            var remedy = "Check that it is the YAML file you meant.";
            return Refuse(YamlCodes.PastLimit, "The file is larger than 4 MiB.", remedy, new Place(path));
        }

        var encoding = EncodingOf(bytes);
        var decoder = encoding ?? CodePagesEncodingProvider.Instance.GetEncoding(WesternCodePage) ?? Encoding.Latin1;
        var parsed = Parse(decoder.GetString(bytes), path);
        if (encoding is not null || !parsed.Succeeded)
        {
            return parsed;
        }

        Utf8.ToUtf16(bytes, new char[bytes.Length], out var valid, out _, replaceInvalidSequences: false);
        return Outcome.Success(parsed.Value, new Diagnostic(
            YamlCodes.CodePage,
            Severity.Warning,
            "This line is not in UTF-8, so the file was read as Windows-1252.",
            "If letters come out wrong, save it as UTF-8.",
            new Place(path, Row: 1 + bytes.AsSpan(0, valid).Count((byte)'\n'))));
    }

    /// <summary>Reads text, which diagnostics call <paramref name="name"/>.</summary>
    public static Outcome<YamlNode> Parse(string text, string name)
    {
        // Text pasted from a web page or a word processor is indented with no-break spaces.
        text = text.TrimStart('\uFEFF').TrimEnd('\u001A').Replace('\u00A0', ' ').Replace('\u202F', ' ').ReplaceLineEndings("\n");
        if (text.Contains('\0', StringComparison.Ordinal))
        {
            return Refuse(YamlCodes.Unreadable, "This is not a text file.", "Give a YAML file, saved as plain text.", new Place(name));
        }

        var lines = text.Split('\n').Select(line => IsMarkdownFence(line) ? "" : line.TrimEnd(' ', '\t')).ToArray();
        var tree = new YamlTree(new Parser(new StringReader(string.Join('\n', lines))), name);
        try
        {
            return tree.Read();
        }
        catch (Exception e) when (e is YamlException or InvalidOperationException)
        {
            // The scanner gives up on some unclosed brackets with no position of its own.
            var line = Math.Clamp(e is YamlException yaml ? (int)yaml.Start.Line : tree.Line, 1, lines.Length);
            return SyntaxError(e is YamlException ? e.Message : "A bracket is not closed.", lines, line, name);
        }
    }

    /// <summary>A block that was copied from a manual may bring its fences along.</summary>
    private static bool IsMarkdownFence(string line) => line.StartsWith("```", StringComparison.Ordinal);

    private static string WhyUnreadable(string path, Exception error)
    {
        if (Directory.Exists(path))
        {
            return "This is a folder, not a file.";
        }

        return File.Exists(path) ? $"The file cannot be read: {error.Message}" : "There is no such file.";
    }

    private static Outcome<YamlNode> SyntaxError(string cause, string[] lines, int line, string name)
    {
        // A tab can make the parser stumble many lines before or after it.
        var tabbed = Array.FindIndex(lines, text => text.TrimStart(' ').StartsWith('\t') && !text.TrimStart().StartsWith('#'));
        if (tabbed >= 0)
        {
            var place = new Place(name, Row: tabbed + 1);
            return Refuse(YamlCodes.Syntax, "The line is indented with a tab.", "YAML takes only spaces: put two for each tab.", place);
        }

        return Refuse(
            YamlCodes.Syntax,
            $"This is not valid YAML. {cause.TrimEnd('.')}.",
            "Check, here and on the line above, the indentation, a space after each colon, and that brackets and quotes are closed.\n"
                + "Put quotes round text that holds a colon or a #, or that starts with * or &.",
            new Place(name, Row: line));
    }

    private static byte[] ReadUpToLimit(string path)
    {
        using var file = new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite);
        var buffer = new byte[(file.CanSeek ? Math.Min(file.Length, MaxBytes) : MaxBytes) + 1];
        return buffer[..file.ReadAtLeast(buffer, buffer.Length, throwOnEndOfStream: false)];
    }

    /// <summary>By YAML's own rule of marks and zero bytes; null for a legacy code page.</summary>
    private static Encoding? EncodingOf(byte[] bytes) => bytes switch
    {
        [0xFF, 0xFE, 0, 0, ..] or [not 0, 0, 0, 0, ..] => Encoding.UTF32,
        [0, 0, 0xFE, 0xFF, ..] or [0, 0, 0, not 0, ..] => new UTF32Encoding(bigEndian: true, byteOrderMark: false),
        [0xFF, 0xFE, ..] or [not 0, 0, ..] => Encoding.Unicode,
        [0xFE, 0xFF, ..] or [0, not 0, ..] => Encoding.BigEndianUnicode,
        _ => Utf8.IsValid(bytes) ? Encoding.UTF8 : null,
    };

    private static Outcome<YamlNode> Refuse(string code, string message, string remedy, Place place) =>
        Outcome.Failure<YamlNode>(new Diagnostic(code, Severity.Error, message, remedy, place));
}
