using Millwright.Core;

namespace Millwright.Reports.Pdf;

/// <summary>How the events got their categories, and how often that is right.</summary>
internal static class CategorisationTopic
{
    private const int MostCategories = 10;

    public static IEnumerable<Block> Of(CategoryAccount account)
    {
        var events = account.EventsBySource;
        var total = events.Values.Sum();
        if (total == 0)
        {
            return [];
        }

        var sources = Table.Of(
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
        List<Block> blocks = [new Heading("How the events were categorised"), sources with { Note = untested + review }];
        if (account.CrossValidation is { Confusion.Count: > 0 } trial)
        {
            var accuracy = Rounded.Percent(trial.Accuracy, trial.Accuracy.Value > 0.99 ? null : 0);
            var interval = accuracy.Interval.Length > 0 ? $" (95% interval: {accuracy.Interval})" : "";
            var text = $"Tried on {Numbers.Count(trial.Texts, "labelled description")} with the label hidden, the rules and the classifier "
                + $"placed {accuracy.Value} rightly{interval}. Giving no category counts as wrong.";
            blocks.AddRange(Paragraph.Intro(text) with { Gap = 10 }, Confusion(trial.Confusion));
        }

        return blocks;
    }

    /// <summary>Columns go by the letters of the rows, so that long names cost no width.</summary>
    private static Table Confusion(IReadOnlyList<(string Labelled, string Given, int Texts)> cells)
    {
        var labels = cells
            .GroupBy(cell => cell.Labelled)
            .OrderByDescending(label => label.Sum(cell => cell.Texts))
            .Select(label => label.Key)
            .ToList();
        var named = labels.Take(MostCategories).ToList();
        var (other, none) = (named.Count, named.Count + 1);
        int Row(string label) => named.IndexOf(label) is >= 0 and var at ? at : other;
        int Given(string category) => category == Category.Uncategorised.Name && !named.Contains(category) ? none : Row(category);
        var rows = cells.ToLookup(cell => Row(cell.Labelled));
        var columns = Enumerable.Range(0, none + 1).Where(given => given < other || cells.Any(cell => Given(cell.Given) == given));
        Func<int, Cell> Count(int given) =>
            row => rows[row].Where(cell => Given(cell.Given) == given).Sum(cell => cell.Texts) is > 0 and var texts
            ? new Cell(Numbers.Count(texts)) { Strong = row == given && row != other }
            : new Cell("·") { Muted = true };
        string Letter(int at) => at == none ? "None" : at == other ? "Other" : $"{(char)('A' + at)}";
        double Right(int row) =>
            rows[row].Where(cell => cell.Given == cell.Labelled).Sum(cell => cell.Texts) / (double)rows[row].Sum(cell => cell.Texts);
        var table = Table.Of(
            rows.Select(row => row.Key).Order(),
            [
                (Column.Words("Label in the log"), row => row == other ? Letter(row) : $"{Letter(row)}: {Names.Category(named[row])}"),
                .. columns.Select(given => (Column.Figures(Letter(given)), Count(given))),
                (Column.Figures("Right"), row => Numbers.Percent(Right(row))),
            ]);
        return table with { Note = "Each row is a label in the log, and each column the category that was given. Bold figures are right." };
    }
}
