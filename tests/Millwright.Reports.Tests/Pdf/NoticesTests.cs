using System.Text.Json;

namespace Millwright.Reports.Tests;

public class NoticesTests
{
    [Fact]
    public void The_notices_list_just_the_packages_that_the_program_is_locked_to()
    {
        using var locked = JsonDocument.Parse(File.ReadAllText(Repository.Path("src/Millwright.Cli/packages.lock.json")));
        var packages = locked.RootElement.GetProperty("dependencies").GetProperty("net10.0").EnumerateObject()
            .Where(package => package.Value.GetProperty("type").GetString() != "Project" && package.Name != "Microsoft.NET.ILLink.Tasks")
            .Select(package => $"{package.Name} {package.Value.GetProperty("resolved").GetString()}");

        var listed = File.ReadLines(Repository.Path("THIRD-PARTY-NOTICES.md"))
            .Where(line => line.StartsWith("| ", StringComparison.Ordinal))
            .Skip(1)
            .Select(line => string.Join(' ', line.Split('|', StringSplitOptions.TrimEntries)[1..3]));

        Assert.Equal(packages.Order(), listed.Order());
    }
}
