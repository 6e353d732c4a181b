using System.Collections.ObjectModel;

namespace Millwright.Models;

/// <summary>The prices that turn a model's measures into profit an hour.</summary>
public sealed record Economics
{
    /// <summary>Earned by an hour of full output.</summary>
    public double Revenue { get; init; }

    /// <summary>Paid for an hour of one crew's work.</summary>
    public double CrewHour { get; init; }

    /// <summary>Paid each time that an idle crew starts work.</summary>
    public double Visit { get; init; }

    /// <summary>Paid every hour, whatever happens.</summary>
    public double Fixed { get; init; }

    /// <summary>Paid for each finished job, by activity.</summary>
    public IReadOnlyDictionary<string, double> PerJob { get; init; } = ReadOnlyDictionary<string, double>.Empty;

    /// <summary>Profit an hour. <paramref name="measure"/> is asked, by name, only for the measures that have a price.</summary>
    public double Profit(Func<string, double> measure)
    {
        ArgumentNullException.ThrowIfNull(measure);
        double Priced(double price, string name) => price == 0 ? 0 : price * measure(name);
        return Priced(Revenue, MeasureKeys.Output) - Priced(CrewHour, MeasureKeys.Busy) - Priced(Visit, MeasureKeys.Visits)
            - PerJob.Sum(job => Priced(job.Value, MeasureKeys.JobsOf(job.Key))) - Fixed;
    }
}
