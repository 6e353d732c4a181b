using Millwright.Core;

namespace Millwright.Statistics.Tests;

public class RatesTests
{
    // R: qchisq(.025, 2n) / 2 and qchisq(.975, 2n + 2) / 2.
    [Theory]
    [InlineData(1, 0.0253178079843, 5.57164339094)]
    [InlineData(12, 6.20057510872, 20.9615850482)]
    [InlineData(1023, 961.264246142, 1087.66056116)]
    [InlineData(1024, 962.233611665, 1088.69118081)]
    [InlineData(250000, 249020.965504, 250981.930761)]
    public void The_interval_is_the_exact_chi_square_one(int count, double low, double high)
    {
        var rate = Rates.Exact(count, 100);

        Assert.Equal(count / 100.0, rate.Value);
        Near.Equal(low / 100, rate.Low, 1e-10);
        Near.Equal(high / 100, rate.High, 1e-10);
    }

    [Fact]
    public void No_failures_give_only_a_lower_bound_on_the_MTBF()
    {
        var mtbf = Rates.Exact(0, 3000).Inverse();

        // 3,000 hours over ln 20.
        Near.Equal(1001.42, mtbf.Low, 1e-5);
        Assert.Equal((null, null), (mtbf.Value, mtbf.High));
    }

    [Fact]
    public void No_hours_give_no_rate() => Assert.Equal(Estimate.Unknown, Rates.Exact(3, 0));

    // R: qt(.975, freedom).
    [Theory]
    [InlineData(1, 12.7062047362)]
    [InlineData(9, 2.2621571628)]
    [InlineData(99, 1.98421695159)]
    [InlineData(100, 1.98397151852)]
    [InlineData(5000, 1.96043855171)]
    public void Students_point_agrees_with_R(int freedom, double point) => Assert.Equal(point, StudentPoint.Of(freedom), 3e-6);
}
