namespace Millwright.Logs;

/// <summary>Makes of a choice the plan by which rows are read, and gives the columns that are left their lesser roles.</summary>
internal sealed class Planner(Template template, JointChoice joint)
{
    public ColumnPlan PlanOf(Choice choice)
    {
        var plan = WithTimes(choice);
        plan = plan with
        {
            Asset = choice[ColumnRole.Asset].Columns,
            Id = choice[ColumnRole.Id].Columns,
            Kind = choice[ColumnRole.Kind].Columns,
            Category = CategoryOf(choice),
            Counters = NumberCandidates.Counters(template),
        };
        plan = plan with { Text = TextsOf(choice, plan), Cost = CostColumns.Of(template, plan) };
        plan = plan with { Title = TitleColumn.Of(template, plan) };
        return plan with { Tags = TagColumns.Of(template, plan) };
    }

    private ColumnPlan WithTimes(Choice choice)
    {
        var (start, end, duration) = (choice[ColumnRole.Start], choice[ColumnRole.End], choice[ColumnRole.Duration]);
        var plan = new ColumnPlan { Start = start.Moment, End = end.Moment, Duration = duration.Columns.FirstOrDefault(-1) };
        if (start.Moment.Date < 0)
        {
            return WithoutStartDate(plan);
        }

        if (IsBetterFromEnd(choice))
        {
            var finish = end.Moment.Date < 0 ? end.Moment with { Date = start.Moment.Date } : end.Moment;
            return plan with { Start = MomentColumns.None, End = finish };
        }

        return plan with
        {
            DurationWins = DurationWins(choice),
            StartIsPaperwork = start.Standing == Standing.Paperwork && start.Moment.Clock < 0,
            StandIns = StandInsFor(choice),
            HasMonthsOnly = start.Moment.Clock < 0 && MonthOnly.IsShownBy(Profile(start.Moment.Date)),
        };
    }

    /// <summary>One date, that of the end, may serve two clock times. Else the log may give only when each job finished.</summary>
    private ColumnPlan WithoutStartDate(ColumnPlan plan)
    {
        if (plan.End.Date < 0 || Profile(plan.End.Date).Dates == 0)
        {
            return new ColumnPlan();
        }

        if (plan.Start.Exists)
        {
            return plan;
        }

        if (template.Free.Exists(IsUnreadableStart))
        {
            return new ColumnPlan();
        }

        return plan.Duration >= 0 ? plan : plan with { Start = plan.End, End = MomentColumns.None };
    }

    private static bool IsUnreadableStart(ColumnProfile column) =>
        column is { IsEmpty: false, Dates: 0, Header.IsWhollyKnown: true }
        && column.Header.Has(Sense.Start)
        && column.Header.HasOnly(Sense.Moments | Sense.Actual | Sense.Failure);

    /// <summary>The finish less the duration is a better start than a date alone, or than the day of the paperwork.</summary>
    private static bool IsBetterFromEnd(Choice choice)
    {
        var (start, end) = (choice[ColumnRole.Start], choice[ColumnRole.End]);
        var isTrueEnd = !end.IsNone && end.Standing >= Standing.Plain && !end.Evidence.Has(Clues.Empty);
        var isNamed = start.IsNamed || end.IsNamed;
        if (isNamed || !isTrueEnd || choice[ColumnRole.Duration].IsNone || choice.Agreement.Has(Clues.Agreement.DurationFits))
        {
            return false;
        }

        return end.Moment.Date < 0 ? !start.Evidence.Has(Clues.Time.HasTimeOfDay) : start.Standing < Standing.Plain;
    }

    /// <summary>A "closed" date is paperwork, and so are the times of a job whose downtime is usually something else.</summary>
    private bool DurationWins(Choice choice)
    {
        var (end, duration) = (choice[ColumnRole.End], choice[ColumnRole.Duration]);
        if (duration.IsNone || end.IsNamed)
        {
            return false;
        }

        var isOwnDowntime = duration.Evidence.Has(Clues.Duration.SaysDowntime) && choice.Agreement.Has(Clues.Agreement.DurationDiffers)
            && template.Sample.Count >= ColumnProfile.FewestToJudge;
        var isPaperwork = end.Standing < Standing.Plain && !duration.Evidence.Has(Clues.Duration.AllZero);
        return duration.IsNamed || isPaperwork || isOwnDowntime;
    }

    /// <summary>Each other column of dates that could be the start, with its best clock column; and last, the end.</summary>
    private MomentColumns[] StandInsFor(Choice choice)
    {
        var others = MomentCandidates.StandIns(template)
            .Where(other => other.Score > 0 && other.Moment.Date >= 0 && !other.Columns.Any(choice.Uses))
            .OrderByDescending(other => other.Score)
            .DistinctBy(other => other.Moment.Date)
            .Select(other => other.Moment);
        var end = choice[ColumnRole.End].Moment;
        return [.. end.Date >= 0 ? others.Append(end) : others];
    }

    /// <summary>"MPM" says more as a label than as a kind, so a column of kinds whose every word is a label serves as both.</summary>
    private int[] CategoryOf(Choice choice)
    {
        var (category, kind) = (choice[ColumnRole.Category], choice[ColumnRole.Kind]);
        var isBoth = category.IsNone
            && kind is { IsNamed: false, Columns: [var column] }
            && Profile(column).Share(template.Settings.IsCategory) == 1;
        return isBoth ? kind.Columns : category.Columns;
    }

    private int[] TextsOf(Choice choice, ColumnPlan plan)
    {
        var chosen = choice[ColumnRole.Text];
        if (chosen.IsNamed || chosen.Evidence.Has(Clues.Label.LongestWords))
        {
            return chosen.Columns;
        }

        var headed = joint.CandidatesFor(ColumnRole.Text)
            .Where(candidate => candidate.Evidence.Has(Clues.Label.SaysText))
            .SelectMany(candidate => candidate.Columns)
            .Where(column => !plan.Uses(column))
            .Order()
            .ToArray();
        return headed.Length > 0 ? headed : Array.FindAll(plan.Category, column => TextCandidates.MayStandIn(Profile(column).Header));
    }

    private ColumnProfile Profile(int column) => template.Sample.Columns[column];
}
