namespace Millwright.Logs;

/// <summary>One candidate for each role, no two of which share a column.</summary>
/// <param name="Candidates">In the order of <see cref="JointChoice.Roles"/>.</param>
/// <param name="Agreement">What the start, the end and the duration show of each other.</param>
internal sealed record Choice(IReadOnlyList<Candidate> Candidates, Evidence Agreement)
{
    public int Score { get; } = Candidates.Sum(candidate => candidate.Score) + Agreement.Score;

    /// <summary>For a runner-up, the candidates that it was made to have. The other roles were chosen round them.</summary>
    public IReadOnlyList<Candidate> Held { get; init; } = [];

    public Candidate this[ColumnRole role] => Candidates.First(candidate => candidate.Role == role);

    public bool Uses(int column) => Candidates.Any(candidate => candidate.Columns.Contains(column));
}
