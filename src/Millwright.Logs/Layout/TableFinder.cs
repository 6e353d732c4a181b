using System.Runtime.CompilerServices;

namespace Millwright.Logs;

/// <summary>Cuts a sheet into tables: one for each header that is not a repeat of the one before.</summary>
internal sealed class TableFinder(LogPath path, Grid grid, IReadOnlyList<string> namedByUser)
{
    /// <summary>How far down a sheet a header is looked for that has no more to show for itself than two known words.</summary>
    private const int OpeningRows = 200;

    /// <summary>So many dated rows under no known header are a table, and not a report's "From … To …".</summary>
    private const int FewestUnheadedJobs = 3;

    /// <summary>A table's titles and its header stand within so many rows above its jobs.</summary>
    private const int NearRows = 10;

    private readonly List<Section> _sections = [new(null, null)];

    [MethodImpl(EveryRow.Loop)]
    public List<Table> Find()
    {
        for (var row = 0; row < grid.RowCount; row++)
        {
            var section = _sections[^1];
            var isOpening = section.DatedRows == 0 && row < OpeningRows
                && (section.Upper is not { } upper || (!NamesTimes(upper) && NamesTimes(row)));
            if (HeaderRow.Interrupts(grid, row, section.Upper ?? -1) || (isOpening && HeaderRow.MayOpen(grid, row, namedByUser)))
            {
                int? lower = HeaderRow.Continues(grid, row, row + 1) ? row + 1 : null;
                var next = new Section(row, lower);
                row = lower ?? row;
                if (section.Upper is null || !HeadersOf(next).SequenceEqual(HeadersOf(section), StringComparer.OrdinalIgnoreCase))
                {
                    _sections.Add(next);
                }
            }
            else
            {
                section.Rows.Add(row);
                if (section.DatedRows < FewestUnheadedJobs && HeaderRow.DateColumn(grid, row) >= 0)
                {
                    section.DatedRows++;
                }
            }
        }

        return Tables();
    }

    private List<Table> Tables()
    {
        var tables = new List<Table>();
        var titles = new List<int>();
        foreach (var section in _sections)
        {
            if (!IsTable(section))
            {
                titles.AddRange([.. new[] { section.Upper, section.Lower }.OfType<int>(), .. section.Rows]);
                continue;
            }

            var table = section.Upper is null ? UnderUnknownHeader(section) : Of(section, titles, section.Rows);
            tables.Add(table);
            var closing = section.Rows.TakeLast(NearRows).Reverse().TakeWhile(MayBeTitle).Reverse();
            int[] unusedHeader = section is { DatedRows: 0, Upper: { } header } ? [header] : [];
            titles = [.. table.TitleRows.Take(OpeningRows), .. unusedHeader, .. closing];
        }

        return tables;
    }

    /// <summary>The last section is a table unless it is empty. Any other needs a header of times, or some dated rows.</summary>
    private bool IsTable(Section section)
    {
        if (section == _sections[^1])
        {
            return section.Upper is not null || section.Rows.Count > 0;
        }

        var namesTimes = section.Upper is { } upper && (NamesTimes(upper) || NamesTimes(section.Lower ?? upper));
        return namesTimes || section.DatedRows >= FewestUnheadedJobs;
    }

    private bool MayBeTitle(int row) => HeaderRow.DateColumn(grid, row) < 0 || CellsIn(row) == 1;

    private int CellsIn(int row) => grid.Filled(row).Count;

    /// <summary>The header is the widest row of words above the first job, or the first of several cells where no row has a date.</summary>
    private Table UnderUnknownHeader(Section section)
    {
        var rows = section.Rows;
        var firstJob = rows.FindIndex(row => HeaderRow.DateColumn(grid, row) >= 0 && CellsIn(row) > 1);
        var above = rows.Take(firstJob < 0 ? OpeningRows : firstJob).Where(row => CellsIn(row) > 1).ToList();
        if (above.Count > 0)
        {
            var header = firstJob < 0 ? above[0] : above.TakeLast(NearRows).MaxBy(CellsIn);
            var isWideEnough = firstJob < 0 || CellsIn(header) * 2 > CellsIn(rows[firstJob]);
            if (isWideEnough)
            {
                var at = rows.IndexOf(header);
                return Of(new Section(header, null), rows[..at], rows[(at + 1)..]);
            }
        }

        var split = Math.Max(firstJob, 0);
        return Of(new Section(null, null), rows[..split], rows[split..]);
    }

    private Table Of(Section section, List<int> titles, List<int> rows) =>
        new(path, grid, section.Upper, HeadersOf(section)) { TitleRows = titles, Rows = rows };

    private List<string> HeadersOf(Section section) => section.Upper is { } upper ? HeaderRow.Read(grid, upper, section.Lower) : [];

    private bool NamesTimes(int row) => grid.Filled(row).Exists(filled => NamesTime(Header.Of(filled.Cell.ToString())));

    private bool NamesTime(Header header) =>
        (header.Has(Sense.Moments | Sense.Day) && !header.Text.Contains(':')) || namedByUser.Any(header.IsCalled);

    private sealed class Section(int? upper, int? lower)
    {
        public int? Upper { get; } = upper;

        public int? Lower { get; } = lower;

        public List<int> Rows { get; } = [];

        public int DatedRows { get; set; }
    }
}
