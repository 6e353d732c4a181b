using Millwright.Core;

namespace Millwright.Categories;

/// <summary>Warns when the categories as a whole are unreliable.</summary>
internal static class CategoryWarnings
{
    // Fewer events than this share, or this count, move no figure enough to deserve a warning.
    private const double NotableShare = 0.1;
    private const int NotableEvents = 10;

    // Compared with the upper end of the accuracy's interval, so that a small sample alone raises no warning.
    private const double PoorAccuracy = 0.7;

    private const string Review = "Correct the first rows of the workbook's Review sheet in corrections.xlsx";

    public static IEnumerable<Diagnostic> On(CategoryAccount account)
    {
        var all = account.EventsBySource.Values.Sum();
        var none = account.EventsBySource[CategorySource.None];
        var judged = account.EventsBySource[CategorySource.Rule] + account.EventsBySource[CategorySource.Model];
        var notable = Math.Max(NotableEvents, NotableShare * all);
        if (none >= notable)
        {
            yield return new Diagnostic(
                "MW430",
                Severity.Info,
                $"{none:N0} of {all:N0} events could not be categorised, and count as corrective.",
                $"{Review}, or add keywords under categories in the pipeline file.");
        }

        if (judged >= notable && account.CrossValidation?.Accuracy is { High: < PoorAccuracy, Value: { } accuracy })
        {
            yield return new Diagnostic(
                "MW431",
                Severity.Warning,
                $"{judged:N0} events were categorised from their text, "
                    + $"which gives the logged category only {accuracy * 100:F0}% of the time.",
                $"Figures by category may mislead. {Review}, or label more rows.");
        }

        if (account.Categories.Count > TextCategoriser.MostCategories)
        {
            yield return new Diagnostic(
                "MW432",
                Severity.Warning,
                $"There are {account.Categories.Count:N0} categories, "
                    + $"and the classifier learns only the {TextCategoriser.MostCategories} commonest.",
                "If the category column holds descriptions, name it as text under logs.columns. "
                    + "Otherwise group its labels under categories.");
        }
    }
}
