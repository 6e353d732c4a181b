using Millwright.Core;

namespace Millwright.Reports;

/// <summary>Keys, kinds and dates as a reader would say them.</summary>
internal static class Names
{
    /// <summary>A category within a sentence: <c>major-pm</c> is "major PM". The plant's own names stay as they were written.</summary>
    public static string Category(string key) => key switch
    {
        "pm" => "PM",
        [.. var kind, '-', 'p', 'm'] => $"{kind} PM",
        _ => key,
    };

    /// <summary>An activity, <c>station.task</c>, as "station: task". A station's name may hold full stops.</summary>
    public static string Activity(string key) =>
        key.LastIndexOf('.') is > 0 and var dot ? $"{key[..dot]}: {Category(key[(dot + 1)..])}" : Category(key);

    public static string Kind(JobKind kind) => kind switch
    {
        JobKind.Corrective => "breakdown",
        JobKind.Planned => "planned",
        _ => "operational",
    };

    public static string Source(CategorySource source) => source switch
    {
        CategorySource.Correction => "Your corrections",
        CategorySource.Log => "The log's own label",
        CategorySource.Rule => "Keyword rules",
        CategorySource.Model => "Learnt from your labelled rows",
        _ => "Not placed",
    };

    public static string Day(DateOnly day) => day.ToString("d MMMM yyyy");

    public static string Month(DateOnly month) => month.ToString("MMM yyyy");

    /// <summary>The days from <paramref name="from"/> up to, and not including, <paramref name="to"/>.</summary>
    public static string Days(DateOnly from, DateOnly to) =>
        to.DayNumber - from.DayNumber <= 1 ? Day(from) : $"{Day(from)} to {Day(to.AddDays(-1))}";
}
