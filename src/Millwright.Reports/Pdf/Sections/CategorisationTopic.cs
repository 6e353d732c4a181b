using Millwright.Core;

namespace Millwright.Reports.Pdf;

/// <summary>How the events got their categories, and how often that is right.</summary>
internal static class CategorisationTopic
{
    /// <summary>An accuracy above this keeps its decimals, so that it is not rounded to 100%.</summary>
    private const double NearlyPerfect = 0.99;

    public static IEnumerable<PageBlock> Of(CategoryAccount account)
    {
        var events = account.EventsBySource;
        var total = events.Values.Sum();
        if (total == 0)
        {
            return [];
        }

        var sources = PageTable.Of(
            events.Where(source => source.Value > 0).OrderBy(source => source.Key == CategorySource.None).ThenBy(source => source.Key),
            (Column.Words("Category from"), source => Names.Source(source.Key)),
            (Column.Figures("Events"), source => Numbers.Count(source.Value)),
            (Column.Figures("Share"), source => Numbers.Percent((double)source.Value / total)),
            (Column.Bars(), source => Bar.Of(source.Value, source.Key != CategorySource.None)));
        var guessed = events.GetValueOrDefault(CategorySource.Rule) + events.GetValueOrDefault(CategorySource.Model) > 0;
        var untested = guessed && account.CrossValidation is null
            ? "How often the guesses are right is unknown, as too few rows have a label to test them on: a category column would tell. "
            : "";
        var review = account.Review.Count == 0
            ? ""
            : "The workbook's Review sheet lists the least sure. Paste any that are wrong into corrections.xlsx.";
        List<PageBlock> blocks = [new Heading("How the events were categorised"), sources with { Note = untested + review }];
        if (account.CrossValidation is { Confusion.Count: > 0 } trial)
        {
            var accuracy = Rounded.Percent(trial.Accuracy, trial.Accuracy.Value > NearlyPerfect ? null : 0);
            var interval = accuracy.Interval.Length > 0 ? $" (95% interval: {accuracy.Interval})" : "";
            var text = $"Tried on {Numbers.Count(trial.Texts, "labelled description")} with the label hidden, "
                + $"the rules and the classifier placed {accuracy.Value} rightly{interval}. Giving no category counts as wrong.";
            blocks.AddRange(Paragraph.Intro(text) with { Gap = 10 }, ConfusionMatrix.Of(trial.Confusion));
        }

        return blocks;
    }
}
