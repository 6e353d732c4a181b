namespace Millwright.EndToEnd.Tests;

/// <summary>LibreOffice Calc, as a spreadsheet that shares no code with the product.</summary>
internal static class LibreOffice
{
    /// <summary>The program's path; null where it is not installed.</summary>
    public static string? Program { get; } = (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator)
        .Append("/Applications/LibreOffice.app/Contents/MacOS")
        .Append(Path.Combine(Environment.GetFolderPath(Environment.SpecialFolder.ProgramFiles), "LibreOffice", "program"))
        .Select(folder => Path.Combine(folder, OperatingSystem.IsWindows() ? "soffice.com" : "soffice"))
        .FirstOrDefault(File.Exists);

    /// <summary>Opens workbooks and saves them again, with a profile of its own. Formulas that carry no value are calculated.</summary>
    public static void SaveAgain(ScratchFolder scratch, params string[] paths)
    {
        var profile = $"-env:UserInstallation={new Uri(scratch.Path("profile")).AbsoluteUri}";
        using var calc = new Started(
            [Program ?? "soffice", profile, "--headless", "--convert-to", "xlsx", "--outdir", scratch.Path("saved"), .. paths]);
        Assert.True(calc.Exit() == 0, calc.Said);
        foreach (var path in paths)
        {
            File.Move(scratch.Path($"saved/{Path.GetFileName(path)}"), path, overwrite: true);
        }
    }
}

/// <summary>A fact that is skipped, visibly, where LibreOffice is absent.</summary>
internal sealed class LibreOfficeFactAttribute : FactAttribute
{
    public LibreOfficeFactAttribute() => Skip = LibreOffice.Program is null ? "Needs LibreOffice (soffice), which is not installed." : null;
}
