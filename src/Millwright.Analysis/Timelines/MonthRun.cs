namespace Millwright.Analysis;

/// <summary>Months that follow each other, given by the first days of the first and the last.</summary>
internal readonly record struct MonthRun(DateOnly First, DateOnly Last)
{
    /// <summary>As <c>period.unlogged</c> takes it.</summary>
    public string AsMonths => First == Last ? $"{First:yyyy-MM}" : $"{First:yyyy-MM}..{Last:yyyy-MM}";

    /// <summary>As <c>calendar.closed</c> takes it.</summary>
    public string AsDays => $"{First:yyyy-MM-dd}..{LastDay:yyyy-MM-dd}";

    public DateOnly LastDay => Last.AddMonths(1).AddDays(-1);

    /// <summary>The runs of months that are in order.</summary>
    public static List<MonthRun> Of(IEnumerable<Window> months)
    {
        var runs = new List<MonthRun>();
        foreach (var month in months.Select(m => m.From))
        {
            if (runs.Count > 0 && runs[^1].Last.AddMonths(1) == month)
            {
                runs[^1] = runs[^1] with { Last = month };
            }
            else
            {
                runs.Add(new MonthRun(month, month));
            }
        }

        return runs;
    }

    /// <summary>Such as "February 2024 and May 2024 to July 2024".</summary>
    public static string InWords(IEnumerable<Window> months, int most = 8) =>
        Prose.ShortList([.. Of(months).Select(run => run.InWords())], most);

    private string InWords() => First == Last ? $"{First:MMMM yyyy}" : $"{First:MMMM yyyy} to {Last:MMMM yyyy}";
}
