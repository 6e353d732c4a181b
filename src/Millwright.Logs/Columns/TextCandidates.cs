namespace Millwright.Logs;

/// <summary>The columns of descriptions, causes and actions. All that have no other role are joined.</summary>
internal static class TextCandidates
{
    private const Sense Words = Sense.Text | Sense.Failure | Sense.Cause;
    private const Sense NoWords = Sense.Moments | Sense.Duration | Sense.Cost | Sense.Count;

    /// <summary>A compass point or a shift's letter describes nothing.</summary>
    private const int ShortestText = 3;

    /// <summary>Under a header such as "Parts", a description has more words than this, which a person's name has not.</summary>
    private const int FewestWordsOfProse = 4;

    public static IEnumerable<Candidate> For(Template template)
    {
        if (template.Named(ColumnRole.Text) is { } named)
        {
            return [Candidate.Named(ColumnRole.Text, named)];
        }

        var columns = template.FreeFor(ColumnRole.Text).FindAll(column => (column.HoldsWords || column.IsEmpty) && !column.HoldsAnswers);

        // SAP heads the equipment's description "Description" too, after the job's.
        var headed = columns.Where(column => SaysText(column)).DistinctBy(column => column.Header.Text).ToList();
        var unheaded = columns.Except(headed).Where(MayBeText).OrderByDescending(column => column.MeanLength);
        return
        [
            .. headed.Select(column => Of(column, new Evidence().Add(Clues.Label.SaysText).Add(Doubts(column)))),
            .. unheaded.Select(column => Of(column, new Evidence().Add(Clues.Label.LongestWords))),
        ];
    }

    /// <summary>Whether a column of labels is also the nearest thing to a description.</summary>
    public static bool MayStandIn(Header header) => header.Has(Words);

    private static Candidate Of(ColumnProfile column, Evidence evidence) => new(ColumnRole.Text, [column.Index], evidence);

    private static Evidence Doubts(ColumnProfile column) => new Evidence()
        .Add(Clues.Label.SaysList, column.Header.Has(Sense.Type) && !column.Header.Has(Sense.Text))
        .Add(Clues.Empty, column.IsEmpty);

    private static bool SaysText(ColumnProfile column)
    {
        var header = column.Header;
        if (header.Has(Sense.Status | Sense.Other) || (header.Has(Sense.Assets) && !header.Has(Sense.Failure)))
        {
            return false;
        }

        // "Service" is also French for the department, of which there are few.
        var saysWork = header.IsWhollyKnown && header.Senses == Sense.Work && column.Distinct * 10 > column.Values.Count;
        return header.Has(Sense.Text) || saysWork || (header.Has(Words) && !header.Has(NoWords));
    }

    private static bool MayBeText(ColumnProfile column)
    {
        var header = column.Header;
        if (column.MeanLength < ShortestText || column.HasOneValue)
        {
            return false;
        }

        var isProse = column.Mostly(value => value.Count(' ') >= FewestWordsOfProse)
            && header.HasOnly(Sense.Other | Sense.Work | Sense.Part);
        var isCode = header.Senses == Sense.Number && column.Mostly(value => value.All(char.IsLetter));
        return !header.IsKnown || isProse || isCode || header.Senses == Sense.Work;
    }
}
