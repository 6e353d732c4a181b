using System.Text.Json;
using Millwright.Analysis;

namespace Millwright.Reports;

/// <summary>The part of results.json that is counted from the logs.</summary>
internal static class LogFiguresJson
{
    public static void Write(Utf8JsonWriter json, LogFigures log)
    {
        json.Object("period", log, static (json, log) =>
        {
            json.Day("from", log.From);
            json.Day("to", log.To);
        });
        json.Object("all-assets", log.Whole, Figures);
        json.Object("last-year", log.LastYear, Figures);
        json.Object("year-before", log.YearBefore, Figures);
        json.Objects("assets", log.Assets, (json, asset) =>
        {
            json.Text("name", asset.Name);
            json.Text("title", log.Titles.Of(asset.Name));
            json.Text("type", log.Titles.Types.GetValueOrDefault(asset.Name));
            json.Text("place", log.Titles.Places.GetValueOrDefault(asset.Name));
            Figures(json, asset.Figures, asset.UpHours);
        });
        json.Objects("categories", log.Categories, static (json, category) =>
        {
            json.Text("name", category.Name);
            json.Text("kind", JsonWriting.Word(category.Kind));
            json.WriteNumber("events", category.Events);
            json.WriteNumber("stops", category.Stops);
            json.Number("hours", category.Hours);
            json.Interval("rate", category.RatePerUpHour);
            json.Interval("mean-hours", category.MeanHours);
        });
        json.Objects("months", log.Months, static (json, month) =>
        {
            json.Text("month", month.Month.ToString("yyyy-MM"));
            json.WriteBoolean("observed", month.Figures is not null);
            json.Number("failures", month.Figures?.Failures);
            json.Number("up-hours", month.Figures?.UpHours);
            json.Number("down-hours", month.Figures?.DownHours);
            json.Number("availability", month.Figures?.Availability.Value);
        });
    }

    private static void Figures(Utf8JsonWriter json, Figures figures) => Figures(json, figures, figures.UpHours);

    private static void Figures(Utf8JsonWriter json, Figures figures, double? upHours)
    {
        json.WriteNumber("events", figures.Events);
        json.WriteNumber("failures", figures.Failures);
        json.Number("up-hours", upHours);
        json.Number("down-hours", figures.DownHours);
        json.Number("availability", figures.Availability.Value);
        json.Number("mtbf", figures.MtbfHours.Value);
        json.Number("mttr", figures.MttrHours.Value);
        json.Map("intervals", [("availability", figures.Availability), ("mtbf", figures.MtbfHours), ("mttr", figures.MttrHours)],
            JsonWriting.Interval);
    }
}
