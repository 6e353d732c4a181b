namespace Millwright.Statistics;

/// <summary>One family's log-likelihood of one sample, on the scale of hours.</summary>
internal abstract class Likelihood(Sample sample)
{
    /// <summary>The most that one Newton step may move a working parameter.</summary>
    public virtual double LongestStep => double.PositiveInfinity;

    protected Sample Sample { get; } = sample;

    /// <summary>A rounded failure's chance is divided by its step, to stand beside the densities of exact ones.</summary>
    protected double LogStep { get; } = sample.Step > 0 ? Math.Log(sample.Step) : 0;

    public static Likelihood Of(Sample sample, LawFamily family) => family switch
    {
        LawFamily.Exponential or LawFamily.Weibull => new WeibullLikelihood(sample),
        LawFamily.Lognormal => new LognormalLikelihood(sample),
        LawFamily.Loglogistic => new LoglogisticLikelihood(sample),
        LawFamily.Gamma => new GammaLikelihood(sample),
        _ => throw new ArgumentOutOfRangeException(nameof(family), family, "There is no such family."),
    };

    /// <summary>Where the search starts: at the given shape (for the lognormal, 1 ÷ sigma), or at a guess.</summary>
    public abstract (double A, double B) Start(double? shape);

    /// <summary>The terms at a point. Those in B may be left out where the shape is held.</summary>
    public abstract LikelihoodTerms At(double a, double b, bool shapeHeld);

    /// <summary>A peak in the terms that all families share.</summary>
    public abstract Position PositionOf(Peak peak);

    /// <summary>ln(exp(larger) − exp(smaller)).</summary>
    protected static double LogDifference(double larger, double smaller) => larger + Math.Log(1 - Math.Exp(smaller - larger));

    /// <summary>Roughly the standard deviation of the logarithm of hours. Spells that outlast the failures widen it.</summary>
    protected double Spread()
    {
        var (squares, count) = (0.0, Sample.Failures);
        foreach (var y in Sample.FailureLogs)
        {
            squares += y * y;
        }

        foreach (var y in Sample.CensoredLogs)
        {
            squares += y * (y + Math.Abs(y)) / 2;
            count += y > 0 ? 1 : 0;
        }

        foreach (var bin in Sample.Bins)
        {
            squares += bin.Count * Math.Pow(Math.Log(bin.Middle) - Sample.Centre, 2);
        }

        return Math.Sqrt(squares / count);
    }
}
