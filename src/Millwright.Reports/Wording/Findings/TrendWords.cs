using Millwright.Analysis;

namespace Millwright.Reports;

/// <summary>Whether breakdowns come faster or slower with time, in words.</summary>
public static class TrendWords
{
    /// <summary>What the rate of breakdowns is doing.</summary>
    public static string Direction(TrendDirection direction) => direction switch
    {
        TrendDirection.Worsening => "rising",
        TrendDirection.Improving => "falling",
        _ => "no clear trend",
    };

    /// <summary>All of a run's trends, in a sentence or two.</summary>
    /// <param name="trends">One for each station that could be tested; there is at least one.</param>
    /// <param name="noun">What a station is called: "station" or "asset".</param>
    public static string Summary(IReadOnlyList<TrendFinding> trends, string noun)
    {
        string Count(TrendDirection direction)
        {
            var count = trends.Count(trend => trend.Direction == direction);
            return count == 0 ? "none" : Numbers.Count(count);
        }

        var isSteady = trends.All(trend => trend.Direction == TrendDirection.Steady);
        var tested = $"Of {Prose.Count(trends.Count, noun)} with breakdowns enough to test,";
        return trends switch
        {
            [_] when isSteady => "The logs show no clear trend in the rate of breakdowns.",
            [var only] => $"The rate of breakdowns is {Direction(only.Direction)}, so this report describes the past average, not today.",
            _ when isSteady => $"{tested} none shows a clear trend.",
            _ => $"{tested} the rate is rising on {Count(TrendDirection.Worsening)} and falling on {Count(TrendDirection.Improving)}. "
                + "Where it is moving, this report describes the past average, not today.",
        };
    }
}
