using System.Text.Json;
using Millwright.Analysis;
using Millwright.Core;

namespace Millwright.Reports;

/// <summary>The part of results.json that holds rates, laws, trends and the back-test.</summary>
internal static class EstimatesJson
{
    public static void Write(Utf8JsonWriter json, Results results)
    {
        var estimates =
            from station in results.Stations
            from activity in station.Activities
            from estimate in new[] { activity.Life, activity.Duration }.OfType<LawEstimate>()
            select (station.Name, activity, estimate);
        json.Objects("estimates", estimates, static (json, line) => Estimate(json, line.Name, line.activity, line.estimate));
        var trends =
            from station in results.Stations
            from trend in new[] { station.Trend }.OfType<TrendFinding>()
            select (station.Name, trend);
        json.Objects("trends", trends, static (json, line) =>
        {
            json.Text("station", line.Name);
            json.Text("direction", JsonWriting.Word(line.trend.Direction));
            json.Number("laplace", line.trend.Laplace);
            json.Number("p", line.trend.PValue);
            json.Interval("shape", line.trend.Shape);
        });
        json.Object("back-test", results.BackTest, static (json, test) =>
        {
            json.Day("from", test.From);
            json.Day("to", test.To);
            json.Interval("predicted-failures", test.Whole.PredictedFailures);
            json.WriteNumber("failures", test.Whole.Failures);
            json.Interval("predicted-down-hours", test.Whole.PredictedDownHours);
            json.Number("down-hours", test.Whole.DownHours);
        });
    }

    private static void Estimate(Utf8JsonWriter json, string station, ActivityEstimates activity, LawEstimate estimate)
    {
        var isLife = ReferenceEquals(estimate, activity.Life);
        json.Text("station", station);
        json.Text("category", activity.Category);
        json.Text("kind", JsonWriting.Word(activity.Kind));
        json.Text("of", isLife ? "life" : "duration");
        json.WriteNumber("count", estimate.Count);
        json.Interval("rate", estimate.Rate);
        json.Object("law", estimate.Law, Law);
        json.Interval("mean", estimate.MeanHours);
        json.Number("fit-p", estimate.FitPValue);
        json.Texts("renewed-by", isLife ? activity.RenewedBy : []);
        if (isLife && activity.Renewals.Count > 0)
        {
            json.Map("renewal", activity.Renewals.Select(r => (r.Task, JsonWriting.Word(r.Verdict))), JsonWriting.Text);
        }
    }

    private static void Law(Utf8JsonWriter json, Law law) =>
        json.Map(law.Name, law.Parameters, static (json, name, value) => json.Number(name, value));
}
