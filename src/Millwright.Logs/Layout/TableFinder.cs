using System.Runtime.CompilerServices;

namespace Millwright.Logs;

/// <summary>Cuts a sheet into tables: one for each header that is not a repeat of the one before.</summary>
internal sealed class TableFinder(LogPath path, Grid grid, IReadOnlyList<string> namedByUser)
{
    /// <summary>How far down a sheet a header is looked for that has no more to show for itself than two known words.</summary>
    private const int OpeningRows = 200;

    /// <summary>So many dated rows under no known header are a table, and not a report's "From … To …".</summary>
    private const int FewestUnheadedJobs = 3;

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
                var next = new Section(row, HeaderRow.Continues(grid, row, row + 1) ? ++row : null);
                if (section.Upper is null || !HeadersOf(next).SequenceEqual(HeadersOf(section), StringComparer.OrdinalIgnoreCase))
                {
                    _sections.Add(next);
                }
            }
            else
            {
                section.Rows.Add(row);
                section.DatedRows += section.DatedRows < FewestUnheadedJobs && HeaderRow.DateColumn(grid, row) >= 0 ? 1 : 0;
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
            var namesTimes = section.Upper is { } upper && (NamesTimes(upper) || NamesTimes(section.Lower ?? upper));
            var isLast = section == _sections[^1];
            if (isLast ? section.Upper is null && section.Rows.Count == 0 : !namesTimes && section.DatedRows < FewestUnheadedJobs)
            {
                titles.AddRange([.. new[] { section.Upper, section.Lower }.OfType<int>(), .. section.Rows]);
                continue;
            }

            var table = section.Upper is null ? UnderUnknownHeader(section) : Of(section, titles, section.Rows);
            tables.Add(table);
            var closing = section.Rows.TakeLast(10).Reverse()
                .TakeWhile(row => HeaderRow.DateColumn(grid, row) < 0 || grid.Filled(row).Count == 1);
            titles = [.. table.TitleRows.Take(OpeningRows),
                .. section.DatedRows == 0 && section.Upper is { } own ? [own] : Array.Empty<int>(), .. closing.Reverse()];
        }

        return tables;
    }

    /// <summary>The header is the widest row of words above the first job, or the first of several cells where no row has a date.</summary>
    private Table UnderUnknownHeader(Section section)
    {
        var firstJob = section.Rows.FindIndex(row => HeaderRow.DateColumn(grid, row) >= 0 && grid.Filled(row).Count > 1);
        var above = section.Rows.Take(firstJob < 0 ? OpeningRows : firstJob).Where(row => grid.Filled(row).Count > 1).ToList();
        var header = above.Count == 0 ? -1 : firstJob < 0 ? above[0] : above.TakeLast(10).MaxBy(row => grid.Filled(row).Count);
        if (firstJob > 0 && header >= 0 && grid.Filled(header).Count * 2 <= grid.Filled(section.Rows[firstJob]).Count)
        {
            header = -1;
        }

        var split = header >= 0 ? section.Rows.IndexOf(header) : Math.Max(firstJob, 0);
        return Of(new Section(header < 0 ? null : header, null), section.Rows[..split], section.Rows[(header < 0 ? split : split + 1)..]);
    }

    private Table Of(Section section, List<int> titles, List<int> rows) =>
        new(path, grid, section.Upper, HeadersOf(section)) { TitleRows = titles, Rows = rows };

    private List<string> HeadersOf(Section section) => section.Upper is { } upper ? HeaderRow.Read(grid, upper, section.Lower) : [];

    private bool NamesTimes(int row) => grid.Filled(row).Select(filled => Header.Of(filled.Cell.ToString())).Any(
        header => (header.Has(Sense.Moments | Sense.Day) && !header.Text.Contains(':')) || namedByUser.Any(header.IsCalled));

    private sealed class Section(int? upper, int? lower)
    {
        public int? Upper { get; } = upper;

        public int? Lower { get; } = lower;

        public List<int> Rows { get; } = [];

        public int DatedRows { get; set; }
    }
}
