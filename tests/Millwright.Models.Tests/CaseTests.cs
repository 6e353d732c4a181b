using System.Text.Json;

namespace Millwright.Models.Tests;

/// <summary>Each model in Cases/ against the JSON beside it, which names the source of its figures.</summary>
public class CaseTests
{
    private static readonly string Folder = Repository.Path("tests/Millwright.Models.Tests/Cases");

    public static TheoryData<string> Names =>
        [.. Directory.GetFiles(Folder, "*.yaml").Select(path => Path.GetFileNameWithoutExtension(path)).Order()];

    [Theory]
    [MemberData(nameof(Names))]
    public void A_case_gives_its_figures_by_the_method_that_it_names(string name)
    {
        var solution = Solver.Solve(ModelFile.Load(Path.Combine(Folder, name + ".yaml")).OrThrow()).OrThrow();

        Assert.Equal(Expected(name).Method, solution.Method);
        foreach (var (measure, value) in Expected(name).Measures)
        {
            if (solution.Method == SolveMethod.Exact)
            {
                // The expected figures are rounded to ten digits.
                Near.Equal(value, solution.Of(measure), 1e-9, measure);
            }
            else
            {
                solution.Covers(measure, value);
                Assert.InRange(Assert.NotNull(solution.Measures[measure].High) / solution.Of(measure), 1, 1.0101);
            }
        }
    }

    [Theory]
    [InlineData("cable-machine")]
    [InlineData("pm-skips")]
    [InlineData("pm-waits")]
    [InlineData("series-standby")]
    [InlineData("shop")]
    [InlineData("tile-line")]
    [InlineData("two-crews")]
    [InlineData("two-of-three-general")]
    [InlineData("two-unit-lognormal")]
    public void The_simulator_finds_an_exact_case_too(string name)
    {
        var solution = ModelFile.Load(Path.Combine(Folder, name + ".yaml")).OrThrow().Simulated(5e6);

        Assert.All(Expected(name).Measures, measure => solution.Covers(measure.Key, measure.Value));
    }

    [Theory]
    [InlineData("cable-machine", "cable-machine")]
    [InlineData("model-i", "two-unit")]
    [InlineData("rodding-anode", "rodding-anode")]
    [InlineData("series-standby", "series-standby")]
    [InlineData("tile-line", "tile-line")]
    public void A_library_model_gives_the_figures_of_its_case(string model, string name)
    {
        var solution = ModelFile.Load(model).OrThrow().Exactly();

        Assert.All(Expected(name).Measures, measure => Near.Equal(measure.Value, solution.Of(measure.Key), 1e-9, measure.Key));
    }

    [Fact]
    public void The_library_holds_the_seven_models_each_with_its_paper_and_no_fault()
    {
        Assert.Equal(
            ["cable-machine", "model-i", "model-ii", "model-iii", "rodding-anode", "series-standby", "tile-line"], ModelLibrary.Names);
        Assert.All(ModelLibrary.Names, name =>
        {
            Assert.Contains('"', ModelFile.Open(name).OrThrow().Source ?? "");
            Assert.Empty(ModelFile.Load(name).Diagnostics);
        });
    }

    private static (SolveMethod Method, Dictionary<string, double> Measures) Expected(string name)
    {
        var json = JsonElement.Parse(File.ReadAllText(Path.Combine(Folder, name + ".json")));
        return (
            Enum.Parse<SolveMethod>(json.GetProperty("method").ToString(), ignoreCase: true),
            json.GetProperty("measures").EnumerateObject().ToDictionary(measure => measure.Name, measure => measure.Value.GetDouble()));
    }
}
