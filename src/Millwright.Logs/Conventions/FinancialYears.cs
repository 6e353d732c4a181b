using System.Text.RegularExpressions;
using Millwright.Core;

namespace Millwright.Logs;

/// <summary>Gives the right year to dates that have none, in a log that runs over New Year.</summary>
internal static partial class FinancialYears
{
    private const int MonthsInYear = 12;
    private const int April = 4;

    /// <summary>A fall of so many months from one row to the next is a New Year, and not a row out of order.</summary>
    private const int LeastFallAtNewYear = 8;

    /// <summary>The first year of "2023-24" or "2023/2024", unless the names give one year alone. "2011-12" is a month.</summary>
    public static int? FirstOf(IEnumerable<string> names)
    {
        int? first = null;
        foreach (var name in names)
        {
            if (FirstOfTwoYears(name) is { } year)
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
        var steps = months.ConvertAll(month => (month - months[0] + MonthsInYear) % MonthsInYear);
        var areInOrder = months.Count > 1 && steps.SequenceEqual(steps.Order());
        return areInOrder && months[0] >= April ? months[0] : April;
    }

    /// <summary>Finds the New Year in a table of several months whose dates have no year.</summary>
    public static void Decide(LogTable log)
    {
        if (log.Conventions.Named is not (Year: { } year, Month: null))
        {
            return;
        }

        var months = log.Dates.Dates
            .Where(date => date.Stamp.Year == 0)
            .Select(date => date.Stamp.DayInAnyYear(log.Conventions.Order ?? FieldOrder.DayFirst)?.Month)
            .OfType<int>()
            .ToList();
        var turn = DatesBeforeNewYear(months);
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

    private static int? FirstOfTwoYears(string name)
    {
        if (TwoYears().Match(name) is not { Success: true } span)
        {
            return null;
        }

        var year = int.Parse(span.Groups[1].ValueSpan);
        var next = int.Parse(span.Groups[2].ValueSpan);
        return next > MonthsInYear && next % 100 == (year + 1) % 100 ? year : null;
    }

    /// <summary>0 where the months do not run over just one New Year.</summary>
    private static int DatesBeforeNewYear(List<int> months)
    {
        var falls = Enumerable.Range(0, months.Count).Skip(1).Where(i => months[i] < months[i - 1]).ToList();
        if (falls is not [var fall])
        {
            return 0;
        }

        return months[fall - 1] - months[fall] >= LeastFallAtNewYear && months[^1] < months[0] ? fall : 0;
    }

    [GeneratedRegex(@"(?<![0-9])(20[0-9]{2}) ?[-–_/] ?(20[0-9]{2}|[0-9]{2})(?![0-9]|[-_/.][0-9])")]
    private static partial Regex TwoYears();
}
