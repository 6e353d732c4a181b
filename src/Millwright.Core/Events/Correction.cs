namespace Millwright.Core;

/// <summary>The user's word on one event's category, with what is needed to find that event again.</summary>
/// <param name="Category">The category, as the user typed it.</param>
/// <param name="Place">The row of the corrections workbook.</param>
/// <param name="EventId">The event's id when the row was pasted.</param>
/// <param name="Asset">The event's asset.</param>
/// <param name="Start">The event's start, on the wall clock.</param>
/// <param name="Text">The event's text.</param>
public sealed record Correction(string Category, Place Place, string? EventId, string? Asset, DateTime? Start, string? Text);
