using System.Text.RegularExpressions;
using Millwright.Pipeline.Publishing;

namespace Millwright.Pipeline.Nightly;

/// <summary>A command for the system's scheduler to run once a day.</summary>
/// <param name="Name">Its name there; see <see cref="NameFor"/>.</param>
/// <param name="At">The local time.</param>
/// <param name="Command">The program's full path, then its arguments.</param>
/// <param name="DotnetRoot">Where .NET is, for a program that needs it: a scheduler passes on no one's environment.</param>
public sealed partial record NightlyJob(string Name, TimeOnly At, IReadOnlyList<string> Command, string? DotnetRoot = null)
{
    // Installed schedules are found by name, so these two must never change.
    private const int MostWordsInName = 4;
    private const int FingerprintLettersInName = 8;

    /// <summary>A name that depends on the path alone, so that a schedule can be removed after its pipeline is gone.</summary>
    public static string NameFor(string pipelineOrFolder)
    {
        var path = Path.TrimEndingDirectorySeparator(Path.GetFullPath(pipelineOrFolder));
        var fileName = Path.GetFileNameWithoutExtension(path).ToLowerInvariant();
        var words = Word().Matches(fileName).Select(word => word.Value).Take(MostWordsInName);
        var fingerprint = Fingerprint.OfText(OperatingSystem.IsWindows() ? path.ToUpperInvariant() : path);
        return string.Join('-', ["millwright", .. words, fingerprint[..FingerprintLettersInName]]);
    }

    [GeneratedRegex("[a-z0-9]{1,20}")]
    private static partial Regex Word();
}
