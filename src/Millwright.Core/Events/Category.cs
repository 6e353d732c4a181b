namespace Millwright.Core;

/// <summary>A class of jobs, named as in the pipeline file: <c>mechanical</c>, <c>major-pm</c>.</summary>
public sealed record Category(string Name, JobKind Kind)
{
    /// <summary>Jobs that nothing could place. They count as corrective.</summary>
    public static Category Uncategorised { get; } = new("uncategorised", JobKind.Corrective);
}
