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
            var fits = found.Fits.Values.Select(outcome => outcome.Value).OfType<LawFit>();
            json.Map("fits", fits.Select(fit => (fit.Law.Name, fit)), static (json, name, fit) => json.Object(name, fit, Fit));
            var declined = found.Fits
                .Where(law => !law.Value.Succeeded)
                .Select(law => (JsonWriting.Word(law.Key), law.Value.Diagnostics[0].Message));
            json.Map("declined", declined, JsonWriting.Text);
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
