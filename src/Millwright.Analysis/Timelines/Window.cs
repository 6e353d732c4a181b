namespace Millwright.Analysis;

/// <summary>Whole days, up to and not including <paramref name="To"/>, and their stretch on the work clock.</summary>
internal readonly record struct Window(DateOnly From, DateOnly To, Stretch Time)
{
    public int Days => To.DayNumber - From.DayNumber;

    public bool Holds(DateOnly day) => From <= day && day < To;

    /// <summary>The part of another window that lies in this one; it may be empty.</summary>
    public Window Clip(Window other) => new(
        other.From > From ? other.From : From,
        other.To < To ? other.To : To,
        new Stretch(Math.Max(other.Time.From, Time.From), Math.Min(other.Time.To, Time.To)));
}
