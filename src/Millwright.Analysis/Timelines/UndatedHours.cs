namespace Millwright.Analysis;

/// <summary>
/// Running hours in which a job may have come at any time, since its log gives only the month. No life that meets them is known.
/// </summary>
internal sealed class UndatedHours(IReadOnlyList<(double From, double To)> months)
{
    public static UndatedHours None { get; } = new([]);

    public bool Meets(double from, double to)
    {
        for (var i = 0; i < months.Count; i++)
        {
            if (from < months[i].To && months[i].From < to)
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>The same hours, counted from a later moment.</summary>
    public UndatedHours Since(double hours) =>
        months.Count == 0 ? this : new([.. months.Select(month => (month.From - hours, month.To - hours))]);
}
