namespace Millwright.Statistics;

/// <summary>A log-likelihood with its first and second derivatives in two working parameters: A sets the scale, and B the shape.</summary>
internal readonly record struct LikelihoodTerms(double Value, double A, double B, double AA, double AB, double BB)
{
    public static LikelihoodTerms Impossible { get; } = new(double.NegativeInfinity, 0, 0, 0, 0, 0);

    public bool IsFinite => double.IsFinite(Value + A + B + AA + AB + BB);

    public static LikelihoodTerms operator +(LikelihoodTerms x, LikelihoodTerms y) =>
        new(x.Value + y.Value, x.A + y.A, x.B + y.B, x.AA + y.AA, x.AB + y.AB, x.BB + y.BB);

    public static LikelihoodTerms operator *(double times, LikelihoodTerms x) =>
        new(times * x.Value, times * x.A, times * x.B, times * x.AA, times * x.AB, times * x.BB);
}
