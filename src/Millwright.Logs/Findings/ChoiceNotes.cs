using Millwright.Core;

namespace Millwright.Logs;

/// <summary>What to tell of a template's choice of columns: which rest on the cells alone, and which are a second best.</summary>
internal static class ChoiceNotes
{
    public static IEnumerable<Diagnostic> Of(Interpretation chosen)
    {
        ColumnRole[] roles = [ColumnRole.Start, ColumnRole.End, ColumnRole.Duration, ColumnRole.Asset];
        var guessed = roles.Where(role => IsGuessed(chosen, role));
        return [.. guessed.Select(role => Guessed(chosen, role)), .. StandIn(chosen)];
    }

    /// <summary>The open question about a column as a warning too, for those who read the messages alone.</summary>
    public static Diagnostic Of(Question question)
    {
        var assumed = question.Options[0];
        var lines = assumed.Settings.Select(setting =>
            $"{setting.Keys[1]}: {{{setting.Keys[2]}: {SettingText.OneOrList(setting.Values)}}}");
        var isOfLines = question.Options.Take(2).Any(option => option.Settings is [{ Keys: [_, "columns", "asset"], Values.Count: > 1 }]);
        return new Diagnostic(
            isOfLines ? Codes.SharedName : Codes.RivalColumns,
            Severity.Warning,
            $"the columns can be read in more than one way. This was assumed: {assumed.Text}.",
            $"See the question that millwright check prints. To confirm it, {SettingText.AddUnderLogs(string.Join("\n  ", lines))}",
            question.Place);
    }

    private static bool IsGuessed(Interpretation chosen, ColumnRole role)
    {
        var candidate = chosen.Choice[role];
        var headers = candidate.Columns.Select(column => chosen.Template.First.Headers[column]);
        return !candidate.IsNamed && role switch
        {
            ColumnRole.Start =>
                headers.Any(header => !header.Has(Sense.Times | Sense.Failure | Sense.Created | Sense.Actual | Sense.Planned)),
            ColumnRole.End => candidate.Evidence.Has(Clues.Time.DoesNotSayEnd),
            ColumnRole.Duration => !chosen.Plan.End.Exists && headers.Any(header => !header.Has(Sense.Times | Sense.Failure | Sense.Down)),
            _ => candidate.Evidence.Has(Clues.Asset.SaysNothing),
        };
    }

    private static Diagnostic Guessed(Interpretation chosen, ColumnRole role)
    {
        var table = chosen.Template.First;
        var names = chosen.Template.NamesOf(chosen.Choice[role].Columns);
        return new Diagnostic(
            Codes.GuessedColumn,
            Severity.Warning,
            $"no header names the {SettingText.Key(role)} of a job, so it was taken from {Asked.Quoted(names)}, whose cells fit.",
            $"To confirm that, or to name another of {table.HeaderList()}, {SettingText.AddColumns(role, names)}",
            table.Place);
    }

    private static IEnumerable<Diagnostic> StandIn(Interpretation chosen)
    {
        var start = chosen.Choice[ColumnRole.Start];
        var when = start switch
        {
            _ when start.IsNamed || chosen.Plan.Start.Date < 0 => null,
            { IsNone: true } => "ended",
            { Standing: Standing.Planned } => "was planned",
            { Standing: Standing.Paperwork } when start.Moment.Clock < 0 || !chosen.Plan.End.Exists => "was reported",
            _ => null,
        };
        if (when is null)
        {
            yield break;
        }

        var table = chosen.Template.First;
        yield return new Diagnostic(
            Codes.StandInTime,
            Severity.Info,
            $"no column says when a machine stopped, so each job is dated by when it {when}: \"{table.NameOf(chosen.Plan.Start.Date)}\".",
            "Export the start of the breakdown, or the actual start, if the system has it.",
            table.Place);
    }
}
