namespace Millwright.Logs;

/// <summary>The columns that may hold the job's number, which a row counter is not.</summary>
internal static class NumberCandidates
{
    private const Sense Numbering = Sense.Order | Sense.Number | Sense.Counter | Sense.Work | Sense.Failure | Sense.Created;
    private const double NearlyAll = 0.9;

    /// <summary>Numbers are typed, skipped and restarted, so only this share of the rows need keep a rule of numbering.</summary>
    private const double Most = 0.8;

    private const double Half = 0.5;

    /// <summary>A counter is judged by so many rows from the top.</summary>
    private const int OpeningRows = 200;

    /// <summary>Under a bare "No.", smaller figures count rows.</summary>
    private const int SmallestJobNumber = 1000;

    public static IEnumerable<Candidate> For(Template template)
    {
        if (template.Named(ColumnRole.Id) is { } named)
        {
            return [Candidate.Named(ColumnRole.Id, named)];
        }

        return template.FreeFor(ColumnRole.Id)
            .Where(column => IsNumbered(column) && column.Header.Text.Length > 0 && !IsCounter(template.First, column))
            .Select(column => new Candidate(ColumnRole.Id, [column.Index], Weigh(column)));
    }

    /// <summary>The columns that only number the rows.</summary>
    public static int[] Counters(Template template) =>
        [.. template.Free.Where(column => IsNumbered(column) && IsCounter(template.First, column)).Select(column => column.Index)];

    private static Evidence Weigh(ColumnProfile column)
    {
        // A failure code repeats, and a job's number hardly does.
        var isCode = column.Header.Has(Sense.Failure | Sense.Work) && IsCode(column.Header);
        return new Evidence()
            .Add(Clues.Label.SaysOrder, column.Header.Has(Sense.Order))
            .Add(Clues.Label.NumbersJobs, column.Distinct >= NearlyAll * column.Values.Count && !isCode)
            .Add(Clues.MostlyBlank, column.Filled < Half);
    }

    private static bool IsCode(Header header) =>
        Spelling.Phrase(header.Text) is var words && (words.Contains("cod") || words.Contains("kod"));

    private static bool IsNumbered(ColumnProfile column)
    {
        var header = column.Header;
        var saysNumber = header.Text is "#" or "" || (header.IsWhollyKnown && header.Has(Sense.Order | Sense.Number | Sense.Counter));
        return saysNumber && header.HasOnly(Numbering) && column.Share(value => Spelling.HasDigit(value)) > Most;
    }

    /// <summary>A counter goes up by one from row to row. Under "Work order" it must also begin at 1 to be one.</summary>
    private static bool IsCounter(Table table, ColumnProfile column)
    {
        // "Item" may name machines.
        if (column.HoldsWords && column.Distinct < NearlyAll * column.Values.Count)
        {
            return false;
        }

        var numbers = table.Rows.Take(OpeningRows)
            .Select(row => long.TryParse(table[row, column.Index].Text.TrimEnd('.'), out var number) ? number : -1)
            .Where(number => number >= 0)
            .ToList();
        if (column.Header.Has(Sense.Counter) || numbers.Count == 0)
        {
            return column.Header.Has(Sense.Counter);
        }

        var steps = numbers.Zip(numbers.Skip(1)).Count(pair => pair.Second == pair.First + 1 || pair.Second == 1);
        var fewestSteps = Most * (numbers.Count - 1);
        var countsUp = numbers.Min() <= 1 && steps >= fewestSteps;
        var isSmall = numbers.Max() < SmallestJobNumber && column.Header.HasOnly(Sense.Number) && !column.Header.IsCalled("id");
        var rises = numbers.Zip(numbers.Skip(1)).Count(pair => pair.Second > pair.First || pair.Second == 1) >= fewestSteps;
        return countsUp || (isSmall && rises && !IsCode(column.Header));
    }
}
