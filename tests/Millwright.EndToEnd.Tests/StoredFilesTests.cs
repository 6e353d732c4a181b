using System.Text.Json;

namespace Millwright.EndToEnd.Tests;

/// <summary>What users stored with a release opens, whole, in every later one. Stored/N is a plant's folder as format N left it.</summary>
public class StoredFilesTests
{
    [Fact]
    public void A_plant_stored_at_format_1_runs_as_it_is()
    {
        using var plant = new ScratchFolder();
        var stored = Repository.Path("tests/Millwright.EndToEnd.Tests/Stored/1");
        var files = Directory.GetFiles(stored, "*", SearchOption.AllDirectories)
            .ToDictionary(file => Path.GetRelativePath(stored, file), File.ReadAllBytes);
        files.ToList().ForEach(file => plant.Write(file.Key, file.Value));

        var run = Call.Of("run", plant.Path("pipeline.yaml"));

        Assert.True(run.Exit == 0, run.Error);
        var results = JsonSerializer.Deserialize<JsonElement>(File.ReadAllText(plant.Path("reports/latest/results.json")));

        // By hand: 18 working days of 16 hours, less stops of 2, 3, 5 and 2; and a life of 95 hours beside a repair of 3.
        Assert.Equal(276, results.GetProperty("assets")[0].GetProperty("up-hours").GetDouble());
        Near.Equal(95 / 98.0,
            results.GetProperty("models")[0].GetProperty("measures").GetProperty("availability").GetProperty("value").GetDouble(), 1e-9);
        Assert.Equal(["As logged", "No PM", "Best interval", "Faster"],
            results.GetProperty("policies").EnumerateArray().Select(p => p.GetProperty("name").GetString()));
        Assert.Contains("hydraulic,correction,shaft broken", File.ReadAllText(plant.Path("reports/latest/events.csv")));

        // The past run is known, and neither it nor anything of the user's is touched.
        Assert.Contains(results.GetProperty("run").GetProperty("changes").EnumerateArray(), change => change.ToString().Contains("corrections.xlsx"));
        Assert.All(files, file => Assert.Equal(file.Value, File.ReadAllBytes(plant.Path(file.Key))));
    }
}
