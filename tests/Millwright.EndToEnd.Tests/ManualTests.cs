using System.Text.RegularExpressions;

namespace Millwright.EndToEnd.Tests;

/// <summary>Holds the README and the manual to the product.</summary>
public sealed partial class ManualTests
{
    private static readonly string[] Manual =
    [
        "README.md",
        "sample-data/README.md",
        .. Directory.GetFiles(Repository.Path("docs"), "*.md", SearchOption.AllDirectories)
            .Select(page => Path.GetRelativePath(Repository.Root, page)).Order(),
    ];

    public static TheoryData<string> PagesWithCommands => [.. Manual.Where(page => Blocks(page).Any(block => block.Language == "sh"))];

    /// <summary>
    /// A page's <c>sh</c> blocks run in order, in a copy of the checkout. A YAML block that opens with a file's name is saved as that
    /// file.
    /// </summary>
    [Theory]
    [MemberData(nameof(PagesWithCommands))]
    public void The_commands_of_a_page_work(string page)
    {
        using var copy = new ScratchFolder();
        foreach (var file in new[] { "pipelines", "sample-data" }.SelectMany(folder =>
            Directory.GetFiles(Repository.Path(folder), "*", SearchOption.AllDirectories)))
        {
            copy.Write(Path.GetRelativePath(Repository.Root, file), File.ReadAllBytes(file));
        }

        foreach (var (language, text) in Blocks(page))
        {
            if (language == "yaml" && FileName().Match(text) is { Success: true } named)
            {
                copy.Write(named.Groups[1].Value, text);
            }
            else if (language == "sh")
            {
                var program = string.Join(' ', Cli.ThisProgram.Command.Select(word => $"'{word}'"));
                using var shell = new Started(["/bin/sh", "-ec", $"cd \"$0\"; millwright() {{ {program} \"$@\"; }}\n{text}", copy.Root]);
                Assert.True(shell.Exit() == 0, $"{text}\n{shell.Said}");
            }
        }
    }

    [Fact]
    public void Every_link_leads_somewhere()
    {
        static bool Leads(string page, string link)
        {
            var parts = link.Split('#');
            var target = parts[0].Length == 0 ? Repository.Path(page) : Path.GetFullPath(Path.Combine(Repository.Path(page), "..", parts[0]));
            return Path.Exists(target) && (parts.Length == 1 || File.ReadLines(target).Any(line => line.StartsWith('#') && Anchor(line) == parts[1]));
        }

        Assert.Empty(
            from page in Manual
            from link in Link().Matches(File.ReadAllText(Repository.Path(page))).Select(match => match.Groups[1].Value)
            where !Leads(page, link)
            select $"{page}: {link}");
    }

    [Fact]
    public void The_readme_lists_every_page()
    {
        var readme = File.ReadAllText(Repository.Path("README.md"));
        var pages = Manual.Select(page => page.Replace('\\', '/')).Where(page => page.StartsWith("docs/", StringComparison.Ordinal));

        // The pages of diagnostic codes have an index of their own.
        var listed = pages.Where(page => !page.StartsWith("docs/diagnostics/", StringComparison.Ordinal));

        Assert.All(listed, page => Assert.Contains($"({page})", readme));
    }

    private static string Anchor(string heading) =>
        string.Concat(heading.TrimStart('#', ' ').ToLowerInvariant().Replace(' ', '-').Where(c => char.IsLetterOrDigit(c) || c == '-'));

    private static IEnumerable<(string Language, string Text)> Blocks(string page) =>
        Fence().Matches(File.ReadAllText(Repository.Path(page))).Select(match => (match.Groups[1].Value, match.Groups[2].Value));

    [GeneratedRegex(@"^```(\w*)\n(.*?)^```", RegexOptions.Multiline | RegexOptions.Singleline)]
    private static partial Regex Fence();

    [GeneratedRegex(@"\A# (\S+\.yaml)\n")]
    private static partial Regex FileName();

    [GeneratedRegex(@"\]\((?!https?:)([^)]+)\)")]
    private static partial Regex Link();
}
