using System.Text.RegularExpressions;
using Millwright.Core;

namespace Millwright.Categories;

/// <summary>Reads a column whose cells are yes and no, ticks, or letters such as P and NP.</summary>
internal static partial class MarkColumns
{
    // A few stray cells do not make a column of marks something else.
    private const double LeastShare = 0.9;

    private static readonly HashSet<string> Yes = Keys("yes");
    private static readonly HashSet<string> No = Keys("no");
    private static readonly HashSet<string> PlannedLetters = Keys("planned");
    private static readonly HashSet<string> UnplannedLetters = Keys("unplanned");

    /// <summary>Gives the labels their senses, if it is such a column.</summary>
    public static bool TryRead(LabelColumn column, LabelTable table, CategoryBook book)
    {
        var header = column.IsTag ? book.Reader.Read(WordBreak().Replace(column.Name, " ")) : new LabelReading(LabelSense.Unknown);
        return TryReadAnswers(column, header, table, book) || TryReadLetters(column, header);
    }

    private static bool TryReadAnswers(LabelColumn column, LabelReading header, LabelTable table, CategoryBook book)
    {
        // "Repeat failure" and "PM done" ask something else.
        var isPlainHeader = !header.HasOtherWords || (column.Role == TagRole.Mark && header.Sense.IsMark());
        var saysKind = header.Sense.IsBareKind() || header.Sense is LabelSense.Operational or LabelSense.Trade;
        if (!isPlainHeader || !saysKind || !IsMostly(column, label => Yes.Contains(label.Key) || No.Contains(label.Key)))
        {
            return false;
        }

        var opposite = header.Sense switch
        {
            LabelSense.Planned or LabelSense.Preventive => LabelSense.Unplanned,
            LabelSense.Unplanned or LabelSense.Breakdown => LabelSense.Planned,
            _ => LabelSense.Nothing,
        };
        var holdsTicksAlone = !column.Labels.Any(label => No.Contains(label.Key));
        if (holdsTicksAlone)
        {
            table.LabelBlanks(column)?.Read(book);
        }

        foreach (var label in column.Labels)
        {
            var isNo = No.Contains(label.Key) || (holdsTicksAlone && label.Word.Sense == LabelSense.Nothing);
            label.Sense = isNo ? opposite : LabelSense.Nothing;
            if (Yes.Contains(label.Key))
            {
                label.Sense = header.Sense;
            }
        }

        return true;
    }

    private static bool TryReadLetters(LabelColumn column, LabelReading header)
    {
        bool IsPlanned(PlantLabel label) => PlannedLetters.Contains(label.Key) || label.Word.Sense == LabelSense.Planned;
        bool IsUnplanned(PlantLabel label) => UnplannedLetters.Contains(label.Key) || label.Word.Sense == LabelSense.Unplanned;
        bool Holds(params string[] keys) => column.Labels.Any(label => keys.Contains(label.Key));

        // Without a header to say so, only P beside NP or U is sure: "S" and "N" may be yes and no, and "B" and "C" shifts.
        var holdsPlanned = Holds("p");
        var holdsUnplanned = Holds("np", "u", "up");
        var areMarks = header.Sense.IsMark()
            || (holdsPlanned && (column.IsHeadedAsKinds || holdsUnplanned))
            || (column.Role == TagRole.Mark && (holdsUnplanned || Holds("us")));
        if (!areMarks || !IsMostly(column, label => IsPlanned(label) || IsUnplanned(label)))
        {
            return false;
        }

        foreach (var label in column.Labels)
        {
            label.Sense = (IsPlanned(label), IsUnplanned(label)) switch
            {
                (true, _) => LabelSense.Planned,
                (_, true) => LabelSense.Unplanned,
                _ => label.Word.Sense,
            };
        }

        return true;
    }

    private static bool IsMostly(LabelColumn column, Func<PlantLabel, bool> isMark)
    {
        var marked = column.Labels.Where(isMark).Sum(label => label.Rows);
        var other = column.Labels.Where(label => !isMark(label) && label.Word.Sense != LabelSense.Nothing).Sum(label => label.Rows);
        return marked > 0 && marked >= LeastShare * (marked + other);
    }

    private static HashSet<string> Keys(string heading) =>
        [.. LanguageFiles.Under("mark", heading).Select(mark => TextWords.Key(mark) is { Length: > 0 } key ? key : mark)];

    // The gap in "IsPlanned".
    [GeneratedRegex(@"(?<=\p{Ll})(?=\p{Lu})")]
    private static partial Regex WordBreak();
}
