using System.Text.RegularExpressions;
using System.Xml.Linq;

namespace Millwright.EndToEnd.Tests;

/// <summary>The rules of docs/architecture.md, held against the project files and the source.</summary>
public class ArchitectureTests
{
    private static readonly string[] Projects =
        [.. Directory.GetDirectories(Repository.Path("src")).Select(folder => folder.Split('.')[^1]).Order()];

    [Fact]
    public void Dependencies_run_one_way() => Assert.Equal(
        [
            "Analysis: Models Statistics",
            "Categories: Core",
            "Cli: Pipeline",
            "Core: ",
            "Logs: Core",
            "Models: Core Yaml",
            "Pipeline: Categories Logs Reports Yaml",
            "Reports: Analysis",
            "Statistics: Core",
            "Yaml: Core",
        ],
        Projects.Select(project =>
            $"{project}: {string.Join(' ', Included(project, "ProjectReference").Select(path => path.Split('.')[^2]).Order())}"));

    [Theory]
    [InlineData("Microsoft.ML", "Categories")]
    [InlineData("PDFsharp", "Reports")]
    [InlineData("ClosedXML", "Reports")]
    [InlineData("CsvHelper", "Reports")]
    [InlineData("ExcelDataReader", "Logs")]
    [InlineData("YamlDotNet", "Yaml")]
    [InlineData("System.CommandLine", "Cli")]
    public void A_library_belongs_to_one_project(string package, string owner)
    {
        bool Uses(string project) => Included(project, "PackageReference").Contains(package) || Using(project, package).Any();
        Assert.Equal([owner], Projects.Where(Uses));
    }

    [Fact]
    public void The_vocabulary_and_the_analysis_do_no_input_or_output() => Assert.Empty(
        new[] { "Core", "Statistics", "Analysis" }.SelectMany(project =>
            Matching(project, @"\bFile\.(Read|Write|Open|Create|Exists)|\b(Directory|Console)\.[A-Z]|DateTime(Offset)?\.(Utc)?Now")));

    [Fact]
    public void The_reports_read_no_file_but_fonts() => Assert.Equal(
        ["FontFile.cs"],
        Matching("Reports", @"\bFile\.(Read|Open)|new FileStream\b|isEditable: false").Select(Path.GetFileName));

    [Fact]
    public void The_reports_solve_and_fit_nothing() => Assert.Empty(Matching("Reports", @"\b(Solver|Estimator|Analyser|Fitter)\.[A-Z]"));

    [Fact]
    public void A_project_opens_its_internals_only_to_its_own_tests() => Assert.All(Projects, project =>
    {
        string[] ownTests = project switch
        {
            "Cli" => ["Millwright.EndToEnd.Tests"],
            "Models" => ["Millwright.Models.Tests", "Benchmarks"],
            _ => [$"Millwright.{project}.Tests"],
        };
        Assert.Empty(Included(project, "InternalsVisibleTo").Except(ownTests));
        Assert.Empty(Matching(project, "InternalsVisibleTo"));
    });

    [Fact]
    public void The_analysis_and_the_reports_read_no_YAML() =>
        Assert.Empty(new[] { "Analysis", "Reports" }.SelectMany(project => Using(project, "Millwright.Yaml")));

    [Fact]
    public void Every_diagnostic_code_is_in_the_manual_and_in_a_test()
    {
        static IEnumerable<string> Codes(IEnumerable<string> files, string pattern) =>
            files.SelectMany(file => Regex.Matches(File.ReadAllText(file), pattern))
                .Select(match => match.Groups[1].Value).Distinct().Order();
        var raised = Codes(Sources("src"), @"""(MW\d{3})""").ToList();

        Assert.Equal(raised, Codes(Directory.GetFiles(Repository.Path("docs/diagnostics")), @"\| `?(MW\d{3})`? \|"));
        var tests = string.Concat(Sources("tests").Select(File.ReadAllText));
        var byName = Sources("src").SelectMany(file => Regex.Matches(File.ReadAllText(file), @"const string (\w+) = ""(MW\d{3})"""))
            .Where(constant => Regex.IsMatch(tests, $@"Codes\.{constant.Groups[1].Value}\b")).Select(constant => constant.Groups[2].Value);
        Assert.Equal("", string.Join(' ', raised.Except(byName).Where(code => !tests.Contains(code, StringComparison.Ordinal))));
    }

    private static IEnumerable<string> Included(string project, string item) =>
        XDocument.Load(Repository.Path($"src/Millwright.{project}/Millwright.{project}.csproj"))
            .Descendants(item).Select(element => element.Attribute("Include")?.Value ?? "");

    private static IEnumerable<string> Using(string project, string package) => Matching(project, $"(?i)using {Regex.Escape(package)}");

    private static IEnumerable<string> Matching(string project, string pattern) =>
        Sources($"src/Millwright.{project}").Where(file => Regex.IsMatch(File.ReadAllText(file), pattern));

    private static IEnumerable<string> Sources(string folder) =>
        Directory.EnumerateFiles(Repository.Path(folder), "*.cs", SearchOption.AllDirectories).Where(file => !IsBuilt(file));

    private static bool IsBuilt(string file) =>
        Path.GetRelativePath(Repository.Root, file).Split(Path.DirectorySeparatorChar).Any(part => part is "bin" or "obj");
}
