using System.Text.Json;

namespace Millwright.Statistics.Tests;

/// <summary>Each sample's JSON file holds its expected fits, and names their source.</summary>
public class ReferenceFitTests
{
    [Theory]
    [InlineData("heavy-censoring")]
    [InlineData("no-failures")]
    [InlineData("one-failure")]
    [InlineData("ties")]
    [InlineData("tight")]
    [InlineData("wide")]
    public void An_awkward_sample_gives_its_fits_and_declines_the_rest(string name) =>
        Agrees(Repository.Path($"tests/Millwright.Statistics.Tests/Cases/{name}"));

    [SharedTheory]
    [InlineData("aircondit")]
    [InlineData("genfan")]
    [InlineData("valveSeat")]
    public void A_published_sample_gives_the_fits_of_R(string name) => Agrees(Repository.Shared($"cases/fits/{name}"));

    [SharedFact]
    public void The_valve_seats_give_the_published_power_law_and_Laplace_statistic()
    {
        List<FailureHistory> engines = [.. Rows(Repository.Shared("cases/fits/valveSeat_recurrent.csv")).GroupBy(r => r[0])
            .Select(engine => new FailureHistory(engine.Max(r => r[1]), [.. engine.Where(r => r[2] == 1).Select(r => r[1]).Order()]))];
        var expected = Json(Repository.Shared("cases/fits/valveSeat.json")).GetProperty("nhpp_power_law");
        double Number(string name) => expected.GetProperty(name).GetDouble();

        var fit = PowerLawFit.Of(engines);

        Near.Equal(Number("shape"), fit?.Shape.Estimate.Value, 1e-8);
        Near.Equal(Number("scale"), fit?.Scale.Estimate.Value, 1e-8);
        Near.Equal(Number("se_shape"), fit?.Shape.StandardError, 1e-5);
        Near.Equal(Number("se_scale"), fit?.Scale.StandardError, 1e-5);
        Near.Equal(Number("loglik"), fit?.LogLikelihood, 1e-9);
        Near.Equal(Number("laplace_pooled"), LaplaceTest.Of(engines)?.Statistic, 1e-9);
    }

    private static void Agrees(string stem)
    {
        var sample = Sample.Of([.. Rows(stem + ".csv").Select(r => new Spell(r[0], r[1] == 1))]);
        var expected = Json(stem + ".json");
        foreach (var law in expected.GetProperty("fits").EnumerateObject())
        {
            var fit = sample.Fit(Enum.Parse<LawFamily>(law.Name, ignoreCase: true));
            foreach (var figure in law.Value.EnumerateObject())
            {
                if (figure.Name == "loglik")
                {
                    Assert.Equal(figure.Value.GetDouble(), fit.LogLikelihood, 1e-6);
                    continue;
                }

                var parameter = fit.Parameters.Single(p => figure.Name == p.Name || figure.Name == "se_" + p.Name);
                var actual = figure.Name == parameter.Name ? parameter.Estimate.Value : parameter.StandardError;
                Near.Equal(figure.Value.GetDouble(), actual, 1e-5, $"{law.Name} {figure.Name}");
            }
        }

        foreach (var law in expected.TryGetProperty("absent", out var absent) ? absent.EnumerateArray().ToList() : [])
        {
            var outcome = Fitter.Fit(sample, Enum.Parse<LawFamily>(law.ToString(), ignoreCase: true));
            Assert.False(outcome.Succeeded);
            Assert.Equal(sample.Failures == 0 ? "MW601" : "MW602", Assert.Single(outcome.Diagnostics).Code);
        }
    }

    private static IEnumerable<double[]> Rows(string path) =>
        File.ReadLines(path).Skip(1).Select(line => line.Split(',').Select(double.Parse).ToArray());

    private static JsonElement Json(string path) => JsonSerializer.Deserialize<JsonElement>(File.ReadAllText(path));
}
