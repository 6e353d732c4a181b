namespace Millwright.Logs;

/// <summary>One piece of evidence for or against a choice. All of them are listed in <see cref="Clues"/>.</summary>
/// <param name="Weight">Above zero where it speaks for the choice.</param>
/// <param name="Says">What <c>check</c> prints for it.</param>
internal sealed record Clue(int Weight, string Says);

/// <summary>The clues that were found for one choice.</summary>
internal sealed class Evidence
{
    private readonly List<Clue> _clues = [];

    public IReadOnlyList<Clue> Clues => _clues;

    /// <summary>The sum of the weights.</summary>
    public int Score { get; private set; }

    public Evidence Add(Clue clue, bool when = true)
    {
        if (when)
        {
            _clues.Add(clue);
            Score += clue.Weight;
        }

        return this;
    }

    public Evidence Add(Evidence other)
    {
        other._clues.ForEach(clue => Add(clue));
        return this;
    }

    public bool Has(Clue clue) => _clues.Contains(clue);
}
