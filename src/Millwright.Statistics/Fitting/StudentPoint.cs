using MathNet.Numerics.Distributions;

namespace Millwright.Statistics;

/// <summary>The 97.5% point of Student's t, which widens an interval that rests on few failures.</summary>
internal static class StudentPoint
{
    public const double Normal = 1.959963984540054;

    // Filled on demand. Two threads that race write the same number.
    private static readonly double[] Known = new double[100];

    public static double Of(int freedom)
    {
        if (freedom >= Known.Length)
        {
            // Fisher's series in 1 ÷ freedom, right to 3e-6 from here on.
            return Normal + ((2.372271 + (2.822499 / freedom)) / freedom);
        }

        ref var point = ref Known[Math.Max(1, freedom)];
        if (point == 0)
        {
            point = StudentT.InvCDF(0, 1, Math.Max(1, freedom), 0.975);
        }

        return point;
    }
}
