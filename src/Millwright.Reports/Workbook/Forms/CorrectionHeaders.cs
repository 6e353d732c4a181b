namespace Millwright.Reports;

/// <summary>The headers that corrections.xlsx is read by. Users keep that file for years: these never change.</summary>
public static class CorrectionHeaders
{
    public const string Id = "Id";
    public const string Asset = "Asset";
    public const string Start = "Start";
    public const string Text = "Text";
    public const string Category = "Category";
    public const string Guess = "Guess";
}
