using Millwright.Analysis;
using Millwright.Core;

namespace Millwright.Reports.Workbook;

/// <summary>Data and Files: every row that was not used, every diagnostic, and what each file gave.</summary>
internal static class DataSheets
{
    public static void Data(SheetWriter sheet, Results results)
    {
        var lines = Lines(results);
        if (lines.Count == 0)
        {
            sheet.SayWhyEmpty($"{PageOne.Rows(results.Data)} {PageOne.NothingWrong}");
            return;
        }

        var leftOff = lines.Skip(LongTable.MostRows)
            .CountBy(line => line.What)
            .Select(kind => $"{Numbers.Count(kind.Value)} {kind.Key}")
            .ToList();
        var note = $"These are the {Numbers.Count(LongTable.MostRows)} gravest of {Numbers.Count(lines.Count)} lines. "
            + $"Not shown: {Prose.List(leftOff)}. The Files sheet counts every row.";
        LongTable.Write(
            sheet,
            lines,
            [
                new("What", line => line.What),
                new("Code", line => line.Diagnostic?.Code),
                new("File", line => line.Place.File),
                new("Sheet", line => line.Place.Sheet),
                new("Row", line => line.Place.Row, Formats.Plain),
                new("Column", line => line.Place.Column),
                new("Why", line => line.Diagnostic?.Message ?? line.Row?.Reason),
                new("What to do", line => line.Diagnostic?.Remedy),
                new("As written", line => line.Row?.Cells ?? line.Diagnostic?.Value),
            ],
            frozenColumns: 0,
            leftOff.Count == 0 ? [] : [note]);
    }

    public static void Files(SheetWriter sheet, LogAccount data)
    {
        if (data.Files.Count == 0)
        {
            sheet.SayWhyEmpty("No file was read.");
            return;
        }

        LongTable.Write(
            sheet,
            data.Files,
            [
                new("File", file => file.Path),
                new("First month", file => file.Months.Count == 0 ? Content.Blank : file.Months.Min(), Formats.Month),
                new("Last month", file => file.Months.Count == 0 ? Content.Blank : file.Months.Max(), Formats.Month),
                new("Rows", file => file.Rows.Total, Formats.Count),
                new("Used", file => file.Rows.Used, Formats.Count),
                new("Duplicate", file => file.Rows.Duplicate, Formats.Count),
                new("Filtered", file => file.Rows.Filtered, Formats.Count),
                new("Rejected", file => file.Rows.Rejected, Formats.Count),
                new("Left out because", file => file.LeftOutBecause),
            ],
            frozenColumns: 1,
            LongTable.NoteOfTheFirst(data.Files.Count, null));
    }

    /// <summary>The gravest first. A rejected row and the diagnostic that rejected it are one line.</summary>
    private static List<DataLine> Lines(Results results)
    {
        var rejected = results.Data.Unused.Where(row => row.Fate == RowFate.Rejected).ToLookup(row => row.Place with { Column = null });
        var explained = new HashSet<UnusedRow>(ReferenceEqualityComparer.Instance);
        var lines = new List<DataLine>(results.Diagnostics.Count + results.Data.Unused.Count);
        foreach (var diagnostic in results.Diagnostics)
        {
            var row = rejected[diagnostic.Place with { Column = null }].FirstOrDefault();
            lines.Add(new(diagnostic.Place, row is not null && explained.Add(row) ? row : null, diagnostic));
        }

        lines.AddRange(results.Data.Unused.Where(row => !explained.Contains(row)).Select(row => new DataLine(row.Place, row, null)));
        return [.. lines.OrderBy(line => line.Gravity)];
    }

    private sealed record DataLine(Place Place, UnusedRow? Row, Diagnostic? Diagnostic)
    {
        public string What => (Row?.Fate, Diagnostic?.Severity) switch
        {
            (RowFate.Rejected, _) => "rejected",
            (RowFate.Duplicate, _) => "duplicate",
            (RowFate.Filtered, _) => "filtered",
            (_, Severity.Error) => "error",
            (_, Severity.Warning) => "warning",
            _ => "info",
        };

        /// <summary>0 for the gravest. What is said of a whole file comes before what is said of a row.</summary>
        public int Gravity => (Row?.Fate, Diagnostic?.Severity) switch
        {
            (RowFate.Rejected, _) => 3,
            (RowFate.Duplicate, _) => 5,
            (RowFate.Filtered, _) => 6,
            (_, Severity.Error) => 0,
            (_, Severity.Warning) => Place.Row is null ? 1 : 4,
            _ => Place.Row is null ? 2 : 7,
        };
    }
}
