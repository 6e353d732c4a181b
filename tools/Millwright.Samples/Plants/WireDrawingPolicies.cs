using Millwright.Analysis;
using Millwright.Core;
using Millwright.Models;
using Millwright.Pipeline;

namespace Millwright.Samples;

/// <summary>The three models of Taj and Rizwan (2023) as changes to the logged plant, a second crew, and the best interval.</summary>
internal static class WireDrawingPolicies
{
    private const string Station = "drawing";

    private static readonly TaskPatch Minor = new("minor-pm", default), Major = new("major-pm", default);

    private static readonly Policy[] Policies =
    [
        new("Model I: repairs only", OnTasks(Minor with { Off = true }, Major with { Off = true })),
        new("Model II: skip PM if busy", OnTasks(Major with { IfBusy = IfBusy.Skip }) with { Queue = QueueRule.Priority }),
        new(
            "Model III: queue and cool",
            OnTasks(Major with { IfBusy = IfBusy.Wait, Cooling = new FixedLaw(0.5) }) with { Queue = QueueRule.Priority }),
        new("Second crew", new PlantPatch { Crews = 2, Prices = new PricePatch(default) { ExtraCost = 4 } }),
        new("Best interval", OnTasks(Major with { EveryBest = true })),
    ];

    public static void Write(string path) => StableWorkbook.Save(path, stream => UserPolicies.Write(
        stream, [new StarterStation(Station, ["mechanical", "electrical", "electronic", "thermal"], [Minor.Name, Major.Name])], Policies));

    private static PlantPatch OnTasks(params TaskPatch[] tasks) => new() { Stations = [new StationPatch(Station, default) { Maintenance = tasks }] };
}
