using Millwright.Analysis;
using Millwright.Core;
using Millwright.Statistics;

namespace Millwright.Reports;

/// <summary>What <c>fit</c> prints for a person.</summary>
public static class FitText
{
    public static IEnumerable<string> Lines(SampleFits found)
    {
        var sample = found.Sample;
        yield return $"{Numbers.Count(sample.Count, "spell")}, {Numbers.Count(sample.Failures, "failure")}, "
            + $"{Numbers.Plain(sample.TotalHours)} hours.";
        yield return found.Mtbf switch
        {
            { Value: not null } mtbf => $"Hours for each failure: {WithInterval(mtbf)}. Brackets hold 95% intervals.",
            { Low: { } least } => $"With no failure, the MTBF is at least {Numbers.Significant(least, 5)} hours, at 95% one-sided.",
            _ => "With no hours, the MTBF is unknown.",
        };

        var fits = found.Fits.Values.Select(f => f.Value).OfType<LawFit>().OrderBy(f => f.Aicc ?? double.MaxValue).ToList();
        if (fits.Count > 0)
        {
            yield return "";
            foreach (var line in Aligned([["Law", "Log-likelihood", "AICc", "Mean hours", "Parameters"], .. fits.Select(Row)]))
            {
                yield return line;
            }
        }

        yield return "";
        var declined = found.Fits.Where(f => !f.Value.Succeeded);
        foreach (var group in declined.GroupBy(f => f.Value.Diagnostics[0], f => LawWords.Name(JsonWriting.Word(f.Key))))
        {
            yield return $"{group.Key.Code} Not fitted: {string.Join(", ", group)}. {group.Key.Message}";
        }

        if (found.Choice.Fit is not null)
        {
            yield return $"Best law. {found.Choice.Reason}";
        }

        if (found.Test is { } test)
        {
            yield return Verdict(test.PValue, found.FitsPoorly);
        }
    }

    private static string Verdict(double pValue, bool fitsPoorly)
    {
        var equals = pValue < PValues.SmallestPrinted ? "" : "= ";
        var test = $"goodness of fit: p {equals}{Numbers.PValue(pValue)}";
        if (fitsPoorly)
        {
            return $"Even so it fits poorly ({test}). The table may mix several faults.";
        }

        return pValue < PValues.Significant ? $"It is close, though not exact ({test})." : $"Nothing speaks against it ({test}).";
    }

    private static string[] Row(LawFit fit) =>
    [
        LawWords.Name(fit.Law.Name),
        Numbers.Fixed(fit.LogLikelihood, 2),
        fit.Aicc is { } aicc ? Numbers.Fixed(aicc, 2) : "-",
        double.IsFinite(fit.Law.Mean) ? Numbers.Significant(fit.Law.Mean, 4) : "infinite",
        string.Join(", ", fit.Parameters.Select(p => $"{p.Name} {WithInterval(p.Estimate)}")),
    ];

    private static string WithInterval(Estimate estimate)
    {
        static string Print(double? value) => value is { } known ? Numbers.Significant(known, 4) : Numbers.Unknown;
        return $"{Print(estimate.Value)} ({Print(estimate.Low)} to {Print(estimate.High)})";
    }

    /// <summary>The first and last columns are words, and the rest numbers.</summary>
    private static IEnumerable<string> Aligned(string[][] rows)
    {
        string Padded(string cell, int column)
        {
            if (column == rows[0].Length - 1)
            {
                return cell;
            }

            var width = rows.Max(row => row[column].Length);
            return column == 0 ? cell.PadRight(width) : cell.PadLeft(width);
        }

        return rows.Select(row => string.Join("  ", row.Select(Padded)));
    }
}
