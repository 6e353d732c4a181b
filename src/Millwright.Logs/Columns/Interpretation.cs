namespace Millwright.Logs;

/// <summary>One way to read a template: a choice of columns, its plan, and what comes of it.</summary>
internal sealed class Interpretation
{
    private readonly JointChoice _joint;
    private Trial? _trial;

    private Interpretation(Template template, JointChoice joint, Choice choice, ColumnPlan? plan = null)
    {
        (Template, _joint, Choice) = (template, joint, choice);
        Plan = plan ?? new Planner(template, joint).PlanOf(choice);
    }

    public Template Template { get; }

    public Choice Choice { get; }

    public ColumnPlan Plan { get; }

    public Trial Trial => _trial ??= Trial.Of(Template, Plan);

    /// <summary>The one with the most evidence.</summary>
    public static Interpretation Best(Template template)
    {
        var joint = new JointChoice(template);
        return new Interpretation(template, joint, joint.Best);
    }

    /// <summary>The others that fill one of some roles differently and still date the rows, the likeliest first.</summary>
    public List<Interpretation> RunnersUp(params ColumnRole[] roles) =>
    [
        .. roles.SelectMany(role => _joint.RunnersUp(role, Choice))
            .OrderByDescending(choice => choice.Score)
            .Select(choice => new Interpretation(Template, _joint, choice))
            .Where(other => other.Plan.IsDated),
    ];

    /// <summary>The same columns, but believing the times where this believes the duration, or the other way round.</summary>
    public Interpretation WithOtherLength() => new(Template, _joint, Choice, Plan with { DurationWins = !Plan.DurationWins });

    /// <summary>Every column that could have a role.</summary>
    public IEnumerable<int> ColumnsFor(ColumnRole role) => _joint.CandidatesFor(role).SelectMany(candidate => candidate.Columns);

    /// <summary>By how much its evidence falls short of another's.</summary>
    public int Behind(Interpretation other) => other.Choice.Score - Choice.Score;
}
