using Millwright.Core;

namespace Millwright.Logs;

/// <summary>Chooses the columns of every table of every file, judges what each is, and tells each file which are its logs.</summary>
internal sealed class Sorting
{
    private Sorting(List<TableVerdict> verdicts) => Verdicts = verdicts;

    /// <summary>On every table that has dates.</summary>
    public List<TableVerdict> Verdicts { get; }

    /// <summary>The templates that are read.</summary>
    public IEnumerable<Settled> Templates => Verdicts.Where(verdict => verdict.IsUsed).Select(verdict => verdict.Settled).Distinct();

    public static Sorting Of(OpenedFile[] files, LogSettings settings)
    {
        var templates = Template.Of(files.SelectMany(file => file.Tables).Where(HasDates), settings);
        var settled = templates.AsParallel().AsOrdered().Select(template => SecondLook.At(Interpretation.Best(template))).ToList();
        var verdicts = TableKinds.Judge(settled.Where(template => template.Chosen.Plan.IsDated), settings);
        var byTable = verdicts.ToDictionary(verdict => verdict.Table);
        var assets = verdicts.Where(verdict => verdict.IsUsed).Select(verdict => verdict.Chosen).Distinct()
            .SelectMany(chosen => chosen.Trial.Used.Select(row => row.Asset))
            .ToHashSet();
        Parallel.ForEach(files, file => new FileSorting(file, settings, assets).Apply(byTable));
        return new Sorting(verdicts);
    }

    /// <summary>A month with no jobs yet has the template's headers, and is told apart before the columns are chosen.</summary>
    private static bool HasDates(Table table) =>
        table.Sample(RowSample.ToGlance).Exists(row => table.Columns.Any(column => DateText.Read(table[row, column].Text).IsDate));
}
