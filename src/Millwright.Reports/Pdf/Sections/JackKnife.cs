using Millwright.Analysis;
using Millwright.Core;
using OxyPlot;

namespace Millwright.Reports.Pdf;

/// <summary>Breakdowns against their mean repair time, on logarithmic axes that are split at the averages.</summary>
internal static class JackKnife
{
    public const string Explanation = "The dotted lines are the averages. "
        + "What stands to the right breaks down often: look for the cause. "
        + "What stands high takes long to repair: look at spares, access and skills. The top right corner is both.";

    private const int MostPoints = 40;
    private const int MostNames = 10;

    /// <summary>Names with more letters than this between them would crowd the plot, and are listed under it by number.</summary>
    private const int MostLetters = 100;

    private const int LongestName = 25;

    /// <summary>Of two machines, one is always above the average.</summary>
    private const int FewestMachines = 3;

    /// <summary>By category and by asset, where there are at least two of them with timed repairs.</summary>
    public static IReadOnlyList<Plot> Of(LogFigures log)
    {
        var categories = log.Categories
            .Where(category => category.Kind == JobKind.Corrective)
            .Select(category => (Names.Category(category.Name), category.Stops, category.MeanHours.Value));
        var assets = log.Assets
            .Where(asset => asset.IsMachine)
            .Select(asset => (asset.Name, asset.Figures.Failures, asset.Figures.MttrHours.Value));
        Plot?[] plots = [Of(log, "Categories", categories), log.Machines < FewestMachines ? null : Of(log, "Assets", assets)];
        return [.. plots.OfType<Plot>()];
    }

    private static Plot? Of(LogFigures log, string title, IEnumerable<(string Name, int Failures, double? Hours)> items)
    {
        var all = items
            .Where(item => item is { Failures: > 0, Hours: > 0 })
            .Select(item => (At: new DataPoint(item.Failures, item.Hours ?? 0), item.Name))
            .ToList();
        if (all.Count < 2 || log.Whole.MttrHours.Value is not (> 0 and { } mttr))
        {
            return null;
        }

        var shown = all.OrderByDescending(item => item.At.X * item.At.Y).Take(MostPoints).ToList();
        var often = all.Average(item => item.At.X);
        var x = Scale.Log(shown.Select(item => item.At.X).Append(often), room: 1.5);
        var y = Scale.Log(shown.Select(item => item.At.Y).Append(mttr), room: 1.4);
        var dotted = new Stroke(Palette.Muted, 0.8, [1, 2]);
        Layer[] layers =
        [
            new Curve([new(often, y.Min), new(often, y.Max)], dotted),
            new Curve([new(x.Min, mttr), new(x.Max, mttr)], dotted),
            new Dots([.. shown.Skip(MostNames).Select(item => item.At)], Palette.Paper, 1.7),
            new Dots([.. shown.Take(MostNames).Select(item => item.At)], Palette.Accent),
        ];
        var named = shown.Take(MostNames).ToList();
        var numbered = named.Sum(item => item.Name.Length) > MostLetters || named.Any(item => item.Name.Length > LongestName);
        var counts = x with { Ticks = [.. x.Ticks.Where(tick => tick.Value >= 1)] };
        return new Plot(all.Count > MostPoints ? $"The {MostPoints} worst {title.ToLowerInvariant()}" : title, counts, y, layers)
        {
            XTitle = "Breakdowns",
            YTitle = "Mean repair (h)",
            Labels = numbered ? [.. named.Select((item, i) => (item.At, $"{i + 1}"))] : named,
            Legend = numbered ? [.. named.Select((item, i) => $"{i + 1}: {item.Name}")] : [],
            Height = 165,
        };
    }
}
