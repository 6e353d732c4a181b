using Millwright.Core;

namespace Millwright.Analysis.Tests;

/// <summary>A PM that holds off wear, in logs that do not show what it costs or what it saves.</summary>
public class UnknownCostTests
{
    private static readonly KnownMachine Wearing = new() { Mechanical = new WeibullLaw(3, 1000), PmEveryHours = 1400 };

    private static readonly TimeSettings Weekdays = new()
    {
        Calendar = new([.. Enumerable.Range(1, 5).Select(day => new Shift((DayOfWeek)day, TimeSpan.Zero, TimeSpan.FromHours(24)))], []),
    };

    [Theory]
    [InlineData("major-pm", 0.0, typeof(Doubt.PmLoggedAsZero))]
    [InlineData("major-pm", null, typeof(Doubt.PmNotTimed))]
    [InlineData("mechanical", 0.0, typeof(Doubt.RepairsLoggedAsZero))]
    public void No_change_of_pm_is_advised_on_a_length_that_was_not_logged(string category, double? hours, Type doubt)
    {
        var log = new TestLog();
        foreach (var job in Wearing.Log(years: 6, seed: 1).Events)
        {
            log.Add("Press", job.Entry.Start, job.Category.Name == category ? hours : job.Entry.Hours, job.Category.Name);
        }

        var advice = log.Analyse(new() { Draws = 20 }).OrThrow().Advice;

        Assert.Null(advice.Policy);
        Assert.IsType(doubt, Assert.IsType<Advice.NeedsInput>(advice).Doubt);
    }

    [Fact]
    public void A_pm_at_weekends_is_not_taken_as_free()
    {
        var advice = AtWeekends().Analyse(new() { Time = Weekdays, Draws = 20 }).OrThrow().Advice;

        Assert.Null(advice.Policy);
        Assert.IsType<Doubt.PmOffHours>(Assert.IsType<Advice.NeedsInput>(advice).Doubt);
    }

    [Fact]
    public void A_pm_at_weekends_is_weighed_by_its_price()
    {
        var prices = new PricePatch(default) { Revenue = 100, PerJob = [("major-pm", 150)] };
        var found = AtWeekends().Analyse(new() { Time = Weekdays, Prices = prices, Draws = 20 }).OrThrow();

        // A failure costs 2,000, so 150 / T + 2,000 T² / 1,000³ is least at T = 1,000 × ∛(150 / 4,000) = 335 hours.
        Assert.Equal("Best interval", found.Advice.Policy);
        Assert.InRange(found.Studies[0].Policies[2].Intervals["Press.major-pm"], 270, 410);
        Assert.IsType<Caution.MoreOffHoursPm>(Assert.IsType<Advice.Adopt>(found.Advice).Caution);
    }

    // PM on every eighth Saturday, and failures in the 960 working hours between, which take 20 of them.
    private static TestLog AtWeekends()
    {
        var (log, random, monday) = (new TestLog(), new Random(1), new DateTimeOffset(2015, 1, 5, 0, 0, 0, TimeSpan.Zero));
        DateTimeOffset At(double worked) => monday.AddHours(worked + (48 * Math.Floor(worked / 120)));
        double Life() => Wearing.Mechanical.Quantile(random.NextDouble());
        for (var end = 960; end < 100_000; end += 960)
        {
            for (var now = end - 960 + Life(); now + 20 < end; now += 20 + Life())
            {
                log.Add("Press", At(now), (At(now + 20) - At(now)).TotalHours, "mechanical");
            }

            log.Add("Press", At(end).AddHours(-40), 8, "major-pm");
        }

        return log;
    }
}
