namespace Millwright.Cli;

/// <summary>What the process returns. Scripts depend on these numbers.</summary>
internal static class ExitCode
{
    public const int Done = 0;
    public const int UnusableInput = 1;
    public const int WrongCall = 2;
    public const int PublishedInPart = 3;
    public const int Locked = 4;
    public const int Bug = 70;
}
