using Millwright.Core;

namespace Millwright.Analysis;

/// <summary>Everything that a run found. The PDF, the workbook and the JSON show this, and compute nothing.</summary>
public sealed record Results
{
    public required string Name { get; init; }

    public required RunRecord Run { get; init; }

    public required LogFigures Log { get; init; }

    /// <summary>What the logs leave open, and whether that makes every figure here provisional.</summary>
    public OpenQuestions Questions { get; init; } = OpenQuestions.None;

    /// <summary>Rates, laws and trends of every station, the one that lost most first. With no plant, each asset is a station.</summary>
    public required IReadOnlyList<StationEstimates> Stations { get; init; }

    /// <summary>
    /// The plant's policies; or, with no plant, those of each of the worst assets, the one that page one speaks of first.
    /// Empty where the logs cannot feed a model; <see cref="Advice"/> then says why.
    /// </summary>
    public required IReadOnlyList<Study> Studies { get; init; }

    /// <summary>Each station's as-logged model with exponential laws, beside the log's own figures.</summary>
    public required IReadOnlyList<StationCheck> StationChecks { get; init; }

    /// <summary>The further models that the pipeline file lists.</summary>
    public IReadOnlyList<ListedModel> Models { get; init; } = [];

    /// <summary>Page one's recommendation.</summary>
    public required Advice Advice { get; init; }

    /// <summary>Null where the log is too short for one.</summary>
    public BackTest? BackTest { get; init; }

    /// <summary>Every event, in order of start.</summary>
    public required IReadOnlyList<MaintenanceEvent> Events { get; init; }

    public required LogAccount Data { get; init; }

    public required CategoryAccount Categorisation { get; init; }

    /// <summary>Every diagnostic, one for each row at fault: a display groups them by code.</summary>
    public required IReadOnlyList<Diagnostic> Diagnostics { get; init; }
}
