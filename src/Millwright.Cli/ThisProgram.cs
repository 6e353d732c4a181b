using System.Runtime.InteropServices;

namespace Millwright.Cli;

/// <summary>How something with no PATH and no working folder, such as a scheduler, starts this program.</summary>
internal static class ThisProgram
{
    private static readonly string Library = Path.Combine(AppContext.BaseDirectory, "millwright.dll");

    /// <summary>The folder of the .NET that it runs on; null for a build that carries its own.</summary>
    public static string? DotnetRoot { get; } = FindDotnetRoot();

    /// <summary>
    /// The executable where there is one: an installed tool's stays in place when the tool is updated, and its library does not.
    /// </summary>
    public static IReadOnlyList<string> Command { get; } =
        DotnetRoot is not null && Path.GetFileNameWithoutExtension(Environment.ProcessPath) != "millwright"
            ? [DotnetIn(DotnetRoot), Library]
            : [Environment.ProcessPath ?? "millwright"];

    private static string? FindDotnetRoot()
    {
        // The runtime stands in ROOT/shared/Microsoft.NETCore.App/VERSION.
        var root = Path.TrimEndingDirectorySeparator(Path.GetFullPath("../../..", RuntimeEnvironment.GetRuntimeDirectory()));
        return File.Exists(Library) && File.Exists(DotnetIn(root)) ? root : null;
    }

    private static string DotnetIn(string root) => Path.Combine(root, OperatingSystem.IsWindows() ? "dotnet.exe" : "dotnet");
}
