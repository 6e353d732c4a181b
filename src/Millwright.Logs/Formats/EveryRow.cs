using System.Runtime.CompilerServices;

namespace Millwright.Logs;

/// <summary>How to compile a method that is called once and loops over every row of a log.</summary>
internal static class EveryRow
{
    /// <summary>
    /// Code compiled ahead of time is replaced by faster code only for later calls, so such a loop would run slowly to its end.
    /// </summary>
    public const MethodImplOptions Loop = MethodImplOptions.AggressiveOptimization;
}
