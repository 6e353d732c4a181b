using Millwright.Core;

namespace Millwright.Categories;

/// <summary>The settings that give labels a kind.</summary>
internal sealed class KindAnswers(LabelTable table)
{
    // "12" may be a stop code in one column and a line in another, and "Yes" means nothing without its header.
    private readonly HashSet<string> _sharedKeys = table.Columns
        .SelectMany(column => column.Labels)
        .CountBy(label => label.Key)
        .Where(count => count.Value > 1)
        .Select(count => count.Key)
        .ToHashSet();

    public List<Setting> Giving(JobKind kind, IReadOnlyList<LabelRows> labels)
    {
        var settings = new List<Setting>();
        foreach (var same in labels.GroupBy(rows => CategoryFor(kind, rows)))
        {
            var (name, saysKind) = same.Key;
            if (saysKind)
            {
                settings.Add(Setting.Of(["categories", name, "kind"], kind.ToString().ToLowerInvariant()));
            }

            settings.Add(Setting.ListOf(["categories", name, "labels"], same.Select(rows => Name(rows.Label))));
        }

        return settings;
    }

    /// <summary>The category to list a label under, and whether the kind must be given with it.</summary>
    private (string Name, bool SaysKind) CategoryFor(JobKind kind, LabelRows rows)
    {
        var label = rows.Label;
        var ownName = PlantCategories.NameOf(label.Column.IsCategoryColumn ? label.Written : Name(label));
        return kind switch
        {
            JobKind.Operational => (BuiltInCategories.Operational, false),

            // A corrective category with no kind of its own leaves its planned jobs planned.
            JobKind.Corrective when rows.SharesItsRows => (ownName, false),
            _ when label.Column.IsCategoryColumn => (ownName, true),
            JobKind.Planned => (BuiltInCategories.MinorPm, false),
            _ => (Category.Uncategorised.Name, false),
        };
    }

    private string Name(PlantLabel label)
    {
        var isMarkCell = label.Sense != LabelSense.Unknown && label.Word.Sense is LabelSense.Unknown or LabelSense.Nothing;
        return _sharedKeys.Contains(label.Key) || isMarkCell ? label.WithColumn : label.Written;
    }
}
