using Millwright.Core;

namespace Millwright.Reports.Tests;

/// <summary>Every expected text was rounded by hand, by the rule in docs/reports.md.</summary>
public class WordingTests
{
    [Theory]
    [InlineData(312.4, 280.2, 349.1, "312 h (280 to 349)")]
    [InlineData(1234.5, 801.0, 1903.0, "1,230 h (800 to 1,900)")]
    [InlineData(5.234, 1.9, 19.4, "5.2 h (1.9 to 19.4)")]
    [InlineData(1234.56, 1234.11, 1235.02, "1,234.6 h (1,234.1 to 1,235.0)")]
    [InlineData(5012.0, 903.0, 197_943.0, "5,000 h (900 to 200,000)")]
    [InlineData(12.0, 0.03, 66.0, "12 h (0.03 to 66)")]
    [InlineData(172.4312, 172.4312, 172.4312, "172.4 h")]
    [InlineData(0.0, 0.0, 0.421, "0 h (0 to 0.42)")]
    [InlineData(null, 2374.7, null, "over 2,300 h")]
    [InlineData(800.0, 310.0, null, "800 h (310 or more)")]
    [InlineData(null, null, null, "unknown")]
    public void An_estimate_is_rounded_to_what_its_interval_supports(double? value, double? low, double? high, string text) =>
        Assert.Equal(text, Rounded.Of(new(value, low, high), "h").ToString());

    [Theory]
    [InlineData(0.94231, 0.938, 0.946, "94.2% (93.8 to 94.6%)")]
    [InlineData(0.99952, 0.99948, 0.99956, "99.952% (99.948 to 99.956%)")]
    [InlineData(0.9999987, 0.9999987, 0.9999987, "99.99987%")]
    [InlineData(1, 1, 1, "100%")]
    public void A_share_keeps_the_digits_that_set_it_apart_from_all(double value, double low, double high, string text) =>
        Assert.Equal(text, Rounded.Percent(new(value, low, high)).ToString());

    [Fact]
    public void A_gain_has_its_signs_and_zero_has_none()
    {
        Assert.Equal("+12,000 (−2,000 to +20,000)", Rounded.Change(new(12_345, -2_111, 19_840)).ToString());
        Assert.Equal("0", Numbers.Fixed(-0.2, 0));
    }

    [Theory]
    [InlineData(0, "<1%")]
    [InlineData(0.62, "62%")]
    [InlineData(1, ">99%")]
    public void A_chance_from_draws_is_never_a_certainty(double share, string text) => Assert.Equal(text, Numbers.Chance(share));

    [Theory]
    [InlineData("mtbf", 130, "Up 30%: better")]
    [InlineData("mttr", 130, "Up 30%: worse")]
    [InlineData("mtbf", 110, "Up 10%: could be chance")]
    [InlineData("mtbf", 100.2, "No change")]
    public void A_change_is_better_or_worse_only_when_it_is_more_than_chance(string measure, double lastYear, string verdict)
    {
        // Each interval reaches 10, so a difference is clear beyond √200 = 14.1.
        var figure = new KeyFigure(
            PrintedMeasure.Of(measure), "", Estimate.Unknown, new(lastYear, lastYear - 10, lastYear + 10), new(100, 90, 110), "");

        Assert.Equal(verdict, figure.Verdict);
    }

    [Fact]
    public void A_year_with_hardly_any_rows_is_doubted_and_not_praised()
    {
        var log = ExampleResults.Rich().Log with
        {
            YearBefore = new() { Events = 400, UpHours = 40_000, MtbfHours = new(100, 90, 110) },
            LastYear = new() { Events = 1, UpHours = 44_000, MtbfHours = new(44_000, 7900, 1_700_000) },
        };

        Assert.Equal("Up 440-fold: was every job logged in both years?", PageOne.KeyFigures(log)[1].Verdict);
    }

    [Fact]
    public void A_change_in_points_is_the_difference_of_the_printed_figures()
    {
        var figure = new KeyFigure(
            PrintedMeasure.Of("availability"), "", default, new(0.9526, 0.947, 0.958), new(0.9514, 0.946, 0.957), "");

        Assert.Equal("95.3% in the last 12 months, 95.1% the year before. Up 0.2 points: could be chance.", figure.Change);
    }

    [Fact]
    public void Errors_come_first_and_single_rows_last()
    {
        Diagnostic[] found =
        [
            new("MW1", Severity.Warning, "A row.", "", new("a.csv", null, 2)),
            new("MW1", Severity.Warning, "Another row.", "", new("a.csv", null, 3)),
            new("MW2", Severity.Warning, "The newest log is overdue."),
            new("MW3", Severity.Error, "Unreadable.", "", new("b.xlsx")),
        ];

        Assert.Equal([("MW3", 1), ("MW2", 1), ("MW1", 2)], DataWarning.Group(found).Select(warning => (warning.First.Code, warning.Count)));
    }
}
