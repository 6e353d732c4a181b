namespace Millwright.Pipeline.Publishing;

/// <summary>Thins out progress for a file or a pipe: of many steps that begin with one word, it passes one every few seconds.</summary>
public sealed class ProgressThrottle(TimeProvider clock)
{
    private static readonly TimeSpan BetweenRepeats = TimeSpan.FromSeconds(5);

    private readonly Lock gate = new();
    private string? lastVerb;
    private long lastPassedAt;

    public bool Passes(string step)
    {
        var verb = step.Split(' ', 2)[0];
        lock (gate)
        {
            if (verb == lastVerb && clock.GetElapsedTime(lastPassedAt) < BetweenRepeats)
            {
                return false;
            }

            (lastVerb, lastPassedAt) = (verb, clock.GetTimestamp());
            return true;
        }
    }
}
