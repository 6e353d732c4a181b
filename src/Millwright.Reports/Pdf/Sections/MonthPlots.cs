using Millwright.Analysis;
using OxyPlot;

namespace Millwright.Reports.Pdf;

/// <summary>Hours lost, and stops, month by month. A month that no log covers is marked, so that it is not taken for a good one.</summary>
internal static class MonthPlots
{
    /// <summary>A first or last month that lacks this many days gets a note.</summary>
    private const int MissingDays = 7;

    /// <summary>The months between ticks, each with the longest log whose labels then fit.</summary>
    private static readonly (int Step, int MostMonths)[] TickSteps =
        [(1, 13), (3, 39), (6, 48), (12, 156), (24, 312), (60, 780), (120, 1560), (600, 7800), (6000, int.MaxValue)];

    /// <summary>Those that have something to show.</summary>
    public static IReadOnlyList<Plot> Of(LogFigures log)
    {
        if (log.Months.Count < 2)
        {
            return [];
        }

        Plot?[] plots =
        [
            Stacked(log.Months, "Hours lost each month", f => (f.RepairHours ?? 0, f.PlannedHours ?? 0), leastStep: 0),
            Stacked(log.Months, "Stops each month", f => (f.Failures, f.PlannedStops), leastStep: 1),
        ];
        return [.. plots.OfType<Plot>().Select(plot => plot with { Note = PartMonths(log) })];
    }

    /// <summary>A short first or last month would else look like a good one.</summary>
    private static string PartMonths(LogFigures log)
    {
        var last = log.To.AddDays(-1);
        string[] parts =
        [
            log.From.Day > MissingDays ? $"the first month starts on {log.From:d MMMM}" : "",
            last.AddDays(MissingDays).Month == last.Month ? $"the last month ends on {last:d MMMM}" : "",
        ];
        return Prose.List([.. parts.Where(part => part.Length > 0)]) is { Length: > 0 } text ? Prose.Capital(text) + "." : "";
    }

    private static Plot? Stacked(
        IReadOnlyList<MonthFigures> months, string title, Func<Figures, (double Broken, double Planned)> sizes, double leastStep)
    {
        var columns = months
            .Select(month => month.Figures is { } figures ? sizes(figures) : default)
            .Select((size, i) => (At: i, Lower: size.Broken, Upper: size.Broken + size.Planned))
            .ToList();
        if (!columns.Any(column => column.Upper > 0))
        {
            return null;
        }

        var y = Scale.Linear(columns.Select(column => column.Upper).Append(0), steps: 4, leastStep);

        // Half a column's width, in months. With few months, a column would otherwise be a slab.
        var half = Math.Min(0.38, months.Count / 25.0);
        (DataPoint, DataPoint) Box(int first, int last, double from, double to) => (new(first - half, from), new(last + half, to));
        var gaps = Gaps(months).ToList();
        Boxes[] layers =
        [
            new([.. columns.Where(c => c.Lower > 0).Select(c => Box(c.At, c.At, 0, c.Lower))], Palette.Accent) { Key = "breakdowns" },
            new([.. columns.Where(c => c.Upper > c.Lower).Select(c => Box(c.At, c.At, c.Lower, c.Upper))], Palette.Soft)
            {
                Key = "planned stops",
            },
            new([.. gaps.Select(gap => Box(gap.First, gap.Last, 0, y.Max))], Palette.Wash),
        ];
        var crosses = new Crosses([.. gaps.Select(gap => new DataPoint((gap.First + gap.Last) / 2.0, y.Max / 10))])
        {
            Key = gaps.Count == 0 ? "" : "no log, so not counted",
        };
        var drawn = layers.Where(layer => layer.Corners.Count > 0);
        return new Plot(title, Calendar(months), y, [.. drawn, crosses]) { Height = 72, Indent = 32 };
    }

    private static IEnumerable<(int First, int Last)> Gaps(IReadOnlyList<MonthFigures> months) => Enumerable.Range(0, months.Count)
        .Where(i => months[i].Figures is null && (i == 0 || months[i - 1].Figures is not null))
        .Select(first => (first, first - 1 + months.Skip(first).TakeWhile(month => month.Figures is null).Count()));

    private static Scale Calendar(IReadOnlyList<MonthFigures> months)
    {
        var step = TickSteps.First(option => months.Count <= option.MostMonths).Step;
        var ticks = months
            .Select((m, i) => (At: (double)i, m.Month))
            .Where(m => ((12 * m.Month.Year) + m.Month.Month - 1) % step == 0)
            .ToList();
        string Label(double at, DateOnly month)
        {
            if (step >= 12)
            {
                return $"{month.Year}";
            }

            var namesItsYear = month.Month == 1 || at == ticks[0].At;
            return namesItsYear ? Names.Month(month) : $"{month:MMM}";
        }

        return new(-0.6, months.Count - 0.4, at => at, [.. ticks.Select(tick => (tick.At, Label(tick.At, tick.Month)))]);
    }
}
