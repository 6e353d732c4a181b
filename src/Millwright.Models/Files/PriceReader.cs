using Millwright.Yaml;

namespace Millwright.Models;

/// <summary>Reads a model's <c>economics</c>, and lets settings stand in for its prices.</summary>
internal static class PriceReader
{
    private const string PerJob = "per-job.";

    private static readonly string[] Prices = ["revenue", "crew-hour", "visit", "fixed"];

    /// <summary>The names by which a model's prices can be set.</summary>
    public static IEnumerable<string> Names(Model model) => Prices.Concat(model.ActivityNames().Select(activity => PerJob + activity));

    /// <summary>The price of such a name.</summary>
    public static double ValueOf(Economics? economics, string name) => economics is null ? 0 : name switch
    {
        "revenue" => economics.Revenue,
        "crew-hour" => economics.CrewHour,
        "visit" => economics.Visit,
        "fixed" => economics.Fixed,
        _ => economics.PerJob.GetValueOrDefault(name[PerJob.Length..]),
    };

    /// <summary>Null where the file has no prices and none is set.</summary>
    public static Economics? Read(YamlReader reader, YamlNode? node, IReadOnlyDictionary<string, double> settings)
    {
        // The currency is a pipeline file's key; it is let stand so that the section can be copied from one.
        var map = reader.Map(node, [.. Prices, "per-job", "currency"]);
        double Price(string key) => settings.TryGetValue(key, out var setting) ? setting : reader.Number(map?[key], min: 0) ?? 0;

        var perJob = new OrderedDictionary<string, double>();
        foreach (var job in reader.Entries(map?["per-job"]))
        {
            perJob[job.Key] = reader.Number(job, min: 0) ?? 0;
        }

        foreach (var (name, price) in settings.Where(setting => setting.Key.StartsWith(PerJob, StringComparison.Ordinal)))
        {
            perJob[name[PerJob.Length..]] = price;
        }

        return map is null && settings.Count == 0
            ? null
            : new Economics
            {
                Revenue = Price("revenue"),
                CrewHour = Price("crew-hour"),
                Visit = Price("visit"),
                Fixed = Price("fixed"),
                PerJob = perJob,
            };
    }
}
