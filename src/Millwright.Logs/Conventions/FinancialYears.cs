using System.Text.RegularExpressions;
using Millwright.Core;

namespace Millwright.Logs;

/// <summary>Gives the right year to dates that have none, in a log that runs over New Year.</summary>
internal static partial class FinancialYears
{
    /// <summary>The first year of "2023-24" or "2023/2024", unless the names give one year alone. "2011-12" is a month.</summary>
    public static int? FirstOf(IEnumerable<string> names)
    {
        int? first = null;
        foreach (var name in names)
        {
            if (TwoYears().Match(name) is { Success: true } span && int.Parse(span.Groups[1].ValueSpan) is var year
                && int.Parse(span.Groups[2].ValueSpan) is > 12 and var next && next % 100 == (year + 1) % 100)
            {
                first ??= year;
            }
            else if (PlainName.Of(name) is { Year: not null } plain && (first is null || plain.Month is not null))
            {
                return null;
            }
        }

        return first;
    }

    /// <summary>The month of a workbook's first sheet, where its sheets are months in order; else April.</summary>
    public static int OpeningMonth(IEnumerable<Grid> sheets)
    {
        var months = sheets.Select(sheet => PlainName.Of(sheet.Sheet ?? "").Month).OfType<int>().ToList();
        var steps = months.ConvertAll(month => (month - months[0] + 12) % 12);
        return months.Count > 1 && months[0] > 3 && steps.SequenceEqual(steps.Order()) ? months[0] : 4;
    }

    /// <summary>Finds the New Year in a table of several months whose dates have no year.</summary>
    public static void Decide(LogTable log)
    {
        if (log.Conventions.Named is not (Year: { } year, Month: null))
        {
            return;
        }

        var months = log.Dates.Dates.Where(date => date.Stamp.Year == 0)
            .Select(date => date.Stamp.Day(log.Conventions.Order ?? FieldOrder.DayFirst, 2000)?.Month).OfType<int>().ToList();
        var falls = Enumerable.Range(1, Math.Max(months.Count - 1, 0)).Where(i => months[i] < months[i - 1]).ToList();
        var turn = falls is [var fall] && months[fall - 1] - months[fall] >= 8 && months[^1] < months[0] ? fall : 0;
        if (FirstOf(log.Table.Names) is not null)
        {
            log.Conventions = log.Conventions with { OpeningMonth = turn > 0 ? months[0] : log.Table.OpeningMonth };
        }
        else if (turn > 0)
        {
            var first = turn * 2 >= months.Count ? year : year - 1;
            log.Conventions = log.Conventions with { OpeningMonth = months[0], Named = (first, null) };
            log.Table.Notes.Add(new Diagnostic(
                Codes.AssumedConvention,
                Severity.Warning,
                $"the dates have no year and run over New Year. They were read as from {first} into {first + 1}.",
                $"To be sure, put both years in the file's name, as {first}-{first + 1}.",
                log.Table.Place));
        }
    }

    [GeneratedRegex(@"(?<![0-9])(20[0-9]{2}) ?[-–_/] ?(20[0-9]{2}|[0-9]{2})(?![0-9]|[-_/.][0-9])")]
    private static partial Regex TwoYears();
}
