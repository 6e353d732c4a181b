namespace Millwright.Analysis;

/// <summary>What a run was made from, so that it can be told from, and compared with, another.</summary>
/// <param name="At">When it began, on the local clock.</param>
/// <param name="Version">The program's version.</param>
/// <param name="Seed">The seed of every random draw.</param>
public sealed record RunRecord(DateTimeOffset At, string Version, int Seed)
{
    /// <summary>The logs, the pipeline file, and the files that it names.</summary>
    public IReadOnlyList<InputFile> Inputs { get; init; } = [];

    /// <summary>The pipeline file's text; empty for a run on a bare folder.</summary>
    public string Settings { get; init; } = "";

    /// <summary>What changed since the last run, as sentences for page one; empty for a first run.</summary>
    public IReadOnlyList<string> Changes { get; init; } = [];
}

public sealed record InputFile(string Name, long Bytes, string Fingerprint);
