namespace Millwright.Logs;

/// <summary>The columns that may name the machine, alone or with the line that it stands on.</summary>
internal static class AssetCandidates
{
    private const Sense NoName =
        Sense.Status | Sense.Cost | Sense.Count | Sense.Never | Sense.Cause | Sense.Trade | Sense.Moments | Sense.Duration
        | Sense.Units | Sense.Labour | Sense.Year | Sense.Month | Sense.Measure | Sense.Department | Sense.Planned;

    /// <summary>A name or a code is no longer than this, nor has more words.</summary>
    private const int LongestName = 30;

    private const int MostWordsInName = 3;

    /// <summary>A description has more words than this.</summary>
    private const int MostWordsInTitle = 6;

    /// <summary>With so many rows, some machine must have failed twice.</summary>
    private const int RowsThatMustRepeat = 12;

    /// <summary>No plant has more lines.</summary>
    private const int MostLines = 40;

    /// <summary>If fewer rows than this share have a name that two lines use, it is a slip or a machine that was moved.</summary>
    private const double FewestShared = 0.3;

    /// <summary>A rule of a column holds if this share of its cells keep it. The rest are slips.</summary>
    private const double NearlyAll = 0.9;

    /// <summary>A column of machines also has plain words in it, so only this share need look like names.</summary>
    private const double MostLikeNames = 0.6;

    /// <summary>With a larger share of distinct values, a column numbers jobs and not machines.</summary>
    private const double AllDistinct = 0.95;

    public static IEnumerable<Candidate> For(Template template)
    {
        if (template.Named(ColumnRole.Asset) is { } named)
        {
            return [Candidate.Named(ColumnRole.Asset, named)];
        }

        var columns = template.FreeFor(ColumnRole.Asset).FindAll(MayBeOne);
        var first = FirstOfWords(template, columns);
        Evidence BesideOthers(ColumnProfile column) => new Evidence()
            .Add(Clues.Asset.FirstOfWords, column == first)
            .Add(Clues.Asset.OneValue, column.HasOneValue && (!column.Header.Has(Sense.Assets) || columns.Exists(TellsMachinesApart)))
            .Add(Clues.Asset.CodeOfName, columns.Exists(names => IsCodeOf(column, names)))
            .Add(Clues.Asset.OfKnownSort, columns.Exists(sorts => NumbersMachinesOf(column, sorts)));
        var alone = columns.ConvertAll(column =>
            new Candidate(ColumnRole.Asset, [column.Index], Weigh(template, column).Add(BesideOthers(column))));
        return alone.MaxBy(candidate => candidate.Score) is { Score: > 0 } best ? [.. alone, .. WithLines(template, best, alone)] : alone;
    }

    /// <summary>Whether a value is short, and has a number or a machine's word in it: "P-101", "Lathe".</summary>
    public static bool LooksLikeName(string value)
    {
        if (value.Length > LongestName || !value.Any(char.IsLetter) || value.Count(' ') >= MostWordsInName || NamesMonth(value))
        {
            return false;
        }

        return Spelling.HasDigit(value) || (Header.Of(value) is var words && words.Has(Sense.Machine) && words.HasOnly(Sense.Machine));
    }

    /// <summary>"Jan-97" and "5-Jun" have letters and digits too.</summary>
    private static bool NamesMonth(string value) =>
        Spelling.Words(value) is { Count: 2 } words
            && words.Exists(word => WordList.Months.Has(word) && !WordList.DoubtfulMonths.Has(word));

    private static bool MayBeOne(ColumnProfile column)
    {
        var header = column.Header;
        var saysAsset = header.Has(Sense.Assets);
        // "Turbine ref" names a turbine, and "Ref" a job.
        var isOfOrder = header.Has(Sense.Order) && !header.Has(Sense.Asset | Sense.Machine);
        if (header.Has(NoName) || isOfOrder || column.HoldsDates || column.Clocks.Count * 2 > column.Values.Count)
        {
            return false;
        }

        if (saysAsset)
        {
            return !(column.HoldsAnswers && column.Numbers == 0 && column.Distinct > 1);
        }

        var holdsCodes = column.HoldsWords || (header.Has(Sense.Number) && column.Share(IsWholeNumber) > NearlyAll);
        var isOfWork = header.Has(Sense.Work) && (header.IsWhollyKnown || !header.Has(Sense.Number));
        return holdsCodes && !column.HoldsAnswers && !isOfWork && !header.Has(Sense.Text | Sense.Failure | Sense.Type | Sense.Other);
    }

    private static Evidence Weigh(Template template, ColumnProfile column)
    {
        var header = column.Header;
        if (column.Index >= template.First.Width && template.First.SourcesOf(column.Index).Length == 0)
        {
            return new Evidence().Add(Clues.Asset.FromHeadings);
        }

        var rows = column.Values.Count;
        var saysAsset = header.Has(Sense.Assets);
        var mustRepeat = rows >= RowsThatMustRepeat;
        var hasSeveralValues = column.Distinct > 1 && !column.HasOneValue;
        return new Evidence()
            .Add(OfHeader(header))
            .Add(Clues.UnknownWords, saysAsset && !header.IsWhollyKnown)
            .Add(Clues.Asset.SaysNumber, header.Has(Sense.Number) && header.Has(Sense.Asset | Sense.Machine | Sense.Place))
            .Add(Clues.Asset.NumbersSomething, !saysAsset && header.Has(Sense.Number) && Repeats(column))
            .Add(Clues.Asset.SaysPerson, header.Has(Sense.Other) && !header.Has(Sense.Register | Sense.Part) && !ListsSeveral(header))
            .Add(Clues.Asset.SaysSort, header.Has(Sense.Type | Sense.Register))
            .Add(Clues.Asset.SaysPart, header.Has(Sense.Part))
            .Add(Clues.Asset.SaysDescription, saysAsset && header.Has(Sense.Text))
            .Add(Clues.Asset.SaysName, saysAsset && header.Has(Sense.Name) && !header.Has(Sense.Text))
            .Add(Clues.Asset.SaysFailure, header.Has(Sense.Failure | Sense.Work | Sense.Order))
            .Add(Clues.Asset.Repeats, Repeats(column))
            .Add(Clues.Asset.LikeNames, (!saysAsset || hasSeveralValues) && HoldsNames(column))
            .Add(Clues.Asset.NeverRepeats, mustRepeat && column.Distinct > AllDistinct * rows)
            .Add(Clues.Asset.Sentences, !IsShortList(column) && column.Mostly(value => value.Count(' ') >= MostWordsInTitle))
            .Add(Clues.Asset.HoldsKinds, column.Mostly(value => IsKindOfWork(value, template.Settings)))
            .Add(column.Blanks());
    }

    private static bool HoldsNames(ColumnProfile column) => column.Share(LooksLikeName) > MostLikeNames;

    /// <summary>In a sample of a large fleet, few machines come twice.</summary>
    private static bool Repeats(ColumnProfile column)
    {
        const int LargeSample = 100;
        const double MostDistinctInLargeSample = 0.9;
        const double MostDistinctInSmallSample = 0.7;
        var mostDistinct = column.Values.Count >= LargeSample ? MostDistinctInLargeSample : MostDistinctInSmallSample;
        return column.Distinct > 1 && !column.HasOneValue && column.Distinct <= mostDistinct * column.Values.Count;
    }

    /// <summary>However long their names, a few machines come again and again.</summary>
    private static bool IsShortList(ColumnProfile column) => column.Distinct * 10 <= column.Values.Count;

    private static bool TellsMachinesApart(ColumnProfile column) =>
        Repeats(column) && column.Header.Has(Sense.Assets & ~Sense.Area) && !column.Header.Has(Sense.Part | Sense.Type | Sense.Other);

    /// <summary>Whether a column numbers the machines whose types another gives, as "Tag" does beside "Equipment type".</summary>
    private static bool NumbersMachinesOf(ColumnProfile numbers, ColumnProfile sorts) =>
        !numbers.Header.Has(Sense.Assets) && numbers.Header.Has(Sense.Number) && Repeats(numbers)
        && sorts.Header.Has(Sense.Type | Sense.Register) && Repeats(sorts) && numbers.Distinct > sorts.Distinct
        && Pairing.Determines(numbers, sorts);

    /// <summary>Whether a column such as "Machine no." has one value of a column such as "Machine name" beside each of its own.</summary>
    private static bool IsCodeOf(ColumnProfile codes, ColumnProfile names)
    {
        static bool SaysCode(Header header) =>
            header.Has(Sense.Location) || (header.Has(Sense.Number) && header.Has(Sense.Asset | Sense.Machine));
        return SaysCode(codes.Header) && !SaysCode(names.Header) && names.Header.Has(Sense.Asset | Sense.Machine)
            && codes.Distinct >= names.Distinct && codes.Filled >= NearlyAll * names.Filled && Pairing.Determines(codes, names);
    }

    /// <summary>A program that exports a table may write 4711 as 4711.0.</summary>
    private static bool IsWholeNumber(string value) =>
        (value.EndsWith(".0", StringComparison.Ordinal) ? value[..^2] : value).All(char.IsAsciiDigit);

    private static Clue OfHeader(Header header) => header switch
    {
        // "Machine location" names a place.
        _ when header.Has(Sense.Area) && !header.Has(Sense.Location | Sense.Place) && !ListsSeveral(header) => Clues.Asset.SaysArea,
        _ when header.Has(Sense.Asset) => Clues.Asset.SaysAsset,
        _ when header.Has(Sense.Machine) => Clues.Asset.SaysMachine,
        _ when header.Has(Sense.Location) => Clues.Asset.SaysLocation,
        _ when header.Has(Sense.Place) => Clues.Asset.SaysLine,
        _ => Clues.Asset.SaysNothing,
    };

    /// <summary>"Machine / Area" is either, and no machine's area.</summary>
    private static bool ListsSeveral(Header header) => header.Text.Contains('/') && header.Has(Sense.Asset | Sense.Machine | Sense.Place);

    private static bool IsKindOfWork(string value, LogSettings settings) =>
        !Spelling.HasDigit(value) && (settings.IsCategory(value) || settings.KindOf(value) is not null);

    /// <summary>In a table whose headers are unknown, the machine usually stands before the description.</summary>
    private static ColumnProfile? FirstOfWords(Template template, List<ColumnProfile> columns)
    {
        var all = template.Sample.Columns.FindAll(column => !column.IsEmpty);
        var isForeign = all.Count(column => column.Header.IsKnown) * 2 < all.Count;
        if (!isForeign || all.Count(column => column.HoldsWords) < 2)
        {
            return null;
        }

        return columns.Find(HoldsNames) ?? columns.Find(column => column is { HoldsWords: true, MeanLength: <= LongestName });
    }

    /// <summary>The filler of line 1 and the filler of line 2 are two machines.</summary>
    private static IEnumerable<Candidate> WithLines(Template template, Candidate machine, List<Candidate> all)
    {
        var names = template.Sample.Columns[machine.Columns[0]];
        foreach (var candidate in all.Where(other => other != machine))
        {
            var parents = template.Sample.Columns[candidate.Columns[0]];
            var isPlace = parents.Header.Has(Sense.Place | Sense.Area) || candidate.Evidence.Has(Clues.Asset.LikeNames);
            if (!isPlace || parents.Distinct > Math.Min(MostLines, Math.Max(2, names.Distinct)) || parents.Header.Has(Sense.Part)
                || Pairing.ShareUnderSeveral(names, parents) < FewestShared)
            {
                continue;
            }

            var evidence = new Evidence().Add(machine.Evidence).Add(OfSharedNames(names, parents));
            yield return new Candidate(ColumnRole.Asset, [parents.Index, names.Index], evidence);
        }
    }

    private static Clue OfSharedNames(ColumnProfile names, ColumnProfile parents)
    {
        static bool NamesLine(string value) => Spelling.Words(value) is [var word, var number] && char.IsDigit(number[0])
            && (word == "l" || Header.Of(word).Has(Sense.Place));
        var areLines = (parents.Header.Has(Sense.Place) && parents.Mostly(value => Spelling.HasDigit(value) || value.Length == 1))
            || parents.Mostly(NamesLine);

        // A bus runs on many lines, and is still one bus.
        if (!areLines || names.Header.Has(Sense.Machine))
        {
            return Clues.Asset.NamesSharedByPlaces;
        }

        return names.Mostly(value => Spelling.HasDigit(value)) ? Clues.Asset.NumbersSharedByLines : Clues.Asset.NamesSharedByLines;
    }
}
