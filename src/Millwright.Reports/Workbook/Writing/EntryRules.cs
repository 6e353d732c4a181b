using ClosedXML.Excel;

namespace Millwright.Reports.Workbook;

/// <summary>Drop-downs, checks and hints on the cells that a user types in.</summary>
internal static class EntryRules
{
    // Excel's limit on a list that stands in the rule itself, and on a rule's messages.
    private const int LongestText = 255;

    /// <summary>A rule for numbers needs a bound. No price is below this one.</summary>
    private const double LowestNumber = -1e12;

    public enum Sign
    {
        Any,
        NotNegative,
        Positive,
    }

    /// <summary>Takes only numbers.</summary>
    public static void Number(Area cells, Sign sign)
    {
        if (Rule([cells]) is not { } rule)
        {
            return;
        }

        if (sign == Sign.NotNegative)
        {
            rule.Decimal.EqualOrGreaterThan(0);
        }
        else
        {
            rule.Decimal.GreaterThan(sign == Sign.Positive ? 0 : LowestNumber);
        }

        rule.ErrorMessage = sign switch
        {
            Sign.Any => "Type a number.",
            Sign.NotNegative => "Type a number, 0 or more.",
            _ => "Type a number above 0.",
        };
    }

    /// <summary>Shows a hint while a cell is selected, with a drop-down if there are choices. Other entries are taken too.</summary>
    public static void Offer(IEnumerable<Area> areas, string hint, IReadOnlyList<string> choices)
    {
        if (Rule(areas) is not { } rule)
        {
            return;
        }

        rule.InputMessage = CellText.Cut(hint, LongestText);
        rule.ShowErrorMessage = false;
        if (choices.Count == 0)
        {
            return;
        }

        // A list in the rule itself stays whole when the cell is pasted into another workbook; a range would become a link.
        var list = $"\"{string.Join(',', choices)}\"";
        var isPlain = choices.SelectMany(choice => choice).All(letter => char.IsLetterOrDigit(letter) || letter is ' ' or '-' or '_');
        var fits = isPlain && list.Length <= LongestText;
        rule.List(fits ? list : "=" + HiddenList(areas.First().Sheet.Book, choices).Full, inCellDropdown: true);
    }

    private static Area HiddenList(Book book, IReadOnlyList<string> choices)
    {
        var sheet = book.Lists;
        var list = new Area(sheet, sheet.Row, 1, choices.Count);
        foreach (var choice in choices)
        {
            sheet.Put(new(sheet, sheet.Row++, 1), choice);
        }

        return list;
    }

    private static IXLDataValidation? Rule(IEnumerable<Area> areas)
    {
        IXLDataValidation? rule = null;
        foreach (var area in areas.Where(area => area.Rows > 0))
        {
            rule?.AddRange(area.Range);
            rule ??= area.Range.CreateDataValidation();
        }

        return rule;
    }
}
