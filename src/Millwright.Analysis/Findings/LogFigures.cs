using Millwright.Core;

namespace Millwright.Analysis;

/// <summary>What the logs say by counting alone, before any law is fitted.</summary>
public sealed record LogFigures
{
    public required DateOnly From { get; init; }

    /// <summary>The day after the last one covered.</summary>
    public required DateOnly To { get; init; }

    /// <summary>False where no job has an end or a duration, so that every figure in hours is unknown.</summary>
    public required bool HasDurations { get; init; }

    /// <summary>All assets together over the whole period: availability and MTBF are those of the average machine.</summary>
    public required Figures Whole { get; init; }

    /// <summary>The last twelve months; null, like <see cref="YearBefore"/>, where under six months precede them.</summary>
    public Figures? LastYear { get; init; }

    /// <summary>The twelve months before those, as far as the logs reach.</summary>
    public Figures? YearBefore { get; init; }

    /// <summary>Each asset; the most down hours first, then the most failures.</summary>
    public required IReadOnlyList<AssetFigures> Assets { get; init; }

    /// <summary>How many of <see cref="Assets"/> are machines: the rows that name no asset are none.</summary>
    public int Machines => Assets.Count(asset => asset.IsMachine);

    public AssetTitles Titles { get; init; } = AssetTitles.None;

    /// <summary>Each category over all assets, in the same order.</summary>
    public required IReadOnlyList<CategoryFigures> Categories { get; init; }

    /// <summary>Every month of the period, observed or not.</summary>
    public required IReadOnlyList<MonthFigures> Months { get; init; }

    /// <summary>The three pairs of asset and category that lost most.</summary>
    public required IReadOnlyList<Loss> LargestLosses { get; init; }
}

/// <summary>The counts and hours of some assets over some time. Hours that the logs cannot tell are null.</summary>
public sealed record Figures
{
    public int Events { get; init; }

    /// <summary>Corrective stops.</summary>
    public int Failures { get; init; }

    public int PlannedStops { get; init; }

    /// <summary>Observed working hours less all stops whose length is known.</summary>
    public double UpHours { get; init; }

    public double? RepairHours { get; init; }

    public double? PlannedHours { get; init; }

    public double? OperationalHours { get; init; }

    public double? DownHours => RepairHours + PlannedHours;

    /// <summary>The sum of the logged costs; null where none is logged.</summary>
    public double? Cost { get; init; }

    public Estimate Availability { get; init; }

    /// <summary>With no failures this has a lower bound alone.</summary>
    public Estimate MtbfHours { get; init; }

    public Estimate MttrHours { get; init; }
}

public sealed record AssetFigures(string Name, Figures Figures)
{
    /// <summary>False for the rows that name no asset. They have no up hours, and so no availability and no MTBF.</summary>
    public bool IsMachine => Name != LogEntry.NoAsset;

    public double? UpHours => IsMachine ? Figures.UpHours : null;
}

/// <summary>
/// One category's stops. <paramref name="Share"/> is of all down hours, or of all stops where hours are unknown; operational stops have
/// none.
/// </summary>
public sealed record CategoryFigures(
    string Name,
    JobKind Kind,
    int Events,
    int Stops,
    double? Hours,
    double? Share,
    Estimate RatePerUpHour,
    Estimate MeanHours,
    double? Cost);

/// <summary>One month, by its first day. <paramref name="Figures"/> is null where no file covers it.</summary>
public sealed record MonthFigures(DateOnly Month, Figures? Figures);

/// <summary>What one category cost one asset; <paramref name="Share"/> is as in <see cref="CategoryFigures"/>.</summary>
public sealed record Loss(string Asset, string Category, JobKind Kind, int Stops, double? Hours, double Share);
