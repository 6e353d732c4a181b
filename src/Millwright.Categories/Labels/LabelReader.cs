using Millwright.Core;

namespace Millwright.Categories;

/// <summary>Reads one label: as a whole, else by its terms, else as a misspelling, else by the keywords of descriptions.</summary>
internal sealed class LabelReader(Lazy<KeywordRules> rules)
{
    // "OPS" and "PRDN" are codes, and "MOTOR" is a word.
    private const int LongestAbbreviation = 4;

    // Of the senses in one label, the first of these stands: "Lubrication failure" is a breakdown, and "Process fault" is the process's.
    private static readonly Sense[] Precedence =
    [
        Sense.NotScheduled, Sense.Department, Sense.Breakdown, Sense.Corrective, Sense.Preventive, Sense.Repair, Sense.Inspection,
        Sense.Operational, Sense.Cleaning, Sense.Routine, Sense.Urgent, Sense.Trade, Sense.Maintenance, Sense.Part,
    ];

    public LabelReading Read(string label)
    {
        var tokens = Tokens.Of(Words.Of(label));
        if (tokens.Count == 0)
        {
            return new LabelReading(Sense.Nothing);
        }

        var all = LabelWords.Whole(Words.Key(tokens)) is { } whole ? [(whole, tokens)] : LabelWords.Cut(tokens);
        var telling = all.FindAll(piece => piece.Term.Sense != Sense.Filler);
        var terms = telling.ConvertAll(piece => piece.Term);
        var subject = telling.Where(piece => !IsBareKind(piece.Term) && piece.Term.Sense != Sense.Maintenance).SelectMany(piece => piece.Tokens);
        var isCode = IsCode(label, tokens);
        var reading = Combine(terms, label, isCode) with { Subject = Words.Key(subject), IsCode = isCode };
        if (!reading.HasOtherWords)
        {
            return reading;
        }

        // "Break down maintenance" and "Mechnical problem" are known terms, once their fillers are gone.
        var spelt = Words.Key(telling.Where(piece => piece.Term.Sense != Sense.Maintenance).SelectMany(piece => piece.Tokens));
        if (LabelWords.Whole(spelt) is { MustStandAlone: false } joined)
        {
            return Combine([joined], label, reading.IsCode);
        }

        var near = reading.Sense.Kind() is null && spelt.Length > 0 ? LabelWords.Near(spelt) : null;
        return near is null ? reading : Combine([near], label, isCode: false) with { IsMisspelt = true };
    }

    private static bool IsBareKind(LabelTerm term) => term.Category is null && term.Sense.IsBareKind();

    private static bool IsPlainStop(LabelTerm term) => term is { Sense: Sense.Operational or Sense.NotScheduled, MustStandAlone: false };

    private static bool IsCode(string label, List<string> tokens)
    {
        var letters = tokens.Select(token => token.Count(char.IsLetter)).Where(count => count > 0).ToList();
        var isShort = letters.Count <= 1 && letters.Sum() <= LongestAbbreviation;
        return isShort && !label.Any(Words.IsUnspaced) && (label.Any(char.IsDigit) || label.Where(char.IsLetter).All(char.IsUpper));
    }

    private LabelReading Combine(List<LabelTerm> terms, string label, bool isCode)
    {
        if (terms is [{ Sense: Sense.Nothing or Sense.OtherList } alone])
        {
            return new LabelReading(alone.Sense);
        }

        var hasOtherWords = terms.Exists(term => term.Sense is Sense.Unknown or Sense.Nothing or Sense.OtherList);
        var keywords = hasOtherWords ? rules.Value.Reader()(label) : new Evidence([]);
        var senses = Standing(terms, hasOtherWords, keywords, isCode);
        var sense = Marked(WithKeywords(Precedence.FirstOrDefault(senses.Contains), keywords), senses);
        var named = terms.FindAll(term => !IsBareKind(term) && term.Sense != Sense.Maintenance);
        var category = named.Select(term => term.Category).Distinct().ToList() is [{ } only] ? only : null;
        if (terms is [{ Sense: Sense.NotScheduled }])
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
    private static HashSet<Sense> Standing(List<LabelTerm> terms, bool hasOtherWords, Evidence keywords, bool isCode)
    {
        var namesThing = terms.Exists(term => term.Sense == Sense.Part) || keywords.NamesPart;
        var text = keywords.Kind();
        var namesWork = terms.Exists(term => term.Sense.IsTrade() || term.Sense.IsPlannedWork() || term.Sense is Sense.Corrective or Sense.Repair);
        var namesStop = terms.Exists(term => term.Sense is Sense.Operational or Sense.Cleaning);
        bool Stands(LabelTerm term) => term.Sense switch
        {
            Sense.Operational when term.MustStandAlone => !hasOtherWords && !namesThing,
            Sense.Operational => !keywords.NamesPart || text.Kind == JobKind.Operational,
            Sense.NotScheduled => !namesWork,
            Sense.Department => !namesThing && !namesWork && !namesStop && !(isCode && hasOtherWords),
            Sense.Routine or Sense.Urgent => !namesThing && !keywords.SaysFault,
            Sense.Cleaning or Sense.Inspection or Sense.Preventive => text.PlainKind != JobKind.Corrective,
            Sense.Trade when term.Category is null => !hasOtherWords,
            _ => true,
        };

        var senses = terms.Where(Stands).Select(term => term.Sense).ToHashSet();
        if (namesWork && terms.Exists(term => term.Sense == Sense.NotScheduled))
        {
            senses.Add(Sense.Unplanned);
        }

        if (terms.Exists(term => term is { Sense: Sense.Trade, Category: null }))
        {
            senses.Add(Sense.Part);
        }

        return senses;
    }

    /// <summary>"Planned corrective" is planned work, "Unplanned inspection" is a repair, and "Planned break" is a break.</summary>
    private static Sense Marked(Sense sense, HashSet<Sense> senses)
    {
        var isPlanned = senses.Contains(Sense.Planned);
        var isUnplanned = senses.Contains(Sense.Unplanned);
        if (isPlanned == isUnplanned || sense.Kind() == JobKind.Operational)
        {
            return sense;
        }

        // "Planned shutdown" and "Planned cleaning" may be the production's, so they stay marks.
        var namesWork = sense.IsRepair() || sense.IsPlannedWork() || sense == Sense.Fault || senses.Any(Senses.IsTrade);
        if (isPlanned)
        {
            return namesWork ? Sense.Preventive : Sense.Planned;
        }

        return namesWork ? Sense.Corrective : Sense.Unplanned;
    }

    /// <summary>What the keywords of descriptions add, where the label's own terms say little.</summary>
    private static Sense WithKeywords(Sense sense, Evidence keywords)
    {
        var text = keywords.Kind();
        if (text.PlainKind == JobKind.Planned && sense is Sense.Routine or Sense.Cleaning or Sense.Maintenance or Sense.Unknown or Sense.Part)
        {
            return Sense.Inspection;
        }

        if (sense is not (Sense.Unknown or Sense.Part))
        {
            return sense;
        }

        return text.Kind switch
        {
            JobKind.Operational when text.IsPlain || sense == Sense.Unknown => Sense.Operational,
            JobKind.Planned => keywords.NamesPart ? Sense.Part : Sense.Routine,
            JobKind.Corrective => text.IsPlain ? Sense.Fault : Sense.Part,
            _ => sense,
        };
    }
}
