namespace Millwright.Statistics;

/// <summary>
/// Hours that a life or a job ran, and whether they ended in its failure or its end. If not, the spell is right-censored.
/// </summary>
public readonly record struct Spell(double Hours, bool Failed);
