namespace Millwright.Logs;

/// <summary>Chooses all the roles of a template's columns together: the choice whose evidence adds up to most.</summary>
internal sealed class JointChoice
{
    /// <summary>Only so many of a role's best candidates are tried.</summary>
    private const int MostCandidates = 10;

    /// <summary>The first three roles are those that <see cref="TimeAgreement"/> judges.</summary>
    private const int TimeRoles = 3;

    private static readonly int MostAgreement =
        Clues.Agreement.EndFollows.Weight + Clues.Agreement.DurationFits.Weight + Clues.Agreement.DowntimeFits.Weight;

    private readonly List<Candidate>[] _candidates;
    private readonly TimeAgreement _agreement;
    private readonly Dictionary<(Candidate, Candidate, Candidate), Evidence> _agreements = [];

    public JointChoice(Template template)
    {
        _candidates = [.. Roles.Select(role => Ranked(role, CandidatesOf(template, role)))];
        _agreement = new TimeAgreement(template.Sample);
        Best = new Search(this, _candidates).Run() ?? throw new InvalidOperationException("Leaving every role empty is a choice.");
    }

    public static IReadOnlyList<ColumnRole> Roles { get; } =
    [
        ColumnRole.Start, ColumnRole.End, ColumnRole.Duration, ColumnRole.Asset, ColumnRole.Id, ColumnRole.Kind, ColumnRole.Category,
        ColumnRole.Text,
    ];

    public Choice Best { get; }

    /// <summary>A role's candidates, the best by its own evidence first.</summary>
    public List<Candidate> CandidatesFor(ColumnRole role) => _candidates.First(candidates => candidates[0].Role == role);

    /// <summary>For each other way to fill a role, the best choice that has it, and keeps what the chosen one was held to.</summary>
    public IEnumerable<Choice> RunnersUp(ColumnRole role, Choice chosen)
    {
        var held = chosen.Held.Where(candidate => candidate.Role != role).ToList();
        return CandidatesFor(role)
            .Where(candidate => candidate != chosen[role])
            .Select(candidate => BestWith([.. held, candidate]))
            .OfType<Choice>();
    }

    private static IEnumerable<Candidate> CandidatesOf(Template template, ColumnRole role) => role switch
    {
        ColumnRole.Start or ColumnRole.End => MomentCandidates.For(template, role),
        ColumnRole.Duration => DurationCandidates.For(template),
        ColumnRole.Asset => AssetCandidates.For(template),
        ColumnRole.Id => NumberCandidates.For(template),
        ColumnRole.Text => TextCandidates.For(template),
        _ => LabelCandidates.For(template, role),
    };

    /// <summary>Of two that score the same, the empty role comes first, and then the column on the left.</summary>
    private static List<Candidate> Ranked(ColumnRole role, IEnumerable<Candidate> found)
    {
        var best = found.OrderByDescending(candidate => candidate.Score).Take(MostCandidates).ToList();
        if (best.Exists(candidate => candidate.IsNamed))
        {
            return best;
        }

        return [.. best.Prepend(Candidate.None(role)).OrderByDescending(candidate => candidate.Score)];
    }

    private Choice? BestWith(List<Candidate> held)
    {
        var candidates = Array.ConvertAll(_candidates, all => held.Find(one => one.Role == all[0].Role) is { } only ? [only] : all);
        return new Search(this, candidates).Run() is { } best ? best with { Held = held } : null;
    }

    private Evidence AgreementOf(Candidate start, Candidate end, Candidate duration)
    {
        if (!_agreements.TryGetValue((start, end, duration), out var evidence))
        {
            _agreements[(start, end, duration)] = evidence = _agreement.Of(start, end, duration);
        }

        return evidence;
    }

    /// <summary>Tries the roles in turn, and gives up a branch as soon as it cannot beat the best so far.</summary>
    private sealed class Search(JointChoice joint, List<Candidate>[] candidates)
    {
        private readonly Candidate[] _chosen = new Candidate[candidates.Length];
        private Evidence _agreement = new();
        private Choice? _best;

        public Choice? Run()
        {
            Fill(0, 0);
            return _best;
        }

        private void Fill(int role, int score)
        {
            if (role == TimeRoles)
            {
                _agreement = joint.AgreementOf(_chosen[0], _chosen[1], _chosen[2]);
                score += _agreement.Score;
            }

            if (score + MostToGain(role) <= _best?.Score)
            {
                return;
            }

            if (role == candidates.Length)
            {
                _best = new Choice([.. _chosen], _agreement);
                return;
            }

            foreach (var candidate in candidates[role].Where(candidate => IsFree(candidate, role)))
            {
                _chosen[role] = candidate;
                Fill(role + 1, score + candidate.Score);
            }
        }

        private int MostToGain(int role) => candidates.Skip(role).Sum(ranked => ranked[0].Score) + (role < TimeRoles ? MostAgreement : 0);

        /// <summary>The pipeline file may give one column two roles, such as the date of both the start and the end.</summary>
        private bool IsFree(Candidate candidate, int role) =>
            candidate.IsNamed || !_chosen.Take(role).Any(chosen => chosen.Columns.AsSpan().ContainsAny(candidate.Columns));
    }
}
