using System.Text;
using System.Text.Json;

namespace Millwright.EndToEnd.Tests;

public sealed class FitCommandTests : IDisposable
{
    private const string Clean = "hours,event\n3.5,1\n5,1\n5,0\n1200.25,1\n10,0\n";

    private readonly ScratchFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public void The_JSON_holds_each_laws_parameters_likelihood_and_AICc()
    {
        var json = Json(Call.Of("fit", Case("heavy-censoring"), "--json"));

        // R's survreg.
        var weibull = json.GetProperty("fits").GetProperty("weibull");
        Assert.Equal((204, 4, "exponential"),
            (json.GetProperty("count").GetInt32(), json.GetProperty("failures").GetInt32(), json.GetProperty("best").GetString()));
        Near.Equal(1.527486, weibull.GetProperty("shape").GetDouble(), 1e-5);
        Near.Equal(651.71465, weibull.GetProperty("scale").GetDouble(), 1e-5);
        Assert.Equal(-35.029255, weibull.GetProperty("loglik").GetDouble(), 1e-6);
        Assert.Equal((2 * 35.029255) + 4 + (12 / 201.0), weibull.GetProperty("aicc").GetDouble(), 2e-6);
    }

    [Fact]
    public void Laws_that_cannot_be_fitted_are_declined_with_a_reason()
    {
        var json = Json(Call.Of("fit", Case("ties"), "--json"));

        Assert.Equal(["exponential"], json.GetProperty("fits").EnumerateObject().Select(law => law.Name));
        Assert.Contains("one age", json.GetProperty("declined").GetProperty("gamma").GetString());
    }

    [Fact]
    public void No_failures_give_a_lower_bound_on_the_MTBF()
    {
        var call = Call.Of("fit", Case("no-failures"));

        Assert.Equal(0, call.Exit);
        Assert.Contains("at least 1,001.4 hours", call.Out);
        Assert.Equal(JsonValueKind.Null, Json(Call.Of("fit", Case("no-failures"), "--json")).GetProperty("best").ValueKind);
    }

    [Fact]
    public void Rounding_does_not_decide_the_best_law()
    {
        // Evenly spaced quantiles of the exponential law of mean 1.5, in whole hours.
        var rows = Enumerable.Range(0, 600).Select(i => $"{Math.Round(-1.5 * Math.Log((i + 0.5) / 600))},1\n");

        var json = Json(Fit("hours,event\n" + string.Concat(rows)));

        Assert.Equal(("exponential", 600), (json.GetProperty("best").GetString(), json.GetProperty("failures").GetInt32()));
    }

    [Fact]
    public void It_says_so_when_no_law_fits()
    {
        var rows = Enumerable.Range(0, 100).Select(i => $"{(i % 2 == 0 ? 10 : 900) * (1 + (i / 301.0))},1\n");

        Assert.Contains("fits poorly", Call.Of("fit", folder.Write("lives.csv", "hours,event\n" + string.Concat(rows))).Out);
    }

    [Theory]
    [InlineData("\uFEFFHours , Event \r\n 3.5 , 1\r\n5,1\r\n\r\n5,0\r\n1200.25,1\r\n10,0\r\n,\r\n")]
    [InlineData("hours;event\n3,5;1\n5;1\n5;0\n1.200,25;1\n10;0")]
    [InlineData("hours\tevent\r3.5\t1\r5\t1\r5\t0\r1200.25\t1\r10\t0\r")]
    [InlineData("sep=;\nhours;event\n3.5;1\n5;1\n5;0\n1200.25;1\n10;0")]
    [InlineData("\"\",\"event\",\"hours\"\n\"1\",TRUE,3.5\n\"2\",TRUE,5\n\"3\",FALSE,5\n\"4\",TRUE,\"1,200.25\"\n\"5\",FALSE,1e1\n")]
    [InlineData("Fan lives\n\nTime (h),Status,Note\n3.5,F,\n5,failed,bearing\n5,S,\n1200.25,1.0,\n10,0.0,\n")]
    [InlineData("3.5,1\n5,1\n5,0\n1200.25,1\n10,0\n")]
    public void A_table_as_people_save_it_gives_the_same_fits(string text) =>
        Assert.Equal(Json(Fit(Clean)).ToString(), Json(Fit(text)).ToString());

    [Fact]
    public void So_does_one_in_UTF_16() =>
        Assert.Equal(Fit(Clean)
            .Out, Call.Of("fit", folder.Write("wide.csv", [.. Encoding.Unicode.Preamble, .. Encoding.Unicode.GetBytes(Clean)]), "--json").Out);

    [Theory]
    [InlineData("length,ended\n3,1\n", "MW621", "\"length\", \"ended\"")]
    [InlineData("hours,event\n3,1\n-4,1\n", "MW622", "row 3, column \"hours\"")]
    [InlineData("hours,event\n3,1\nNaN,1\n", "MW622", "\"NaN\"")]
    [InlineData("hours,event\n3,1\n1e308,1\n", "MW622", "1e12")]
    [InlineData("hours\tevent\n1,250\t1\n300\t1\n", "MW622", "decimals or thousands")]
    [InlineData("hours,event\n3,2\n", "MW623", "row 2, column \"event\"")]
    [InlineData("hours,event\n3,1\n4\n", "MW623", "an empty cell")]
    [InlineData("hours,event\n3,1\n4,0,1\n", "MW624", "row 3")]
    [InlineData("hours,event\n", "MW625", "no rows")]
    public void A_bad_table_is_refused_by_its_place(string text, string code, string mention)
    {
        var call = Fit(text);

        Assert.Equal((1, ""), (call.Exit, call.Out));
        Assert.StartsWith(code, call.Error);
        Assert.Contains(mention, call.Error);
    }

    [Fact]
    public void A_missing_file_is_refused() =>
        Assert.True(Call.Of("fit", folder.Path("none.csv")) is { Exit: 1 } call && call.Error.StartsWith("MW620", StringComparison.Ordinal));

    private static string Case(string name) => Repository.Path($"tests/Millwright.Statistics.Tests/Cases/{name}.csv");

    private static JsonElement Json(Call call)
    {
        Assert.Equal((0, ""), (call.Exit, call.Error));
        return JsonSerializer.Deserialize<JsonElement>(call.Out);
    }

    private Call Fit(string text) => Call.Of("fit", folder.Write("lives.csv", text), "--json");
}
