namespace Millwright.Analysis;

/// <summary>Whole months without a job inside a log, of which the pipeline file says nothing. They are left out.</summary>
/// <param name="Asset">The asset whose own files have them; null for the plant's logs as a whole.</param>
/// <param name="Silent">Months that a file reaches across, and that chance would not have left empty.</param>
/// <param name="Missing">Months that no file reaches.</param>
/// <param name="JobsAMonth">The mean over the months that have a job.</param>
internal sealed record EmptyMonths(string? Asset, IReadOnlyList<Window> Silent, IReadOnlyList<Window> Missing, double JobsAMonth)
{
    public IReadOnlyList<Window> All => [.. Silent.Concat(Missing).OrderBy(month => month.From)];
}
