namespace Millwright.Core.Tests;

public class ProportionTests
{
    [Fact]
    public void The_interval_is_Wilsons()
    {
        // R: prop.test(81, 263, correct = FALSE)$conf.int
        Near.Equal(0.2552885, Proportion.Wilson(81, 263).Low, 1e-6);
        Near.Equal(0.3662096, Proportion.Wilson(81, 263).High, 1e-6);
    }

    [Fact]
    public void The_interval_reaches_the_end_at_which_the_share_lies()
    {
        Assert.Equal(0, Proportion.Wilson(0, 30).Low);
        Assert.Equal(1, Proportion.Wilson(30, 30).High);
    }

    [Fact]
    public void No_trials_tell_nothing() => Assert.Equal(Estimate.Unknown, Proportion.Wilson(0, 0));
}
