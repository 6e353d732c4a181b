using System.Text;
using System.Text.Json;
using Millwright.Analysis;
using Millwright.Statistics;

namespace Millwright.Reports;

/// <summary>What <c>fit --json</c> prints. Programs depend on its names: add to them, and change none.</summary>
public static class FitJson
{
    public static string Of(SampleFits found)
    {
        using var stream = new MemoryStream();
        using (var json = new Utf8JsonWriter(stream, new JsonWriterOptions { Indented = true, NewLine = "\n" }))
        {
            json.WriteStartObject();
            json.WriteNumber("count", found.Sample.Count);
            json.WriteNumber("failures", found.Sample.Failures);
            json.Number("hours", found.Sample.TotalHours);
            json.Interval("mtbf", found.Mtbf);
            json.Text("best", found.Choice.Fit?.Law.Name);
            json.Text("reason", found.Choice.Reason);
            json.Number("fit-p", found.Test?.PValue);
            json.Map(
                "fits",
                found.Fits.Values.Select(f => f.Value).OfType<LawFit>().Select(f => (f.Law.Name, f)),
                static (json, name, fit) => json.Object(name, fit, Fit));
            json.Map(
                "declined",
                found.Fits.Where(f => !f.Value.Succeeded).Select(f => (JsonWriting.Word(f.Key), f.Value.Diagnostics[0].Message)),
                JsonWriting.Text);
            json.WriteEndObject();
        }

        return Encoding.UTF8.GetString(stream.ToArray());
    }

    private static void Fit(Utf8JsonWriter json, LawFit fit)
    {
        foreach (var (name, value) in fit.Law.Parameters)
        {
            json.Number(name, value);
        }

        json.Number("loglik", fit.LogLikelihood);
        json.Number("aicc", fit.Aicc);
        json.Map("standard-errors", fit.Parameters.Select(p => (p.Name, (double?)p.StandardError)), JsonWriting.Number);
        json.Map("intervals", fit.Parameters.Select(p => (p.Name, p.Estimate)).Append(("mean", fit.Mean)), JsonWriting.Interval);
    }
}
