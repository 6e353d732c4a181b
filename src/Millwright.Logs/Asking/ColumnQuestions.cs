using Millwright.Core;

namespace Millwright.Logs;

/// <summary>Asks which column plays a role, where the runner-up is close or the figures are odd.</summary>
internal sealed class ColumnQuestions(Settled settled)
{
    /// <summary>With the assumed one, a person can weigh so many at a glance.</summary>
    private const int MostOthers = 3;

    /// <summary>A runner-up that is further behind than a decisive clue is not worth offering.</summary>
    private const int FurthestOffered = 10;

    private readonly Interpretation _chosen = settled.Chosen;
    private readonly Template _template = settled.Chosen.Template;

    public IEnumerable<Question> All() => new[] { OfAsset(), OfStart(), OfLength() }.OfType<Question>();

    private Question? OfAsset()
    {
        if (_chosen.Choice[ColumnRole.Asset].IsNamed)
        {
            return null;
        }

        var others = Offered(_chosen.RunnersUp(ColumnRole.Asset), other => other.Trial.Assets != _chosen.Trial.Assets);
        var isOdd = settled.Oddity.HasFlag(Oddity.TooFewAssets);
        var text = $"Which column tells the machines apart in {Asked.Where(_template.Tables)}?";
        var question = Ask("asset-column", text, others, isOdd, AssetAnswer);
        return question is null ? null : question with { About = QuestionTopic.Assets };
    }

    private Question? OfStart()
    {
        if (_chosen.Choice[ColumnRole.Start].IsNamed || !_chosen.Plan.Start.Exists)
        {
            return null;
        }

        bool StartsElsewhere(Interpretation other) => other.Plan.Start.Exists && other.Plan.Start != _chosen.Plan.Start;
        var others = Offered(_chosen.RunnersUp(ColumnRole.Start), StartsElsewhere);
        if (settled.Oddity.HasFlag(Oddity.ManyRejected))
        {
            return OfRejected(others);
        }

        var text = $"Which column says when each job began in {Asked.Where(_template.Tables)}?";
        return Ask("start-column", text, others, isOdd: false, StartAnswer);
    }

    private Question OfRejected(List<Interpretation> others)
    {
        var worst = others.Prepend(_chosen).Where(other => other.Behind(_chosen) <= 0).MaxBy(other => other.Trial.Rejected) ?? _chosen;
        var names = Asked.Quoted(_template.NamesOf(worst.Plan.Start.All));
        var rows = Asked.Counted(worst.Trial.Rejected, "row", "rows");
        var text = $"{rows} of {Asked.Where(_template.Tables)} cannot be read with {names} as the start. How should they be read?";
        var assumed = StartAnswer(_chosen) with { IsAssumed = true };
        var datesFromAbove = Setting.Of(["logs", "blank-dates"], "above");
        var above = new Answer("A blank date is that of the row above", [.. assumed.Settings, datesFromAbove]);
        var better = others.Where(other => other.Trial.Rejected != _chosen.Trial.Rejected && other.Trial.Jobs > 0)
            .Select(StartAnswer)
            .ToList();
        var withoutEnd = _chosen.RunnersUp(ColumnRole.End)
            .Where(other => !other.Plan.End.Exists && other.Trial.Rejected < _chosen.Trial.Rejected)
            .Select(other => new Answer($"Pass over the end times: {other.Trial.Jobs:N0} jobs", [.. assumed.Settings, Bar(ColumnRole.End)]))
            .ToList();
        var dateColumn = _chosen.Plan.Start.Date;
        var hasBlanks = dateColumn >= 0 && _template.First.Rows.Exists(row => _template.First[row, dateColumn].IsEmpty);
        var mayBeAbove = hasBlanks || better.Count + withoutEnd.Count == 0;
        Answer[] fromAbove = mayBeAbove ? [above] : [];
        Answer[] options = [assumed, .. better, .. withoutEnd, .. fromAbove];
        return new Question(Asked.Id("start-column", _template), QuestionTopic.Column, text, options)
        {
            Rows = worst.Trial.Rejected,
            Stake = new Stake(Failures: worst.Trial.Rejected),
            Place = _template.First.Place,
        };
    }

    private Question? OfLength()
    {
        var (end, duration) = (_chosen.Choice[ColumnRole.End], _chosen.Choice[ColumnRole.Duration]);
        if (end.IsNamed || duration.IsNamed)
        {
            return null;
        }

        var runnersUp = _chosen.RunnersUp(ColumnRole.End, ColumnRole.Duration);
        if (_chosen.Choice.Agreement.Has(Clues.Agreement.DurationDiffers) && _template.Sample.Count >= ColumnProfile.FewestToJudge)
        {
            runnersUp.Insert(0, _chosen.WithOtherLength());
        }

        bool GivesOtherHours(Interpretation other) =>
            other.Trial.Hours != _chosen.Trial.Hours
            && (other.Trial.Hours > 0 || !other.Plan.TellsDurations)
            && !LengthNames(other).SequenceEqual(LengthNames(_chosen));
        var others = Offered(runnersUp, GivesOtherHours).DistinctBy(other => string.Join('\n', LengthNames(other))).ToList();
        var isPaperwork = settled.Oddity.HasFlag(Oddity.OpenOrders);
        var isMostlyDown = settled.Oddity.HasFlag(Oddity.MostlyDown);
        var isStillMostlyDown = isMostlyDown && _chosen.Trial.DownShare > SecondLook.MostlyDown;
        var text = $"Which column says how long the machine stood in {Asked.Where(_template.Tables)}?"
            + (isStillMostlyDown ? " As it was read, the machines stand for over half of the time." : "");
        var weighty = Ask("length-column", text, others, isMostlyDown || isPaperwork, LengthAnswer);
        if (weighty is not null || _chosen.Trial.Hours > 0)
        {
            return weighty;
        }

        // With no hours at all, the figures that there are stand, and an answer would only add to them.
        var question = Ask("length-column", text, others, isOdd: true, LengthAnswer);
        return question is null ? null : question with { Weight = QuestionWeight.Optional };
    }

    private List<Interpretation> Offered(List<Interpretation> runnersUp, Func<Interpretation, bool> differs) =>
        [.. runnersUp.Where(IsWorthOffering).Where(differs).Take(MostOthers)];

    private bool IsWorthOffering(Interpretation other) => other.Behind(_chosen) <= FurthestOffered || !other.Plan.TellsDurations;

    private Question? Ask(string topic, string text, List<Interpretation> others, bool isOdd, Func<Interpretation, Answer> answerOf)
    {
        var rivals = isOdd ? others : others.FindAll(other => other.Behind(_chosen) <= Clues.CloseCall);
        if (rivals.Count == 0)
        {
            return null;
        }

        Answer[] options = [answerOf(_chosen) with { IsAssumed = true }, .. others.Select(answerOf)];
        return new Question(Asked.Id(topic, _template), QuestionTopic.Column, text, options)
        {
            Rows = _chosen.Trial.Jobs,
            Hours = _chosen.Plan.TellsDurations ? _chosen.Trial.Hours : null,
            Stake = Asked.Largest(rivals.Select(rival => _chosen.Trial.StakeAgainst(rival.Trial))),
            Place = _template.First.Place,
        };
    }

    private Answer AssetAnswer(Interpretation reading)
    {
        var names = _template.NamesOf(reading.Plan.Asset);
        var machines = Asked.Counted(reading.Trial.Assets, "machine", "machines");
        if (names.Count > 0)
        {
            var together = names.Count > 1 ? " together" : "";
            return new Answer($"{Asked.Quoted(names)}{together}: {machines}", [Asked.Columns(ColumnRole.Asset, names)]);
        }

        var text = reading.Plan.Asset.Length > 0
            ? $"None: the headings between the rows name {machines}"
            : "None: each sheet or file is one machine";
        return new Answer(text, [Bar(ColumnRole.Asset)]);
    }

    private Answer StartAnswer(Interpretation reading)
    {
        var names = _template.NamesOf(reading.Plan.Start.All);
        var rejected = reading.Trial.Rejected == 0 ? "" : $", and {reading.Trial.Rejected:N0} rows are left out";
        var jobs = Asked.Counted(reading.Trial.Jobs, "job", "jobs");
        return new Answer($"{Asked.Quoted(names)}: {jobs}{rejected}", [Asked.Columns(ColumnRole.Start, names)]);
    }

    private Answer LengthAnswer(Interpretation reading)
    {
        var names = LengthNames(reading);
        if (!reading.Plan.TellsDurations)
        {
            return new Answer("None: the log does not say", [Bar(ColumnRole.End), Bar(ColumnRole.Duration)]);
        }

        var hours = $"{Asked.Hours(reading.Trial.Hours)} in all";
        return IsByDuration(reading.Plan)
            ? new Answer($"{Asked.Quoted(names)}: {hours}", [Asked.Columns(ColumnRole.Duration, names)])
            : new Answer($"The time from the start to {Asked.Quoted(names)}: {hours}", [Asked.Columns(ColumnRole.End, names)]);
    }

    private static bool IsByDuration(ColumnPlan plan) =>
        plan.Duration >= 0 && (plan.DurationWins || !plan.End.Exists || !plan.Start.Exists);

    private List<string> LengthNames(Interpretation reading) =>
        _template.NamesOf(IsByDuration(reading.Plan) ? [reading.Plan.Duration] : reading.Plan.End.All);

    /// <summary>Bars from a role every column that could have it, so that none is asked about again.</summary>
    private Setting Bar(ColumnRole role) => Asked.Never(role, _template.NamesOf(_chosen.ColumnsFor(role)));
}
