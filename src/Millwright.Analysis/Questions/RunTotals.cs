using Millwright.Core;

namespace Millwright.Analysis;

/// <summary>What a question's stake is measured against. The default is that of a run that could use no row.</summary>
/// <param name="Rows">What became of the rows.</param>
/// <param name="Figures">The run's own failures, down hours, assets and up hours.</param>
public readonly record struct RunTotals(RowCounts Rows, Stake Figures)
{
    public static RunTotals Of(RowCounts rows, LogFigures log)
    {
        var whole = log.Whole;
        return new RunTotals(rows, new Stake(whole.Failures, whole.DownHours ?? 0, log.Machines) { UpHours = whole.UpHours });
    }

    /// <summary>The most that a stake could move failures, down hours or the number of assets.</summary>
    internal double HeadlineShare(Stake stake)
    {
        var failures = Share(stake.Failures, Figures.Failures);
        var downHours = Share(stake.DownHours, Figures.DownHours);
        var assets = Share(stake.Assets, Figures.Assets);
        return Math.Max(failures, Math.Max(downHours, assets));
    }

    /// <summary>
    /// The rows of a table that could not be read may be missing from the total, so they are added where it has no room for them.
    /// </summary>
    internal double ShareLeftOut(int rows) => Share(rows, Math.Max(Rows.Total, (double)Rows.Used + rows));

    /// <summary>The most that a question could move any figure.</summary>
    internal double LargestShare(Question question)
    {
        var upHours = Share(question.Stake.UpHours, Figures.UpHours);
        var rows = question.Weight == QuestionWeight.Blocking ? ShareLeftOut(question.Rows) : 0;
        return Math.Max(HeadlineShare(question.Stake), Math.Max(upHours, rows));
    }

    /// <summary>Any change to a total of nothing is the largest that there can be: "no breakdowns" would be untrue.</summary>
    private static double Share(double change, double total)
    {
        if (change == 0 || double.IsNaN(change))
        {
            return 0;
        }

        return total > 0 ? Math.Abs(change) / total : double.PositiveInfinity;
    }
}
