using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;

namespace Millwright.Logs;

/// <summary>Unpacks MHTML, which is what SAP GUI's "Spreadsheet" export writes by default.</summary>
internal static partial class WebArchive
{
    public static bool Is(ReadOnlySpan<char> opening) =>
        opening.Contains("MIME-Version:", StringComparison.OrdinalIgnoreCase)
        && opening.Contains("Content-Type:", StringComparison.OrdinalIgnoreCase);

    /// <summary>The archive's web pages, one after another.</summary>
    public static string Pages(string archive)
    {
        var boundary = Boundary().Match(archive);
        var parts = boundary.Success ? archive.Split("--" + boundary.Groups[1].Value) : [archive];
        return string.Concat(parts.Select(part => Page(part.TrimStart().ReplaceLineEndings("\n"))));
    }

    private static string Page(string part)
    {
        var gap = part.IndexOf("\n\n", StringComparison.Ordinal);
        bool Says(string word) => part.AsSpan(0, Math.Max(gap, 0)).Contains(word, StringComparison.OrdinalIgnoreCase);
        if (!Says("text/html"))
        {
            return "";
        }

        var body = part[gap..];
        if (Says("base64"))
        {
            var bytes = new byte[body.Length];
            return Convert.TryFromBase64String(body, bytes, out var length)
                ? TextDecoding.Decode(bytes[..length]).Text
                : throw RefusedFileException.Damaged("is a web archive that breaks off");
        }

        return Says("quoted-printable") ? TextDecoding.Decode(Unquote(Encoding.UTF8.GetBytes(body.Replace("=\n", "")))).Text : body;
    }

    private static byte[] Unquote(byte[] bytes)
    {
        var length = 0;
        for (var i = 0; i < bytes.Length; i++)
        {
            var value = bytes[i];
            if (value == '=' && i + 2 < bytes.Length
                && byte.TryParse(bytes.AsSpan(i + 1, 2), NumberStyles.AllowHexSpecifier, null, out var escaped))
            {
                (value, i) = (escaped, i + 2);
            }

            bytes[length++] = value;
        }

        return bytes[..length];
    }

    [GeneratedRegex("""boundary="?([^"\r\n;]+)""", RegexOptions.IgnoreCase)]
    private static partial Regex Boundary();
}
