namespace Millwright.Analysis;

/// <summary>The count, sum and sum of squares of some numbers.</summary>
internal readonly record struct Moments(int Count, double Sum, double Squares)
{
    public double Mean => Sum / Count;

    /// <summary>The sum of squares about the mean.</summary>
    public double Scatter => Count == 0 ? 0 : Math.Max(0, Squares - (Sum * Mean));

    /// <summary>The sample variance over the squared mean: 1 for exponential hours, 0 for fixed ones or too few.</summary>
    public double Variation => Count > 1 && Sum > 0 ? Scatter / (Count - 1) / (Mean * Mean) : 0;

    public static Moments operator +(Moments x, Moments y) => new(x.Count + y.Count, x.Sum + y.Sum, x.Squares + y.Squares);

    public static Moments Of(IEnumerable<double> numbers) => numbers.Aggregate(default(Moments), (moments, number) => moments.With(number));

    public Moments With(double number) => new(Count + 1, Sum + number, Squares + (number * number));
}
