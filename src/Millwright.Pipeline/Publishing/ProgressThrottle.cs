namespace Millwright.Pipeline.Publishing;

/// <summary>Thins out progress for a file or a pipe: of many steps that begin with one word, it passes one every few seconds.</summary>
public sealed class ProgressThrottle(TimeProvider clock)
{
    private static readonly TimeSpan BetweenRepeats = TimeSpan.FromSeconds(5);

    private readonly Lock _gate = new();
    private string? _lastVerb;
    private long _lastPassedAt;

    public bool Passes(string step)
    {
        var verb = step.Split(' ', 2)[0];
        lock (_gate)
        {
            if (verb == _lastVerb && clock.GetElapsedTime(_lastPassedAt) < BetweenRepeats)
            {
                return false;
            }

            (_lastVerb, _lastPassedAt) = (verb, clock.GetTimestamp());
            return true;
        }
    }
}
