using Millwright.Core;

namespace Millwright.Logs;

/// <summary>Finds the columns with few distinct values, such as shift, reason, area and component, which stay with each job.</summary>
internal static class TagColumns
{
    /// <summary>A drop-down list is no longer.</summary>
    private const int MostLabels = 150;

    /// <summary>With fewer rows, a list of labels need not repeat.</summary>
    private const int RowsThatMustRepeat = 20;

    /// <summary>A report has no room for more.</summary>
    private const int MostTags = 12;

    /// <summary>A column of numbered codes may have a few typed words among them.</summary>
    private const double NearlyAll = 0.9;

    private const Sense NoLabel =
        Sense.Cost | Sense.Count | Sense.Date | Sense.Year | Sense.Month | Sense.Units | Sense.Measure | Sense.Counter | Sense.Total;

    private const Sense MayBeNumbered = Sense.Type | Sense.Trade | Sense.Department | Sense.Cause | Sense.Place | Sense.Other;

    public static TagColumn[] Of(Template template, ColumnPlan plan)
    {
        // A reason that is picked from a list is both a part of the text and a label.
        var withoutText = plan with { Text = [] };
        return
        [
            .. template.Free
                .Where(column => !withoutText.Uses(column.Index) && column.Index != plan.Title && column.Header.Text.Length > 0)
                .Where(HoldsLabels)
                .Select(column => new TagColumn(column.Index, RoleOf(column)))
                .OrderBy(tag => tag.Role)
                .Take(MostTags)
                .OrderBy(tag => tag.Index),
        ];
    }

    private static bool HoldsLabels(ColumnProfile column)
    {
        var header = column.Header;
        if (column.IsEmpty || header.Has(NoLabel) || column.MeanLength > LabelCandidates.LongestLabel || column.Distinct > MostLabels)
        {
            return false;
        }

        var isFailureCode = header.Has(Sense.Failure) && header.Has(Sense.Number);
        var holdsCodes = (header.Has(MayBeNumbered) || isFailureCode)
            && !header.Has(Sense.Times)
            && column.Share(value => value.All(char.IsAsciiDigit)) > NearlyAll;
        if (!column.HoldsWords && !holdsCodes && !(column.HoldsAnswers && header.Has(Sense.Planned)))
        {
            return false;
        }

        var repeats = column.Distinct * 2 <= column.Values.Count;
        var mayBeProse = header.Has(Sense.Text | Sense.Failure | Sense.Cause) && !header.Has(Sense.Type) && !column.HoldsAnswers;
        return repeats || (column.Values.Count < RowsThatMustRepeat && !mayBeProse);
    }

    private static TagRole RoleOf(ColumnProfile column)
    {
        var header = column.Header;
        return header switch
        {
            _ when header.Has(Sense.Planned) => TagRole.Mark,
            _ when header.Has(Sense.Trade | Sense.Department) => TagRole.Trade,
            _ when header.Has(Sense.Assets | Sense.Status | Sense.Part | Sense.Other) => TagRole.None,
            _ when header.Has(Sense.Type) && column.MeanLength < 2 && !header.Has(Sense.Work | Sense.Failure) => TagRole.None,
            _ when header.Has(Sense.Type) => TagRole.Activity,
            _ when header.Has(Sense.Cause | Sense.Failure) && !column.HoldsAnswers => TagRole.Reason,
            _ => TagRole.None,
        };
    }
}
