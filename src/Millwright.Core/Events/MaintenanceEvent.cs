namespace Millwright.Core;

/// <summary>A log entry with its category.</summary>
/// <param name="Id">Unique in a run, and the same after the logs are renamed, re-sorted or exported anew.</param>
/// <param name="Entry">The row.</param>
/// <param name="Category">Its category.</param>
/// <param name="Kind">The category's kind, unless the log's kind column says otherwise.</param>
/// <param name="From">What decided the category.</param>
/// <param name="Confidence">From 0 to 1; 1 for a correction or the log's own label.</param>
public sealed record MaintenanceEvent(
    string Id, LogEntry Entry, Category Category, JobKind Kind, CategorySource From, double Confidence);
