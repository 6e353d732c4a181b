namespace Millwright.Testing;

/// <summary>A log that is quick to run.</summary>
internal static class SmallLog
{
    /// <summary>One press's month of 2024: a stop of two hours on each of its first days.</summary>
    public static string Month(int month, int rows = 4) => "asset,start,end,category,text\n" + string.Concat(
        Enumerable.Range(1, rows).Select(day => $"Press,2024-{month:00}-{day:00} 08:00,2024-{month:00}-{day:00} 10:00,mechanical,Belt changed\n"));
}
