using Millwright.Models;

namespace Millwright.Reports.Workbook;

/// <summary>Writes the cells of the What if sheet that a chain's rates are typed in.</summary>
internal sealed class RateInputs(SheetWriter sheet, RateChain chain)
{
    // The input columns, from 0. Each is followed by its value at the run, and by its mean.
    private const int ArisingColumn = 1;
    private const int FinishingColumn = 4;

    /// <returns>The name of each rate's cell.</returns>
    public string[] Write()
    {
        var rows = Rows().ToList();
        var table = sheet.Table(
            rows,
            [
                new("Failure or task", row => Names.Activity(row.Activity)),
                .. ColumnsOf(row => row.Arising, ArisingColumn, "Failure or PM rate (per running hour)", "Mean hours between"),
                .. ColumnsOf(row => row.Finishing, FinishingColumn, "Repair rate (per hour of work)", "Mean hours of a job"),
            ]);

        var names = new string[chain.Rates.Count];
        void Offer(Area inputs, Func<RatePair, int?> rateOf, EntryRules.Sign sign, string prefix)
        {
            Look.Note(inputs.Column(1).Range.Style);
            EntryRules.Number(inputs, sign);
            foreach (var (i, row) in rows.Index())
            {
                if (rateOf(row) is { } rate)
                {
                    names[rate] = sheet.Book.Name(inputs.Row(i), prefix, row.Activity);
                }
            }
        }

        Offer(table.Column(ArisingColumn), row => row.Arising, EntryRules.Sign.NotNegative, "rate of");
        Offer(table.Column(FinishingColumn), row => row.Finishing, EntryRules.Sign.Positive, "repair rate of");
        return names;
    }

    private IEnumerable<RatePair> Rows()
    {
        foreach (var activity in chain.Rates.Index().GroupBy(rate => rate.Item.Activity))
        {
            var byFinishing = activity.ToLookup(rate => rate.Item.FinishesJob, rate => (int?)rate.Index);
            var (arising, finishing) = (byFinishing[false].ToList(), byFinishing[true].ToList());
            for (var i = 0; i < Math.Max(arising.Count, finishing.Count); i++)
            {
                yield return new(activity.Key, arising.ElementAtOrDefault(i), finishing.ElementAtOrDefault(i));
            }
        }
    }

    private SheetColumn<RatePair>[] ColumnsOf(Func<RatePair, int?> rateOf, int inputColumn, string rateHeader, string meanHeader)
    {
        Content Mean()
        {
            var input = Area.At(sheet.Row, inputColumn + 1);
            return Content.Formula($"IF({input}>0,1/{input},\"never\")");
        }

        return
        [
            new(rateHeader, row => rateOf(row) is { } i ? Content.Input(chain.Rates[i].PerHour) : Content.Blank, Formats.Rate),
            new("At the run", row => rateOf(row) is { } i ? chain.Rates[i].PerHour : Content.Blank, Formats.Rate),
            new(meanHeader, row => rateOf(row) is null ? Content.Blank : Mean(), Formats.AnySize),
        ];
    }

    /// <summary>An activity's rate of arising and its rate of being finished, by their positions among the chain's rates.</summary>
    private sealed record RatePair(string Activity, int? Arising, int? Finishing);
}
