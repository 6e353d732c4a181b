using System.Text.Json.Nodes;

namespace Millwright.EndToEnd.Tests;

// The expected values are the laws that the samples were drawn from: see sample-data/README.md.
public class SamplePlantTests
{
    // Of 54 estimates, one is this many standard errors out less than once in a hundred draws.
    private const double StandardErrors = 3.75;

    [Fact]
    public void The_cable_plants_estimates_agree_with_its_papers_rates()
    {
        var results = Run("cable-plant");

        AgreeWithRates(results, "extruder", "minor-pm", 0.001423033, 0.854700855);
        AgreeWithRates(results, "extruder", "major-pm", 0.000463760, 0.043887147);
        AgreeWithRates(results, "extruder", "electrical", 0.002133241, 0.150557407);
        AgreeWithRates(results, "extruder", "electronic", 0.000390684, 0.190779014);
        AgreeWithRates(results, "extruder", "mechanical", 0.002454124, 0.136066763);
        AgreeWithRates(results, "extruder", "thermal", 0.000892342, 0.181147266);
        var availability = results["all-assets"]?["intervals"]?["availability"];
        Assert.InRange(0.95110, Number(availability?["low"]), Number(availability?["high"]));
    }

    [Fact]
    public void The_wire_drawing_logs_show_their_wear_and_the_advised_interval_is_near_the_true_best()
    {
        var results = Run("wire-drawing");

        AgreeWithRates(results, "drawing", "electrical", 0.0017, 1 / 2.5);
        AgreeWithRates(results, "drawing", "electronic", 0.0004, 1 / 3.5);
        AgreeWithRates(results, "drawing", "thermal", 0.0008, 1 / 2.0);
        AgreeWithRates(results, "drawing", "minor-pm", 1 / 700.0, 1 / 1.2);
        AgreeWithRates(results, "drawing", "major-pm", 1 / 1700.0, 1 / 6.0);
        var wear = Estimate(results, "drawing", "mechanical", "life");
        var error = StandardErrors / Math.Sqrt(Number(wear["count"]));

        // A Weibull shape's relative standard error is about 0.78 / √failures, and its scale's 1.05 / (shape √failures).
        Near.Equal(3, Number(wear["law"]?["weibull"]?["shape"]), 0.78 * error, "The shape");
        Near.Equal(1100, Number(wear["law"]?["weibull"]?["scale"]), 1.05 / 3 * error, "The scale");
        Assert.Equal(["major-pm"], wear["renewed-by"]?.AsArray().GetValues<string>());

        // By the renewal function of the true law, at the pipeline's prices and with no wait for the crew, the best interval is
        // 582 hours, and those from 451 to 754 earn 90% of its gain over no PM.
        Assert.Equal("Best interval", (string?)results["advice"]?["policy"]);
        var best = results["policies"]?.AsArray().Single(policy => (string?)policy?["name"] == "Best interval");
        Assert.InRange(Number(best?["intervals"]?["drawing.major-pm"]), 451, 754);
    }

    [Fact]
    public void The_rodding_plants_estimates_agree_with_its_papers_rates()
    {
        var results = Run("rodding-anode");

        AgreeWithRates(results, "butt-shot-blast", "mechanical", 0.01614, 0.21269);
        AgreeWithRates(results, "butt-shot-blast", "electrical", 0.00147, 0.21812);
        AgreeWithRates(results, "butt-shot-blast", "pneumatic", 0.00416, 0.22885);
        AgreeWithRates(results, "removal-press", "hydraulic", 0.01971, 0.17785);
        AgreeWithRates(results, "removal-press", "mechanical", 0.01706, 0.17962);
        AgreeWithRates(results, "combined-press", "hydraulic", 0.00053, 0.23088);
        AgreeWithRates(results, "stub-straighten", "hydraulic", 0.00192, 0.51622);
        AgreeWithRates(results, "stub-shot-blast", "mechanical", 0.00289, 0.18881);
        AgreeWithRates(results, "stub-shot-blast", "electrical", 0.00092, 0.16331);
        AgreeWithRates(results, "stub-coating", "mechanical", 0.00317, 0.23818);
        AgreeWithRates(results, "stub-coating", "thermal", 0.00124, 0.21487);
        AgreeWithRates(results, "casting", "mechanical", 0.01931, 0.18025);
        AgreeWithRates(results, "casting", "electronic", 0.00012, 0.20660);
        AgreeWithRates(results, "casting", "thermal", 0.00217, 0.20254);
        AgreeWithRates(results, "casting", "electrical", 0.00009, 0.17115);
    }

    private static JsonNode Run(string plant)
    {
        using var folder = new ScratchFolder();
        var call = Call.Of("run", Repository.Path($"pipelines/{plant}.yaml"), "--out", folder.Root);
        Assert.True(call.Exit == 0, call.Error);
        var results = Assert.IsAssignableFrom<JsonNode>(JsonNode.Parse(File.ReadAllText(folder.Path("latest/results.json"))));
        Assert.Equal(Number(results["rows"]?["total"]), Number(results["rows"]?["used"]));
        return results;
    }

    // The logarithm of a rate that rests on n events has a standard error of at most about 1 / √n.
    private static void AgreeWithRates(JsonNode results, string station, string category, double rate, double finishingRate)
    {
        foreach (var (of, expected) in new[] { ("life", rate), ("duration", finishingRate) })
        {
            var estimate = Estimate(results, station, category, of);
            var errors = Math.Log(Number(estimate["rate"]?["value"]) / expected) * Math.Sqrt(Number(estimate["count"]));
            Assert.True(Math.Abs(errors) < StandardErrors, $"The {of} of {station}.{category} is {errors:F1} standard errors from {expected}.");
        }
    }

    private static JsonNode Estimate(JsonNode results, string station, string category, string of) =>
        Assert.Single(
            results["estimates"]?.AsArray().OfType<JsonNode>() ?? [],
            estimate => ((string?)estimate["station"], (string?)estimate["category"], (string?)estimate["of"]) == (station, category, of));

    private static double Number(JsonNode? node) => Assert.NotNull((double?)node);
}
