using System.IO.Compression;
using System.Text.Json;

namespace Millwright.EndToEnd.Tests;

public class ModelCommandTests
{
    [Fact]
    public void Solve_prints_the_agreed_json()
    {
        var call = Call.Of("solve", "model-i", "--set", "lambda=0.1", "--set", "gamma=1", "--json", "--at", "0,8", "--details");

        // Two machines and one crew: the states' weights are 1, 0.2 and 0.02; the MTSF is (3λ + γ) / 2λ².
        var json = JsonElement.Parse(call.Out);
        Assert.Equal(
            (0, "", "exact", 3), (call.Exit, call.Error, json.GetProperty("method").GetString(), json.GetProperty("states").GetInt32()));
        Assert.All(["value", "low", "high"], part => Near.Equal(
            65, json.GetProperty("measures").GetProperty("mtsf").GetProperty(part).GetDouble(), 1e-12));
        Near.Equal(0.02 / 1.22, json.GetProperty("details")[2].GetProperty("probability").GetDouble(), 1e-12);
        Assert.Equal(1, json.GetProperty("at")[0].GetProperty("reliability").GetProperty("value").GetDouble());
    }

    [Fact]
    public void A_printed_library_model_solves_as_a_file()
    {
        using var folder = new ScratchFolder();

        var call = Call.Of("solve", folder.Write("mine.yaml", Call.Of("models", "cable-machine").Out));

        // The paper's own figures.
        Assert.Matches(@"availability +0\.9511", call.Out);
        Assert.Matches(@"mtsf +172\.43", call.Out);
        Assert.Equal(7, Call.Of("models").Out.Trim().Split('\n').Length);
    }

    [Fact]
    public void Sweep_gives_the_fourth_table_of_the_series_standby_paper()
    {
        double[] printed = [0.8871, 0.8874, 0.8874, 0.8788, 0.8845, 0.8860, 0.8621, 0.8784, 0.8829];

        var lines = Call.Of("sweep", "series-standby", "--over", "l4=0.005..0.04:3", "--over", "m4=0.2,0.35,0.5", "--csv").Out.Trim()
            .Split(Environment.NewLine);

        Assert.Equal("l4,m4,availability,low,high", lines[0]);
        Assert.StartsWith("0.0225,0.35,", lines[5]);
        Assert.Equal(printed, lines[1..].Select(line => double.Parse(line.Split(',')[2])), (a, b) => Math.Abs(a - b) < 3e-4);
    }

    // One machine is up 1 / (1 + λ) of the time, so its profit is (revenue − 30λ) / (1 + λ) − 10.
    [Theory]
    [InlineData("revenue", "auto", 14)]
    [InlineData("lambda", "auto", 2.25)]
    [InlineData("lambda=1..9", "auto", 2.25)]
    [InlineData("visit", "auto", 860)]
    [InlineData("lambda", "simulate", 2.25)]
    public void Break_even_is_where_profit_is_0(string name, string method, double expected)
    {
        using var folder = new ScratchFolder();
        var path = folder.Write("m.yaml", """
            parameters: {lambda: 0.1}
            stations: {m: {failures: {f: {life: {rate: lambda}, repair: {rate: 1}}}}}
            economics: {revenue: 100, crew-hour: 30, fixed: 10}
            """);

        var found = JsonElement.Parse(Call.Of("sweep", path, "--break-even", name, "--method", method, "--json").Out)
            .GetProperty("values")[0][0];

        var width = found.GetProperty("high").GetDouble() - found.GetProperty("low").GetDouble();
        Assert.Equal(expected, found.GetProperty("value").GetDouble(), width + (1e-9 * expected));
        Assert.InRange(width, 0, method == "auto" ? 0 : 0.05);
    }

    [Fact]
    public void Compare_and_sweep_write_their_files()
    {
        using var folder = new ScratchFolder();

        var call = Call.Of("compare", "model-i", "model-ii", "--set", "gamma-major-pm=0.1", "--out", folder.Path("new"));
        Call.Of("sweep", "model-i", "--over", "lambda=0.001..0.01", "--out", folder.Path("curve.csv"));

        Assert.Matches(@"measure +model-i +model-ii\s+availability +0\.99957 ", call.Out);
        Assert.StartsWith("%PDF", File.ReadAllText(folder.Path("new/comparison.pdf")));
        using var workbook = ZipFile.OpenRead(folder.Path("new/comparison.xlsx"));
        Assert.True(workbook.Entries.Count(entry => entry.Name.StartsWith("chart") && entry.Name.EndsWith(".xml")) >= 4);
        Assert.Equal(12, File.ReadAllLines(folder.Path("curve.csv")).Length);
    }

    [Theory]
    [InlineData("solve model-1", 2, "MW300")]
    [InlineData("models model-1", 2, "MW300")]
    [InlineData("solve model-i --set lamda=1", 2, "MW308")]
    [InlineData("compare model-i model-ii --set lamda=1", 2, "MW308")]
    [InlineData("solve model-i --set lambda=0,1", 2, "NAME=VALUE")]
    [InlineData("solve model-i --at -1", 2, "8,24,168")]
    [InlineData("solve model-i --method 1", 2, "auto, exact or simulate")]
    [InlineData("solve model-iii --method exact", 2, "MW320")]
    [InlineData("solve model-iii --details --precision 0.2", 0, "MW334")]
    [InlineData("sweep model-i", 2, "--over")]
    [InlineData("sweep model-i --over lambda=1 --measure mttf", 2, "MW330")]
    [InlineData("sweep model-i --over lambda=1..2:200 --over gamma=1..2:200", 2, "MW330")]
    [InlineData("sweep model-i --over lambda=1 --out chart.png", 2, ".pdf")]
    [InlineData("sweep model-i --break-even lambda", 2, "no prices")]
    [InlineData("sweep model-i --over lambda=0,1", 0, "MW331")]
    [InlineData("sweep tile-line --break-even p1", 0, "MW332")]
    public void A_call_that_cannot_be_met_says_why(string line, int exit, string words)
    {
        var call = Call.Of(line.Split(' '));

        Assert.Equal(exit, call.Exit);
        Assert.Contains(words, call.Error);
        Assert.Equal(exit == 0, call.Out.Length > 0);
    }

    [Fact]
    public void A_diagram_is_printed_where_the_model_is_small()
    {
        using var folder = new ScratchFolder();
        var large = folder.Write("m.yaml", "stations: {m: {count: 99, failures: {f: {life: {mean: 9}, repair: {mean: 1}}}}}");

        Assert.StartsWith("flowchart LR", Call.Of("solve", "series-standby", "--diagram").Out);
        Assert.StartsWith("MW333", Call.Of("solve", large, "--diagram").Error);
    }
}
