using Millwright.Analysis;
using Millwright.Core;

namespace Millwright.Reports.Pdf;

/// <summary>What pays most: the gain from fewer failures, and from faster repairs, of each category.</summary>
internal static class LeversSection
{
    private const int MostRows = 10;

    public static IEnumerable<PageBlock> Of(IReadOnlyList<Study> studies, AssetTitles titles)
    {
        var all = studies
            .SelectMany(study => study.Levers)
            .OrderByDescending(l => Math.Max(l.FewerFailures.Value ?? 0, l.FasterRepairs.Value ?? 0))
            .ToList();
        if (all.Count == 0)
        {
            return [];
        }

        var levers = all.Take(MostRows).ToList();
        var unit = PrintedMeasure.GainUnit(studies[0].Economics is not null, studies[0].Currency);
        var several = all.DistinctBy(lever => lever.Station).Count() > 1;
        var table = PageTable.Of(
            levers,
            (Column.Words(studies.Count > 1 ? "Asset" : "Station").If(several), lever => titles.Shown(lever.Station)),
            (Column.Words("Category"), lever => Names.Category(lever.Category)),
            (Column.Figures("10% fewer breakdowns", unit), lever => Rounded.Change(lever.FewerFailures)),
            (Column.Bars(), lever => new Bar(lever.FewerFailures)),
            (Column.Figures("10% faster repairs", unit), lever => Rounded.Change(lever.FasterRepairs)),
            (Column.Bars(), lever => new Bar(lever.FasterRepairs, Strong: false)));
        var more = all.Count > levers.Count ? $" These are the {levers.Count} largest of {Numbers.Count(all.Count)}." : "";
        return
        [
            new Heading("What pays most", 1),
            Paragraph.Intro("What would be gained each year if one category broke down 10% less often, "
                + "or were repaired 10% faster, with all else as logged. The cost of bringing that about is not counted."),
            table with { Note = "Small figures and whiskers are 95% intervals." + more },
        ];
    }
}
