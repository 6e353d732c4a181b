namespace Millwright.Reports;

/// <summary>How the reports treat the p-value of a test of fit.</summary>
internal static class PValues
{
    /// <summary>The customary level, which the PDF's glossary explains.</summary>
    public const double Significant = 0.05;

    /// <summary>A smaller one is printed as "less than" this.</summary>
    public const double SmallestPrinted = 0.001;
}
