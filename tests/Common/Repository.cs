namespace Millwright.Testing;

/// <summary>Where the checkout is, and the third parties' data that may stand beside it.</summary>
internal static class Repository
{
    public static string Root { get; } = FindRoot();

    /// <summary>Why a test that reads third parties' data is skipped; null where the data is there.</summary>
    public static string? SharedIsAbsent =>
        Directory.Exists(Shared("real-logs")) ? null : "Needs third parties' data in ../shared, which is absent.";

    public static string Path(string relative) => System.IO.Path.GetFullPath(relative, Root);

    public static string Shared(string relative) => Path("../shared/" + relative);

    private static string FindRoot()
    {
        var folder = new DirectoryInfo(AppContext.BaseDirectory);
        while (folder is not null && !File.Exists(System.IO.Path.Combine(folder.FullName, "Pipeline.sln")))
        {
            folder = folder.Parent;
        }

        return folder?.FullName ?? throw new InvalidOperationException("The tests must run inside the checkout.");
    }
}
