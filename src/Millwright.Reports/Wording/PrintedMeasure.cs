using Millwright.Core;

namespace Millwright.Reports;

/// <summary>One of a model's measures, in the plant's words and in a unit that reads well.</summary>
/// <param name="Key">Its name in a solution, such as <c>jobs.press.wear</c>.</param>
/// <param name="Name">Its name in print.</param>
/// <param name="Unit">Its unit in print; "%" for a share.</param>
/// <param name="Factor">What the model's figure is multiplied by to be in <paramref name="Unit"/>.</param>
/// <param name="HigherIsBetter">Which way is good.</param>
internal sealed record PrintedMeasure(string Key, string Name, string Unit, double Factor, bool HigherIsBetter)
{
    /// <summary>The five that policies are compared by.</summary>
    public static IReadOnlyList<string> Compared { get; } = ["availability", "mtsf", "repairs", "busy", "profit"];

    /// <summary>Whether it is printed as a percentage.</summary>
    public bool IsShare => Unit == "%";

    /// <summary>Such as "Repairs (per 1,000 h)".</summary>
    public string Title => Unit.Length == 0 ? Name : $"{Name} ({Unit})";

    public static PrintedMeasure Of(string key, string currency = "") => key.Split('.', 2) switch
    {
        ["availability"] => new(key, "Availability", "%", 100, true),
        ["full-availability"] => new(key, "Up with no job in hand", "%", 100, true),
        ["reliability"] => new(key, "Reliability", "%", 100, true),
        ["output"] => new(key, "Output", "%", 100, true),
        ["mtsf"] => new(key, "MTSF", "h", 1, true),
        ["mtbf"] => new(key, "MTBF", "h", 1, true),
        ["mttr"] => new(key, "MTTR", "h", 1, false),
        ["repairs"] => new(key, "Repairs", "per 1,000 h", 1000, false),
        ["busy"] => new(key, "Busy time", "crew h per 100 h", 100, false),
        ["busy", var activity] => new(key, $"Busy time, {Names.Activity(activity)}", "crew h per 100 h", 100, false),
        ["jobs"] => new(key, "Jobs", "per 1,000 h", 1000, false),
        ["jobs", var activity] => new(key, $"Jobs, {Names.Activity(activity)}", "per 1,000 h", 1000, false),
        ["visits"] => new(key, "Call-outs", "per 1,000 h", 1000, false),
        ["profit"] => new(key, "Profit", currency.Length == 0 ? "per hour" : $"{currency} per hour", 1, true),
        _ => new(key, key, "", 1, true),
    };

    /// <summary>The unit of a gain a year: money where there are prices, else up hours.</summary>
    public static string GainUnit(bool priced, string currency) => (priced, currency) switch
    {
        (false, _) => "up hours a year",
        (_, "") => "money a year",
        _ => $"{currency} a year",
    };

    /// <summary>The model's figure in print. Only a percentage carries its unit.</summary>
    public Rounded Print(Estimate estimate, int? decimals = null) =>
        IsShare ? Rounded.Percent(estimate, decimals) : Rounded.Of(estimate.Times(Factor), "", decimals);
}
