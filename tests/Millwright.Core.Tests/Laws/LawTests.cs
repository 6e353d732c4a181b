namespace Millwright.Core.Tests;

/// <summary>
/// Expected values are from R 4.2's p, d and q functions; the log-logistic's from plogis, dlogis and qlogis of the logarithm.
/// </summary>
public class LawTests
{
    private static readonly Dictionary<string, Law> Laws = new()
    {
        ["exponential"] = new ExponentialLaw(0.02),
        ["weibull"] = new WeibullLaw(2.2, 90),
        ["gamma"] = new GammaLaw(2.5, 12),
        ["lognormal"] = new LognormalLaw(3, 0.8),
        ["loglogistic"] = new LoglogisticLaw(3, 50),
        ["uniform"] = new UniformLaw(10, 50),
        ["fixed"] = new FixedLaw(8),
    };

    public static TheoryData<string> Names => [.. Laws.Keys];

    [Theory]
    [InlineData("exponential", 1e-6, 1.99999998e-08, 0.99999998, -3.91202302543)]
    [InlineData("exponential", 40, 0.550671035883, 0.449328964117, -4.71202300543)]
    [InlineData("exponential", 900, 0.99999998477, 1.52299797447e-08, -21.9120230054)]
    [InlineData("weibull", 1e-6, 3.1671342966e-18, 1, -25.6897365839)]
    [InlineData("weibull", 40, 0.154609929195, 0.845390070805, -4.85242570531)]
    [InlineData("weibull", 900, 1, 1.47558153112e-69, -159.437569444)]
    [InlineData("gamma", 1e-6, 6.03212941752e-19, 1, -27.2202154152)]
    [InlineData("gamma", 40, 0.753365847814, 0.246634152186, -4.29696364711)]
    [InlineData("gamma", 900, 1, 1.3351378873e-30, -71.29335735)]
    [InlineData("lognormal", 1e-6, 2.18008637475e-98, 1, -207.787624522)]
    [InlineData("lognormal", 40, 0.805408327508, 0.194591672492, -4.75542045343)]
    [InlineData("lognormal", 900, 0.999998997866, 1.00213419689e-06, -18.7936631328)]
    [InlineData("loglogistic", 1e-6, 8e-24, 1, -38.2684778435)]
    [InlineData("loglogistic", 40, 0.338624338624, 0.661375661376, -4.0865643749)]
    [InlineData("loglogistic", 900, 0.999828561632, 0.000171438367907, -14.3752406545)]
    [InlineData("uniform", 40, 0.75, 0.25, -3.68887945411)]
    public void Both_tails_and_the_density_agree_with_R(string name, double hours, double cdf, double survival, double logDensity)
    {
        Near.Equal(cdf, Laws[name].Cdf(hours), 1e-10);
        Near.Equal(survival, Laws[name].Survival(hours), 1e-10);
        Near.Equal(logDensity, Laws[name].LogDensity(hours), 1e-10);
    }

    [Theory]
    [InlineData("exponential", 5e-11, 17.8337471969, 1039.72077084)]
    [InlineData("weibull", 0.000316007256079, 56.3287424512, 357.527291147)]
    [InlineData("gamma", 0.00030747860981, 17.9994487966, 305.058385602)]
    [InlineData("lognormal", 0.0722525932254, 13.2034688909, 2458.93314121)]
    [InlineData("loglogistic", 0.005, 37.6973720565, 51199.9999841)]
    public void Quantiles_agree_with_R_far_into_both_tails(string name, double low, double middle, double high) =>
        HasQuantiles(Laws[name], low, middle, high);

    [Theory]
    [InlineData(0.15, 6.29996263139e-81, 0.000205853098411, 16.5343938766)]
    [InlineData(1e4, 9312.62896985, 9947.31926202, 10612.6875538)]
    [InlineData(2e6, 1990067.89302, 1999258.14408, 2008510.21686)]
    public void Gamma_quantiles_hold_for_extreme_shapes(double shape, double low, double middle, double high) =>
        HasQuantiles(new GammaLaw(shape, 1), low, middle, high);

    [Fact]
    public void A_gamma_quantile_is_found_for_any_shape()
    {
        var random = new Random(1);
        for (var i = 0; i < 3000; i++)
        {
            var (law, probability) =
                (new GammaLaw(Math.Exp((18 * random.NextDouble()) - 3), Math.Exp(10 * random.NextDouble())), random.NextDouble());
            Near.Equal(probability, law.Cdf(law.Quantile(probability)), 1e-6, $"The share of {law}");
        }
    }

    [Fact]
    public void Gamma_tails_hold_for_extreme_shapes()
    {
        Near.Equal(0.00107176434244, new GammaLaw(0.15, 1).Cdf(1e-20), 1e-10);
        Near.Equal(0.619773249198, new GammaLaw(0.15, 1).Survival(1e-3), 1e-10);
        Near.Equal(0.0333921349617, new GammaLaw(0.001, 1).Survival(1e-15), 1e-10);
        Near.Equal(0.00123417558447, new GammaLaw(1e4, 1).Cdf(9700), 1e-10);
        Near.Equal(4.27587245506e-07, new GammaLaw(1e4, 1).Survival(10500), 1e-10);
    }

    [Theory]
    [InlineData("exponential", 50)]
    [InlineData("weibull", 79.7062284405)]
    [InlineData("gamma", 30)]
    [InlineData("lognormal", 27.6603505585)]
    [InlineData("loglogistic", 60.4599788078)]
    [InlineData("uniform", 30)]
    [InlineData("fixed", 8)]
    public void The_mean_is_the_area_under_the_survival_curve(string name, double mean) => Near.Equal(mean, Laws[name].Mean, 1e-10);

    [Fact]
    public void A_loglogistic_law_of_shape_one_has_no_mean() => Assert.Equal(double.PositiveInfinity, new LoglogisticLaw(1, 5).Mean);

    [Theory]
    [MemberData(nameof(Names))]
    public void Stretching_multiplies_every_quantile(string name)
    {
        Assert.Equal(name, Laws[name].Stretched(3).Name);
        Near.Equal(3 * Laws[name].Quantile(0.2), Laws[name].Stretched(3).Quantile(0.2), 1e-9);
        Near.Equal(3 * Laws[name].Mean, Laws[name].Stretched(3).Mean, 1e-12);
    }

    [Theory]
    [MemberData(nameof(Names))]
    public void The_ends_of_the_range_give_limits_and_never_NaN(string name)
    {
        var law = Laws[name];
        Assert.Equal([0, 1, 0, 1], [law.Cdf(0), law.Survival(0), law.Cdf(-1), law.Survival(-1)]);
        Assert.Equal(
            [1, 0, 1, 0], [law.Cdf(double.PositiveInfinity), law.Survival(double.PositiveInfinity), law.Cdf(1e300), law.Survival(1e300)]);
        Assert.Equal(double.NegativeInfinity, law.LogDensity(-1));
        Assert.Equal(double.NegativeInfinity, law.LogDensity(double.PositiveInfinity));
        Assert.InRange(law.Quantile(0), 0, law.Quantile(0.5));
        Assert.InRange(law.Quantile(1), law.Quantile(0.5), double.PositiveInfinity);
    }

    [Fact]
    public void A_steep_loglogistic_density_keeps_its_logarithm_where_the_tail_underflows() =>
        Near.Equal(Math.Log(500 / 1000.0) - (500 * Math.Log(10)), new LoglogisticLaw(500, 100).LogDensity(1000), 1e-12);

    [Theory]
    [InlineData(0)]
    [InlineData(-1)]
    [InlineData(double.NaN)]
    [InlineData(double.PositiveInfinity)]
    public void A_parameter_that_is_not_positive_and_finite_is_refused(double value)
    {
        Func<Law>[] makers =
        [
            () => new ExponentialLaw(value), () => new WeibullLaw(value, 1), () => new GammaLaw(1, value), () => new LognormalLaw(0, value),
            () => new LoglogisticLaw(1, value), () => new FixedLaw(value), () => new UniformLaw(0, value),
        ];
        Assert.All(makers, make => Assert.Throws<ArgumentOutOfRangeException>(make));
    }

    private static void HasQuantiles(Law law, double low, double middle, double high)
    {
        Near.Equal(low, law.Quantile(1e-12), 1e-9);
        Near.Equal(middle, law.Quantile(0.3), 1e-9);
        Near.Equal(high, law.Quantile(1 - Math.Pow(2, -30)), 1e-9);
    }
}
