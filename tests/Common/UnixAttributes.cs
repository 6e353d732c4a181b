namespace Millwright.Testing;

/// <summary>A fact that needs sh, signals, or a further program, and is skipped, visibly, without them.</summary>
internal sealed class UnixFactAttribute : FactAttribute
{
    public UnixFactAttribute(string program = "sh") => Skip = Lacking(program);

    public static string? Lacking(string program) =>
        !OperatingSystem.IsWindows()
            && (Environment.GetEnvironmentVariable("PATH") ?? "").Split(':').Any(folder => File.Exists(Path.Combine(folder, program)))
            ? null
            : $"Needs Unix and {program}.";
}

/// <summary>A theory that needs sh or signals, and is skipped, visibly, without them.</summary>
internal sealed class UnixTheoryAttribute : TheoryAttribute
{
    public UnixTheoryAttribute() => Skip = UnixFactAttribute.Lacking("sh");
}
