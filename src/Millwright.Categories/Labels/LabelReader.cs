using Millwright.Core;

namespace Millwright.Categories;

/// <summary>Reads one label: as a whole, else by its terms, else as a misspelling, else by the keywords of descriptions.</summary>
internal sealed class LabelReader(Lazy<KeywordRules> rules)
{
    // "OPS" and "PRDN" are codes, and "MOTOR" is a word.
    private const int LongestAbbreviation = 4;

    // Of the senses in one label, the first of these stands: "Lubrication failure" is a breakdown, and "Process fault" is the process's.
    private static readonly LabelSense[] Precedence =
    [
        LabelSense.NotScheduled,
        LabelSense.Department,
        LabelSense.Breakdown,
        LabelSense.Corrective,
        LabelSense.Preventive,
        LabelSense.Repair,
        LabelSense.Inspection,
        LabelSense.Operational,
        LabelSense.Cleaning,
        LabelSense.Routine,
        LabelSense.Urgent,
        LabelSense.Trade,
        LabelSense.Maintenance,
        LabelSense.Part,
    ];

    public LabelReading Read(string label)
    {
        var tokens = Tokens.Of(TextWords.Of(label));
        if (tokens.Count == 0)
        {
            return new LabelReading(LabelSense.Nothing);
        }

        var all = LabelWords.Whole(TextWords.Key(tokens)) is { } whole ? [(whole, tokens)] : LabelWords.Cut(tokens);
        var meaningful = all.FindAll(piece => piece.Term.Sense != LabelSense.Filler);
        var terms = meaningful.ConvertAll(piece => piece.Term);
        var specific = meaningful.FindAll(piece => piece.Term.Sense != LabelSense.Maintenance);
        var subject = specific.Where(piece => !IsBareKind(piece.Term)).SelectMany(piece => piece.Tokens);
        var isCode = IsCode(label, tokens);
        var reading = Combine(terms, label, isCode) with { Subject = TextWords.Key(subject), IsCode = isCode };
        if (!reading.HasOtherWords)
        {
            return reading;
        }

        // "Break down maintenance" and "Mechnical problem" are known terms, once their fillers are gone.
        var spelt = TextWords.Key(specific.SelectMany(piece => piece.Tokens));
        if (LabelWords.Whole(spelt) is { MustStandAlone: false } joined)
        {
            return Combine([joined], label, reading.IsCode);
        }

        var near = reading.Sense.Kind() is null && spelt.Length > 0 ? LabelWords.Near(spelt) : null;
        return near is null ? reading : Combine([near], label, isCode: false) with { IsMisspelt = true };
    }

    private static bool IsBareKind(LabelTerm term) => term.Category is null && term.Sense.IsBareKind();

    private static bool IsPlainStop(LabelTerm term) =>
        term is { Sense: LabelSense.Operational or LabelSense.NotScheduled, MustStandAlone: false };

    private static bool NamesWork(LabelTerm term) =>
        term.Sense.IsTrade() || term.Sense.IsPlannedWork() || term.Sense is LabelSense.Corrective or LabelSense.Repair;

    private static bool IsCode(string label, List<string> tokens)
    {
        var letters = tokens.Select(token => token.Count(char.IsLetter)).Where(count => count > 0).ToList();
        var isShort = letters.Count <= 1 && letters.Sum() <= LongestAbbreviation;
        return isShort && !label.Any(TextWords.IsUnspaced) && (label.Any(char.IsDigit) || label.Where(char.IsLetter).All(char.IsUpper));
    }

    private LabelReading Combine(List<LabelTerm> terms, string label, bool isCode)
    {
        if (terms is [{ Sense: LabelSense.Nothing or LabelSense.OtherList } alone])
        {
            return new LabelReading(alone.Sense);
        }

        var hasOtherWords = terms.Exists(term => term.Sense is LabelSense.Unknown or LabelSense.Nothing or LabelSense.OtherList);
        var keywords = hasOtherWords ? rules.Value.Reader()(label) : new KeywordEvidence([]);
        var senses = RemainingSenses(terms, hasOtherWords, keywords, isCode);
        var sense = Marked(WithKeywords(Precedence.FirstOrDefault(senses.Contains), keywords), senses);
        var named = terms.FindAll(term => !IsBareKind(term) && term.Sense != LabelSense.Maintenance);
        var category = named.Select(term => term.Category).Distinct().ToList() is [{ } only] ? only : null;
        if (terms is [{ Sense: LabelSense.NotScheduled }])
        {
            category = BuiltInCategories.Named(BuiltInCategories.Operational);
        }

        return new LabelReading(sense)
        {
            Category = category,
            Trade = terms.Find(term => term.Category?.Kind == JobKind.Corrective)?.Category,
            IsPlainStop = keywords.Kind().PlainKind == JobKind.Operational || terms.Exists(IsPlainStop),
            MayBeState = terms.Exists(term => term.MayBeState),
            IsBareKind = named.Count == 0 && sense.Kind() is not null,
            HasOtherWords = hasOtherWords,
        };
    }

    /// <summary>The senses of the terms, less those that the label's other words undo.</summary>
    private static HashSet<LabelSense> RemainingSenses(List<LabelTerm> terms, bool hasOtherWords, KeywordEvidence keywords, bool isCode)
    {
        var namesThing = terms.Exists(term => term.Sense == LabelSense.Part) || keywords.NamesPart;
        var text = keywords.Kind();
        var namesWork = terms.Exists(NamesWork);
        var namesStop = terms.Exists(term => term.Sense is LabelSense.Operational or LabelSense.Cleaning);
        bool Remains(LabelTerm term) => term.Sense switch
        {
            LabelSense.Operational when term.MustStandAlone => !hasOtherWords && !namesThing,
            LabelSense.Operational => !keywords.NamesPart || text.Kind == JobKind.Operational,
            LabelSense.NotScheduled => !namesWork,
            LabelSense.Department => !namesThing && !namesWork && !namesStop && !(isCode && hasOtherWords),
            LabelSense.Routine or LabelSense.Urgent => !namesThing && !keywords.SaysFault,
            LabelSense.Cleaning or LabelSense.Inspection or LabelSense.Preventive => text.PlainKind != JobKind.Corrective,
            LabelSense.Trade when term.Category is null => !hasOtherWords,
            _ => true,
        };

        var senses = terms.Where(Remains).Select(term => term.Sense).ToHashSet();
        if (namesWork && terms.Exists(term => term.Sense == LabelSense.NotScheduled))
        {
            senses.Add(LabelSense.Unplanned);
        }

        if (terms.Exists(term => term is { Sense: LabelSense.Trade, Category: null }))
        {
            senses.Add(LabelSense.Part);
        }

        return senses;
    }

    /// <summary>"Planned corrective" is planned work, "Unplanned inspection" is a repair, and "Planned break" is a break.</summary>
    private static LabelSense Marked(LabelSense sense, HashSet<LabelSense> senses)
    {
        var isPlanned = senses.Contains(LabelSense.Planned);
        var isUnplanned = senses.Contains(LabelSense.Unplanned);
        if (isPlanned == isUnplanned || sense.Kind() == JobKind.Operational)
        {
            return sense;
        }

        // "Planned shutdown" and "Planned cleaning" may be the production's, so they stay marks.
        var namesWork = sense.IsRepair() || sense.IsPlannedWork() || sense == LabelSense.Fault || senses.Any(LabelSenses.IsTrade);
        if (isPlanned)
        {
            return namesWork ? LabelSense.Preventive : LabelSense.Planned;
        }

        return namesWork ? LabelSense.Corrective : LabelSense.Unplanned;
    }

    /// <summary>What the keywords of descriptions add, where the label's own terms say little.</summary>
    private static LabelSense WithKeywords(LabelSense sense, KeywordEvidence keywords)
    {
        var text = keywords.Kind();
        var saysLittle = sense is LabelSense.Unknown or LabelSense.Part;
        var mayBePlanned = saysLittle || sense is LabelSense.Routine or LabelSense.Cleaning or LabelSense.Maintenance;
        if (mayBePlanned && text.PlainKind == JobKind.Planned)
        {
            return LabelSense.Inspection;
        }

        if (!saysLittle)
        {
            return sense;
        }

        return text.Kind switch
        {
            JobKind.Operational when text.IsPlain || sense == LabelSense.Unknown => LabelSense.Operational,
            JobKind.Planned => keywords.NamesPart ? LabelSense.Part : LabelSense.Routine,
            JobKind.Corrective => text.IsPlain ? LabelSense.Fault : LabelSense.Part,
            _ => sense,
        };
    }
}
